"""The vectors of the readings that a model has met, as rows of flat tables."""

from collections.abc import Callable, Sequence
from operator import attrgetter
from threading import Lock

import numpy as np

from ...annotation import Word
from ...storage import Array
from .features import Reading
from .network import Network

_SLOTS, _WAYS = 1 << 18, 4  # a word has so many slots in a row, for its candidates
_SERIAL = attrgetter("serial")


class Vectors:
    """Threads may share it. A row never changes once it is given out, and row 0 is zeros.

    A reading has one slot, which it may lose to another. A dict would be several times slower.
    """

    def __init__(self, network: Network, size: int) -> None:
        self._network, self._lock = network, Lock()
        self.vectors, self.outlines = (
            np.zeros((size + 1, width), np.float32) for width in network.outline.shape
        )
        self._owners, self._rows = np.zeros(_SLOTS, np.uint64), np.zeros(_SLOTS, np.int32)
        self._count = 1

    def rows(
        self, words: Sequence[Word], chosen: Array, inputs_of: Callable[[list[Reading]], Array]
    ) -> Array | None:
        """The row of each token, or None if the tables are full."""
        serials = np.fromiter(map(_SERIAL, words), np.uint64, len(words))
        numbers = chosen.astype(np.uint64)
        keys = (serials << np.uint64(16)) + numbers + np.uint64(1)
        slots = ((serials * _WAYS + numbers % _WAYS) % _SLOTS).astype(np.intp)
        with self._lock:
            rows: Array = self._rows[slots]
            tokens = np.flatnonzero(self._owners[slots] != keys)
            if not len(tokens):
                return rows
            _, firsts, places = np.unique(keys[tokens], return_index=True, return_inverse=True)
            first, end, new = self._count, self._count + len(firsts), tokens[firsts]
            if end > len(self.vectors):
                return None
            readings = zip(map(words.__getitem__, new.tolist()), chosen[new].tolist(), strict=True)
            self.vectors[first:end] = self._network.vectors(inputs_of(list(readings)))
            self.outlines[first:end] = self.vectors[first:end] @ self._network.outline
            self._count, rows[tokens] = end, first + places
            new = new[np.unique(slots[new], return_index=True)[1]]  # one for each slot
            self._owners[slots[new]], self._rows[slots[new]] = keys[new], rows[new]
            return rows
