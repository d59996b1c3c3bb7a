"""The suffix network. Its kernel goes from letters to endings; this adds the way from tags."""

from collections.abc import Sequence
from functools import cached_property

from ...annotation import Ending, Morph, Stem
from .walk import SLOTS, Walker

_Tree = dict[str, "_Tree"]

_LEAF: _Tree = {}
_MOST_KEPT = 1 << 12


def letter_slots(morphs: Sequence[Morph]) -> dict[str, int]:
    """The slot of each letter that a suffix has."""
    letters = sorted({letter for morph in morphs for letter in morph.surface})
    return {letter: slot for slot, letter in enumerate(letters, 1)}


class Network(Walker):
    """An acceptor of endings. `Walker` describes the arrays."""

    def __init__(
        self, morphs: Sequence[Morph], steps: memoryview, offsets: memoryview, arcs: memoryview
    ) -> None:
        slots = letter_slots(morphs)
        points = range(max(map(ord, slots), default=0) + 1)
        super().__init__(morphs, steps, offsets, arcs, bytes(slots.get(chr(n), 0) for n in points))
        self.morphs, self.arrays = morphs, {"steps": steps, "offsets": offsets, "arcs": arcs}
        self._spelt: dict[tuple[int, str], list[Ending]] = {}

    def arcs_from(self, state: int) -> list[tuple[int, int]]:
        """The number of each step that leaves the state, and its target."""
        if not 0 <= state < self.states:
            raise IndexError(f"the suffix network has no state {state}")
        offsets, arcs = self.arrays["offsets"], self.arrays["arcs"]
        numbers = range(offsets[state * SLOTS], offsets[(state + 1) * SLOTS])
        return [(arcs[arc, 0], arcs[arc, 1]) for arc in numbers]

    def endings(self, state: int, tail: str) -> tuple[Ending, ...]:
        """The standard endings that leave the state and spell `tail`."""
        return tuple(row.ending for row in self.attach([Stem("", "", (state,))], tail))

    def spell(self, state: int, tags: str, spoken: bool = False) -> list[Ending]:
        """The endings that have these tags: the standard ones, and the spoken ones if asked for."""
        found = self._spelt.get((state, tags))
        if found is None:
            if len(self._spelt) >= _MOST_KEPT:
                self._spelt = {}
            found = self._spelt[state, tags] = self.with_tags(state, tags)
        return [ending for ending in found if spoken or not ending.spoken]

    @cached_property
    def _backwards(self) -> _Tree:
        """The letters of the standard suffixes, from the last. An empty key marks a whole one."""
        tree: _Tree = {}
        for surface in {morph.surface for morph in self.morphs if "spoken" not in morph.flags}:
            node = tree
            for letter in [*reversed(surface), ""]:
                node = node.setdefault(letter, {})
        return tree

    def ending_starts(self, letters: str) -> list[int]:
        """The places from which the letters are a string of suffixes, in any order; last first."""
        starts = [len(letters)]
        for end in starts:
            node, start = self._backwards, end
            while start and (node := node.get(letters[start - 1], _LEAF)):
                start -= 1
                if "" in node and start not in starts:
                    starts.append(start)
        return sorted(starts, reverse=True)

    def has_ending(self, tail: str) -> bool:
        """False if the letters are not even a string of suffixes, in any order."""
        return 0 in self.ending_starts(tail)
