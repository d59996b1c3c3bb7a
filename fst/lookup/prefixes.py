"""Finding the stems that many words begin with, by hashing every prefix of every word."""

import numpy as np

from ...once import once
from ...storage import Array
from ...storage.arrays import code_points, first_places, spread

LONGEST_BATCH_WORD = 32  # longer words can have too many paths to hold without a cap

_BUCKET_BITS = 19


def mixed(numbers: Array) -> Array:
    """64-bit numbers scrambled, no two to the same value."""
    numbers = numbers * np.uint64(0x9E3779B97F4A7C15)
    return numbers ^ (numbers >> np.uint64(29))  # type: ignore[no-any-return]


_FACTORS = mixed(mixed(np.arange(1, LONGEST_BATCH_WORD + 2, dtype=np.uint64))) | np.uint64(1)


class Letters:
    """Words as one array of code points, each word followed by a line break."""

    def __init__(self, joined: str) -> None:
        self.points = code_points(f"{joined}\n")
        self.ends = np.flatnonzero(self.points == ord("\n"))
        self._sizes = np.diff(self.ends, prepend=-1)
        self.starts = first_places(self._sizes)

    @once
    def owners(self) -> Array:
        return np.arange(len(self.ends)).repeat(self._sizes)

    def prefix_hashes(self) -> Array:
        """At each letter, the 64-bit hash of its word up to there: a factor for each place."""
        sums = self._terms()
        sums[self.starts[1:]] -= np.add.reduceat(sums, self.starts)[:-1]  # each word starts anew
        return sums.cumsum(out=sums)

    def hashes(self) -> Array:
        """Of the whole words."""
        terms = self._terms()
        terms[self.ends] = 0
        return np.add.reduceat(terms, self.starts)

    def _terms(self) -> Array:
        places = np.arange(len(self.points))
        places -= self.starts.repeat(self._sizes)
        terms = _FACTORS.take(places, mode="clip")
        terms *= self.points
        return terms


class PrefixIndex:
    def __init__(self, surfaces: list[str]) -> None:
        hashes = Letters("\n".join(surfaces)).hashes()
        self._rows = np.sort(_bucket(hashes) << 32 | np.arange(len(hashes))) & 0xFFFFFFFF
        self._hashes = hashes[self._rows]
        counts = np.bincount(_bucket(self._hashes), minlength=1 << _BUCKET_BITS)
        self._starts = first_places(counts).astype(np.int32)
        self._counts = counts.astype(np.min_scalar_type(counts.max()))

    def find(self, letters: Letters) -> tuple[Array, Array]:
        """Where a stem ends in the letters, and its row."""
        hashes = letters.prefix_hashes()
        buckets = _bucket(hashes)
        counts = self._counts.take(buckets)
        places = np.flatnonzero(counts > 0)
        members, which = spread(
            self._starts.take(buckets.take(places)), counts.take(places).astype(np.intp)
        )
        places = places.take(which)
        same = np.flatnonzero(self._hashes.take(members) == hashes.take(places))
        return places.take(same), self._rows.take(members.take(same))


def _bucket(hashes: Array) -> Array:
    return (hashes >> np.uint64(64 - _BUCKET_BITS)).view(np.int64)
