# cython: wraparound=False
"""Checksums of strings, and a table from them to small numbers."""

from array import array
from zlib import crc32

import numpy as np

from ..storage import Array

_ONES = 0xFFFFFFFF
_AFTER_BYTE = array("I", [crc32(bytes([byte]), _ONES) ^ _ONES for byte in range(256)])
_BUCKET_SHIFT = 18  # keys that agree in the bits above these lie in one bucket


def checksum(text: str) -> int:
    """The number that stands for a string: the CRC-32 of its UTF-8."""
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


class Bands:
    """`keys` are checksums in rising order. A dictionary would take twenty times the memory."""

    def __init__(self, keys: Array, bands: Array) -> None:
        if len(keys) != len(bands):
            raise ValueError("a table needs a band for each key")
        self.keys, self.bands = keys, bands
        self._keys, self._bands = keys.data, bands.data
        lowest = np.arange((_ONES >> _BUCKET_SHIFT) + 2, dtype=np.int64) << _BUCKET_SHIFT
        self._buckets = keys.searchsorted(lowest).astype(np.int32).data

    def get(self, key: int, missing: int) -> int:
        """The band of a checksum, or `missing` if it has none."""
        bucket = key >> _BUCKET_SHIFT
        for place in range(self._buckets[bucket], self._buckets[bucket + 1]):
            if self._keys[place] == key:
                return self._bands[place]
        return missing
