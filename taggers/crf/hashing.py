"""The CRC-32 of a string, and of many pieces of one string at once."""

from zlib import crc32

import numpy as np

from ...storage import Array
from ...storage.arrays import first_places, spread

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
    """What `hashed` gives for each `text[start:end]`, none of them empty."""
    if len(starts) < _FEWEST:
        spans = zip(starts.tolist(), ends.tolist(), strict=True)
        return np.array([hashed(text[start:end]) for start, end in spans], np.uint32)
    encoded = text.encode("utf-8", "surrogatepass")
    data = np.frombuffer(encoded + b"\0", np.uint8)
    offsets = np.flatnonzero(data & 0xC0 != 0x80)  # of the characters
    starts, ends = offsets.take(starts), offsets.take(ends)
    sizes = np.minimum(ends - starts, _LONGEST)
    places, owners = spread(ends - sizes, sizes)
    cells = ((ends - 1).take(owners) - places) << 8 | data.take(places)
    hashes = np.bitwise_xor.reduceat(_TERMS.take(cells), first_places(sizes)) ^ _OF_ZEROS[sizes]
    for long in np.flatnonzero(ends - starts > _LONGEST):
        hashes[long] = crc32(encoded[starts[long] : ends[long]])
    return hashes  # type: ignore[no-any-return]
