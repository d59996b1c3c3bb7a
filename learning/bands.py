# cython: wraparound=False, nonecheck=False
"""A table from strings to small numbers, which keeps only the strings' checksums."""

import numpy as np

from ..storage import Array

_BUCKET_SHIFT = 18  # keys that agree in the bits above these lie in one bucket


class Bands:
    """`keys` are checksums in rising order. A dictionary would take twenty times the memory."""

    def __init__(self, keys: Array, bands: Array) -> None:
        if len(keys) != len(bands):
            raise ValueError("a table needs a band for each key")
        self.keys, self.bands = keys, bands
        self._keys, self._bands = keys.data, bands.data
        lowest = np.arange((0xFFFFFFFF >> _BUCKET_SHIFT) + 2, dtype=np.int64) << _BUCKET_SHIFT
        self._buckets = keys.searchsorted(lowest).astype(np.int32).data

    def get(self, key: int, missing: int) -> int:
        """The band of a checksum, or `missing` if it has none."""
        bucket = key >> _BUCKET_SHIFT
        for place in range(self._buckets[bucket], self._buckets[bucket + 1]):
            if self._keys[place] == key:
                return self._bands[place]
        return missing
