# cython: wraparound=False, nonecheck=False
"""Numbers that stand for strings. Models store them, so they never change."""

from array import array
from zlib import crc32

_ONES = 0xFFFFFFFF
_AFTER_BYTE = array("I", [crc32(bytes([byte]), _ONES) ^ _ONES for byte in range(256)])


def checksum(text: str) -> int:
    """The CRC-32 of a string's UTF-8."""
    return checksum_of(text, 0, len(text), 0)


def checksum_of(text: str, start: int, end: int, before: int) -> int:
    """That of a part of the text, after some text whose checksum is `before`.

    zlib would need a slice and its bytes, and making those takes ten times as long as this.
    """
    state = before ^ _ONES
    for place in range(max(start, 0), min(end, len(text))):
        point = ord(text[place])
        if point < 0x80:
            state = _with_byte(state, point)
            continue
        more = 1 if point < 0x800 else 2 if point < 0x10000 else 3
        state = _with_byte(state, 0xFF80 >> more | point >> 6 * more)
        for left in range(more - 1, -1, -1):
            state = _with_byte(state, 0x80 | point >> 6 * left & 0x3F)
    return state ^ _ONES


def _with_byte(state: int, byte: int) -> int:
    return _AFTER_BYTE[(state ^ byte) & 0xFF] ^ state >> 8
