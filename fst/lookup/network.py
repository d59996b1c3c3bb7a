"""The compiled suffix network, and walking it for one word."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...annotation import Ending, Morph
from ...storage import Array
from ...text import to_ascii
from .phonology import DEAD

Path = tuple[int, ...]  # step numbers

LONGEST_SUFFIX = 10  # letters of six bits each fit one machine word
LETTER_BITS = 6
SLOTS = 1 << LETTER_BITS  # slot 0 is the end of the word
MAX_ANALYSES = 256


class _Step(NamedTuple):
    morphs: tuple[Morph, ...]
    tags: str
    surface: str
    spoken: bool


def letter_codes(morphs: Sequence[Morph]) -> dict[str, int]:
    letters = sorted({letter for morph in morphs for letter in morph.surface})
    return {letter: code for code, letter in enumerate(letters, 1)}


class Network:
    """Arcs sorted by state and first letter, so that `offsets` finds those worth trying.

    A step is any number of suffixes without letters, then one with letters or the word's end.
    """

    def __init__(self, morphs: Sequence[Morph], steps: Array, offsets: Array, arcs: Array) -> None:
        self.morphs, self.steps, self.offsets, self.arcs = morphs, steps, offsets, arcs
        self.codes = letter_codes(morphs)
        self.letters = "".join(self.codes)
        self.ending = lru_cache(1 << 14)(self._ending)
        self.endings = lru_cache(1 << 15)(self._endings)
        self.has_ending: Callable[[str], bool] = lru_cache(1 << 14)(self._has_ending)
        self._surfaces = {morph.surface for morph in morphs if "spoken" not in morph.flags}
        self._step = lru_cache(None)(self._read_step)
        self._arcs_on = lru_cache(None)(self._read_arcs)
        self._paths = lru_cache(1 << 14)(self._walk)

    @classmethod
    def from_arcs(cls, morphs: Sequence[Morph], steps: Array, arcs: Array) -> "Network":
        """`arcs` has the columns source, step and target."""
        codes = letter_codes(morphs)
        first = np.array([codes.get(morph.surface[:1], 0) for morph in morphs] + [0])
        slots = arcs[:, 0] * SLOTS + first[steps].max(axis=1)[arcs[:, 1]]
        order = np.argsort(slots, kind="stable")
        states = arcs[:, 0].max(initial=0) + 1
        offsets = np.searchsorted(slots[order], np.arange(states * SLOTS + 1))
        return cls(morphs, steps, offsets.astype(np.int32), arcs[order, 1:])

    def arcs_from(self, state: int) -> list[list[int]]:
        """Each a step and its target."""
        start, end = self.offsets[state * SLOTS], self.offsets[(state + 1) * SLOTS]
        return self.arcs[start:end].tolist()  # type: ignore[no-any-return]

    def spell(self, state: int, tags: str) -> Iterator[Ending]:
        """The endings in standard spelling that have these tags."""
        agenda: list[tuple[int, int, Path]] = [(state, 0, ())]
        while agenda:
            state, done, path = agenda.pop()
            for step, target in self.arcs_from(state):
                piece = self._step(step)
                if piece.spoken or not tags.startswith(piece.tags, done):
                    continue
                if target == DEAD:
                    if done + len(piece.tags) == len(tags):
                        yield self.ending((*path, step))
                elif len(path) <= len(tags):  # suffixes without tags could go on for ever
                    agenda.append((target, done + len(piece.tags), (*path, step)))

    def _has_ending(self, tail: str) -> bool:
        """False if the letters are not even a string of suffixes, in any order."""
        for end in range(1, min(len(tail), LONGEST_SUFFIX) + 1):
            if tail[:end] in self._surfaces and self.has_ending(tail[end:]):
                return True
        return not tail

    def _ending(self, path: Path) -> Ending:
        morphs: tuple[Morph, ...] = ()
        tags = surface = ""
        for step in map(self._step, path):
            morphs += step.morphs
            tags += step.tags
            surface += step.surface
        return Ending(morphs, tags, surface, path)

    def _read_step(self, step: int) -> _Step:
        morphs = tuple([self.morphs[n] for n in self.steps[step].tolist() if n != DEAD])
        tags, surface, spoken = "", "", False
        for morph in morphs:
            tags += morph.tags
            surface += morph.surface
            spoken |= "spoken" in morph.flags
        return _Step(morphs, tags, surface, spoken)

    def _endings(self, state: int, tail: str, lenient: bool = False) -> tuple[Ending, ...]:
        """The endings that spell `tail`. If lenient, spoken ones too, and `tail` is in ASCII."""
        return tuple(map(self.ending, self._walk(state, tail, lenient)))

    def _walk(self, state: int, tail: str, lenient: bool) -> tuple[Path, ...]:
        if not tail:
            return tuple((step,) for _, step, _ in self._arcs_on(state, 0, lenient))
        code = self.codes.get(tail[0])
        if code is None:
            return ()
        paths = []
        for surface, step, target in self._arcs_on(state, code, lenient):
            if tail.startswith(surface):
                for rest in self._paths(target, tail[len(surface) :], lenient):
                    paths.append((step, *rest))
        return tuple(paths[:MAX_ANALYSES])

    def _read_arcs(self, state: int, code: int, lenient: bool) -> list[tuple[str, int, int]]:
        slots = [code]
        if lenient and code:
            slots = [n for x, n in self.codes.items() if self.codes.get(to_ascii(x)) == code]
        found = []
        for slot in slots:
            start, end = self.offsets[state * SLOTS + slot : state * SLOTS + slot + 2].tolist()
            for step, target in self.arcs[start:end].tolist():
                piece = self._step(step)
                if lenient or not piece.spoken:
                    found.append(
                        (to_ascii(piece.surface) if lenient else piece.surface, step, target)
                    )
        return found
