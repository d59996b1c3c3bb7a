"""The CRC-32 of a string, and of many pieces of one string at once."""

from zlib import crc32

import numpy as np

from ..storage import Array
from ..storage.arrays import first_places

_LONGEST = 64  # bytes; a longer piece is left to zlib
_FEWEST = 150  # pieces; fewer are quicker one by one


def hashed(text: str) -> int:
    return crc32(text.encode("utf-8", "surrogatepass"))


def _terms() -> Array:
    """What a byte adds to the checksum at each distance from the end. A CRC is their XOR."""
    rows = [np.array([crc32(bytes([byte])) ^ crc32(b"\0") for byte in range(256)], np.uint32)]
    while len(rows) < _LONGEST:
        rows.append(rows[0][rows[-1] & 255] ^ (rows[-1] >> 8))
    return np.array(rows)


_TERMS = _terms()
_OF_ZEROS = np.array([crc32(bytes(size)) for size in range(_LONGEST + 1)], np.uint32)


def hashed_pieces(text: str, starts: Array, ends: Array) -> Array:
    """What `hashed` gives for each `text[start:end]`, none of them empty.

    `starts` has rows, which share the ends and the work. The longest pieces are in the first.
    """
    if starts.size < _FEWEST:
        spans = (zip(row, ends.tolist(), strict=True) for row in starts.tolist())
        return np.array([[hashed(text[a:b]) for a, b in row] for row in spans], np.uint32)
    encoded = text.encode("utf-8", "surrogatepass")
    data = np.frombuffer(encoded + b"\0", np.uint8)
    offsets = np.flatnonzero(data & 0xC0 != 0x80)  # of the characters
    starts, ends = offsets.take(starts), offsets.take(ends)
    sizes = np.minimum(ends - starts, _LONGEST)
    firsts = first_places(sizes[0])
    distances = np.arange(sizes[0].sum()) - firsts.repeat(sizes[0])
    cells = distances << 8 | data.take((ends - 1).repeat(sizes[0]) - distances)
    sums = np.zeros(len(cells) + 1, np.uint32)
    np.bitwise_xor.accumulate(_TERMS.take(cells), out=sums[1:])
    hashes = sums.take(firsts + sizes) ^ sums.take(firsts) ^ _OF_ZEROS.take(sizes)
    for row, long in np.argwhere(ends - starts > _LONGEST):
        hashes[row, long] = crc32(encoded[starts[row, long] : ends[long]])
    return hashes  # type: ignore[no-any-return]
