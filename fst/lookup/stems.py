"""The table of every spelling of every root."""

from array import array
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from ...annotation.analysis import Analysis
from ...annotation.pieces import NONSTANDARD, Stem
from ...once import once
from .column import Column
from .network import Walk
from .numerals import Numerals
from .trie import Trie


class Kind(NamedTuple):
    """What many stems have in common."""

    pos: str
    states: tuple[int, ...]
    name: bool
    apostrophe: bool
    properties: tuple[str, ...]


Row = tuple[str, str, Kind, str]  # root, surface, kind, sound


class StemTable:
    """Columns with a row for each stem, by their surfaces. A `Stem` is made when it is needed."""

    def __init__(
        self,
        roots: Column,
        surfaces: Column,
        kind_of: memoryview,
        kinds: Sequence[Kind],
        sounds: Mapping[int, str],
        headwords: Iterable[str],
    ) -> None:
        if not len(roots) == len(surfaces) == len(kind_of):
            raise ValueError("the columns of the stems differ in length")
        self.roots, self.surfaces, self.kind_of = roots, surfaces, kind_of
        self.kinds, self.sounds = tuple(kinds), dict(sounds)
        self._kind_of = kind_of
        if not surfaces.is_sorted():
            self._sort()
        self.headwords = frozenset(headwords)  # listed, though the grammar derives them
        self._kind_fields = [kind[:] for kind in kinds]  # plain tuples are quicker to unpack
        self._is_name = bytearray([kind.name for kind in kinds])
        self._is_nonstandard = bytearray([NONSTANDARD in kind.properties for kind in kinds])
        self._states = array("i", [state for kind in kinds for state in kind.states])
        self._first_state = array("i", accumulate([len(kind.states) for kind in kinds], initial=0))
        self._made: list[Stem | None] = [None] * len(roots)
        self._trie = Trie(self.surfaces)
        self._check()

    def _check(self) -> None:
        for row in range(len(self._kind_of)):
            if not 0 <= self._kind_of[row] < len(self.kinds):
                raise ValueError("a stem is of no kind")

    def _sort(self) -> None:
        roots, surfaces = list(self.roots), list(self.surfaces)
        order = sorted(range(len(surfaces)), key=surfaces.__getitem__)
        self.roots = Column.of([roots[row] for row in order])
        self.surfaces = Column.of([surfaces[row] for row in order])
        self.kind_of = memoryview(array("i", [self.kind_of[row] for row in order]))
        self._kind_of = self.kind_of
        self.sounds = {new: self.sounds[old] for new, old in enumerate(order) if old in self.sounds}

    @staticmethod
    def empty() -> "StemTable":
        """A table without stems."""
        return StemTable(Column(""), Column(""), memoryview(array("i")), (), {}, ())

    def extended(
        self, rows: Iterable[Row], blocked: Collection[tuple[str, str]], headwords: Iterable[str]
    ) -> "StemTable":
        """This table after the new rows, less the blocked pairs of a root and a part of speech."""
        added = sorted(set(rows), key=lambda row: (row[1], row))
        kinds = list(dict.fromkeys([*self.kinds, *sorted({row[2] for row in added})]))
        numbers = {kind: number for number, kind in enumerate(kinds)}
        kept = [row for row in range(len(self.roots)) if not self._is_blocked(row, blocked)]
        sounds = [row[3] for row in added] + [self.sounds.get(row, "") for row in kept]
        kind_of = [numbers[row[2]] for row in added] + [self.kind_of[row] for row in kept]
        return StemTable(
            Column.of([row[0] for row in added] + [self.roots[row] for row in kept]),
            Column.of([row[1] for row in added] + [self.surfaces[row] for row in kept]),
            memoryview(array("i", kind_of)),
            kinds,
            {row: sound for row, sound in enumerate(sounds) if sound},
            self.headwords.union(headwords),
        )

    def _is_blocked(self, row: int, blocked: Collection[tuple[str, str]]) -> bool:
        """A misspelling is blocked as it is spelt, and also with its standard root."""
        kind = self._kind_of[row]
        pos = self.kinds[kind][0]
        return (self.roots[row], pos) in blocked or (
            self._is_nonstandard[kind] > 0 and (self.surfaces[row], pos) in blocked
        )

    def rows(self) -> Iterator[Row]:
        """Every stem in standard spelling."""
        for row, kind in enumerate(self.kind_of):
            if not self._is_nonstandard[kind]:
                yield (
                    self.roots[row],
                    self.surfaces[row],
                    self.kinds[kind],
                    self.sounds.get(row, ""),
                )

    def stem(self, row: int) -> Stem:
        """The stem in this row."""
        if not 0 <= row < len(self._made):
            raise IndexError(f"there is no stem {row}")
        stem = self._made[row]
        if stem is None:
            _, states, name, apostrophe, properties = self._kind_fields[self._kind_of[row]]
            root = self.roots.line(row)
            surface = root if self.surfaces.holds(row, root) else self.surfaces.line(row)
            sound = self.sounds.get(row, "")
            stem = self._made[row] = Stem(
                root, surface, states, name, apostrophe, False, sound, properties, self.headwords
            )
        return stem

    def readings(self, word: str, walk: Walk, names: bool) -> list[Analysis]:
        """The word as each stem that the walk's letters begin with, and each ending after it."""
        found: list[Analysis] = []
        self._descend(0, 0, word, walk, names, found)
        return found

    def _descend(
        self, node: int, place: int, word: str, walk: Walk, names: bool, found: list[Analysis]
    ) -> None:
        """The longer stems come first, as they will in the order of analyses."""
        trie = self._trie
        if place < walk.length:
            child = trie.child(node, ord(walk.letters[place]))
            if child:
                self._descend(child, place + 1, word, walk, names, found)
            if walk.loose is not None:
                for letter in walk.others(place):
                    child = trie.child(node, ord(letter))
                    if child:
                        self._descend(child, place + 1, word, walk, names, found)
        for row in range(trie.first_key(node), trie.end_of_keys(node)):
            kind = self._kind_of[row]
            if (self._is_name[kind] and not names) or (
                self._is_nonstandard[kind] and not walk.spoken
            ):
                continue
            for state in range(self._first_state[kind], self._first_state[kind + 1]):
                walk.search(self._states[state], place)
            if walk.count:
                walk.move_to(found, word, self.stem(row))

    def beginning(self, letters: str) -> list[Stem]:
        """The standard stems that these lower-case letters begin with, the shortest first."""
        return self._standard(self._trie.prefixes(letters))

    def _standard(self, rows: list[int]) -> list[Stem]:
        return [self.stem(row) for row in rows if not self._is_nonstandard[self._kind_of[row]]]

    def spelt(self, surface: str) -> list[Stem]:
        """The standard stems that have just these letters."""
        rows = [row for row in self._trie.prefixes(surface) if self.surfaces.holds(row, surface)]
        return self._standard(rows)

    def of_root(self, root: str) -> list[Stem]:
        """The standard stems of a root."""
        return self._standard(self.roots.rows_with(root))

    @once
    def numerals(self) -> Numerals:
        """The roots that are number words."""
        kinds = {
            number
            for number, kind in enumerate(self.kinds)
            if kind.pos == "Num" and not self._is_nonstandard[number]
        }
        return Numerals([self.roots[row] for row in self._rows_of(kinds)])

    def _rows_of(self, kinds: set[int]) -> list[int]:
        return [row for row in range(len(self._kind_of)) if self._kind_of[row] in kinds]
