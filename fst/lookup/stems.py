"""The table of every spelling of every root."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import accumulate, islice

import numpy as np

from ...annotation import Stem
from ...annotation.headwords import beginning_with
from ...storage import Array
from ...storage.arrays import objects
from ...text import to_ascii

Kind = tuple[str, tuple[int, ...], bool, bool, int]  # pos, states, name, apostrophe, stress
Row = tuple[str, str, Kind, str]  # root, surface, kind, sound

SHORTEST_NAME = 4  # that is still read when it lacks its apostrophe


def root_order(root: str) -> tuple[int, str]:
    """The order of analyses: the longest root first."""
    return -len(root), root


class _Index:
    """The rows that share a key, as a chain: one small dictionary value for each key."""

    def __init__(self, keys: Sequence[str], previous: Sequence[int] | None = None) -> None:
        self.last = dict(zip(keys, range(len(keys)), strict=True))
        self.previous = chain_equal(keys) if previous is None else previous

    def rows(self, key: str) -> list[int]:
        found = []
        row = self.last.get(key, -1)
        while row >= 0:
            found.append(row)
            row = self.previous[row]
        return found[::-1]


def chain_equal(keys: Iterable[str]) -> list[int]:
    """For each key, the index of the nearest equal one before it, or -1."""
    last: dict[str, int] = {}
    previous = []
    for row, key in enumerate(keys):
        previous.append(last.get(key, -1))
        last[key] = row
    return previous


class StemTable:
    """Columns, in the order of `root_order`. A `Stem` is made only when a word needs it."""

    def __init__(
        self,
        roots: list[str],
        surfaces: list[str],
        kind_of: Array,
        kinds: list[Kind],
        same_surface: Array,
        sounds: Mapping[int, str],
        headwords: list[str],
    ) -> None:
        self.roots, self.surfaces, self.kind_of, self.kinds = roots, surfaces, kind_of, kinds
        self.same_surface, self.sounds = same_surface, sounds
        self.headwords = headwords  # sorted; listed in the lexicon, though the grammar derives them
        self._made: list[Stem | None] = [None] * len(roots)

    @classmethod
    def from_rows(cls, rows: Iterable[Row], headwords: Iterable[str] = ()) -> "StemTable":
        ordered = sorted(set(rows), key=lambda row: (-len(row[0]), row))
        kinds = sorted({kind for _, _, kind, _ in ordered})
        numbers = {kind: number for number, kind in enumerate(kinds)}
        surfaces = [surface for _, surface, _, _ in ordered]
        kind_of = np.array([numbers[kind] for _, _, kind, _ in ordered], np.int32)
        same_surface = np.array(chain_equal(surfaces), np.int32)
        sounds = {number: row[3] for number, row in enumerate(ordered) if row[3]}
        return cls(
            [row[0] for row in ordered],
            surfaces,
            kind_of,
            kinds,
            same_surface,
            sounds,
            sorted(set(headwords)),
        )

    def rows(self) -> Iterator[Row]:
        kinds = map(self.kinds.__getitem__, self.kind_of.tolist())
        sounds = (self.sounds.get(row, "") for row in range(len(self.roots)))
        return zip(self.roots, self.surfaces, kinds, sounds, strict=True)

    def stem(self, row: int) -> Stem:
        return self._made[row] or self._make(row)

    def at(self, rows: Array) -> Array:
        """The stems of many rows, as an array of objects."""
        distinct, which = np.unique(rows, return_inverse=True)
        made, make = self._made, self._make
        return objects([made[row] or make(row) for row in distinct.tolist()]).take(which)

    def _make(self, row: int) -> Stem:
        _, states, name, apostrophe, stress = self.kinds[self.kind_of.item(row)]
        surface = self.surfaces[row]
        sound, listed = self.sounds.get(row, ""), beginning_with(self.headwords, surface)
        fields = self.roots[row], surface, states, name, apostrophe, False, sound, stress, listed
        stem = self._made[row] = tuple.__new__(Stem, fields)
        return stem

    def spelt(self, surface: str) -> list[Stem]:
        return [self.stem(row) for row in self._by_surface.rows(surface)]

    def of_root(self, root: str) -> list[Stem]:
        return [self.stem(row) for row in self._by_root.rows(root)]

    def beginning(self, word: str, lenient: bool = False, shortest: int = 1) -> list[Stem]:
        """The stems that a lower-case word begins with. If lenient, the word is in ASCII."""
        index = self._by_ascii if lenient else self._by_surface
        prefixes = filter(index.last.__contains__, islice(accumulate(word), shortest - 1, None))
        return [self.stem(row) for prefix in prefixes for row in index.rows(prefix)]

    @cached_property
    def numerals(self) -> tuple[str, ...]:
        kinds = np.array([pos == "Num" for pos, *_ in self.kinds], bool)
        return tuple({self.roots[row]: 0 for row in np.flatnonzero(kinds[self.kind_of]).tolist()})

    @cached_property
    def _by_surface(self) -> _Index:
        return _Index(self.surfaces, self.same_surface.tolist())

    @cached_property
    def _by_root(self) -> _Index:
        return _Index(self.roots)

    @cached_property
    def _by_ascii(self) -> _Index:
        return _Index(to_ascii("\n".join(self.surfaces)).split("\n"))
