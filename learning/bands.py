"""A table from strings to small numbers, which keeps only the strings' checksums."""

from zlib import crc32

from ..storage import Array


def checksum(text: str) -> int:
    """The number that stands for a string."""
    return crc32(text.encode("utf-8", "surrogatepass"))


class Bands:
    """`keys` are checksums in rising order. A dictionary would take twenty times the memory."""

    def __init__(self, keys: Array, bands: Array) -> None:
        if len(keys) != len(bands):
            raise ValueError("a table needs a band for each key")
        self.keys, self.bands = keys, bands
        self._keys, self._bands = keys.data, bands.data

    def get(self, key: int, missing: int) -> int:
        """The band of a checksum, or `missing` if it has none."""
        low, high = 0, len(self._keys)
        while low < high:
            middle = (low + high) >> 1
            if self._keys[middle] < key:
                low = middle + 1
            else:
                high = middle
        return self._bands[low] if low < len(self._keys) and self._keys[low] == key else missing
