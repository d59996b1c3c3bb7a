"""The compiled suffix network, and the search for the endings that spell some letters."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...annotation.analysis import MAX_WORD_LENGTH
from ...annotation.ending import Ending
from ...annotation.pieces import Morph, Step
from .phonology import DEAD

Loose = dict[str, str] | None  # for a typed letter, the other letters that it may stand for

LONGEST_SUFFIX = 10
SLOTS = 64  # of a state's arcs: slot 0 for the end of the word, then one for each first letter
MAX_ANALYSES = 256

_MOST_ENDINGS = 1 << 15  # that are kept to be shared; a news corpus has about half as many
_SHORT = 16  # letters; so few have too few paths for dead ends to be worth noting
# Public constants stay Python objects when compiled. The walk uses these, which become C ints.
_SLOTS = SLOTS
_LONGEST_SUFFIX = LONGEST_SUFFIX
_MOST_PATHS = MAX_ANALYSES
_LONGEST_TAIL = MAX_WORD_LENGTH


def letter_slots(morphs: Sequence[Morph]) -> dict[str, int]:
    """The slot of each letter that a suffix has."""
    letters = sorted({letter for morph in morphs for letter in morph.surface})
    return {letter: slot for slot, letter in enumerate(letters, 1)}


class Network:
    """An acceptor of endings. Its arcs are sorted by their state and their first letter.

    A row of `step_morphs` has the morphs of a step, padded with DEAD. A row of `arcs` is a step and
    its target. The arcs of a state and slot begin at `offsets[state * SLOTS + slot]`.
    """

    def __init__(
        self,
        morphs: Sequence[Morph],
        step_morphs: memoryview,
        offsets: memoryview,
        arcs: memoryview,
    ) -> None:
        self.morphs = morphs
        self.arrays = {"steps": step_morphs, "offsets": offsets, "arcs": arcs}
        self.states = len(offsets) // SLOTS
        rows: list[Any] = step_morphs.tolist()
        if not all(DEAD <= n < len(morphs) for n in set(step_morphs.cast("B").cast("h"))):
            raise ValueError("a step of the suffix network has no morph")
        self._steps = [
            Step(tuple([morphs[n] for n in row if n != DEAD]), number)
            for number, row in enumerate(rows)
        ]
        self._offsets = offsets
        self._arcs: Any = arcs
        self._letters = "".join(letter_slots(morphs))
        self._slots = bytearray(max(map(ord, self._letters), default=0) + 1)  # by code point
        for letter, slot in letter_slots(morphs).items():
            self._slots[ord(letter)] = slot
        self._surfaces = {morph.surface for morph in morphs if "spoken" not in morph.flags}
        self._endings: dict[tuple[Step, ...], Ending] = {}
        self._retagged: dict[tuple[Step, str], Step] = {}
        self._check()

    def _check(self) -> None:
        """The walk trusts the arrays, so none may lead it out of bounds or round in a circle."""
        if len(self._letters) >= SLOTS:
            raise ValueError(f"the suffixes have more than {SLOTS - 1} letters")
        if len(self._offsets) % SLOTS != 1 or self._offsets[0] or self._arcs.shape[1] != 2:
            raise ValueError("the suffix network has the wrong shape")
        for slot in range(len(self._offsets) - 1):
            if not self._offsets[slot] <= self._offsets[slot + 1] <= len(self._arcs):
                raise ValueError("the arcs of the suffix network are out of order")
            for arc in range(self._offsets[slot], self._offsets[slot + 1]):
                if not 0 <= self._arcs[arc, 0] < len(self._steps):
                    raise ValueError("an arc of the suffix network has no step")
                step = self._steps[self._arcs[arc, 0]]
                if slot % _SLOTS and not (step.surface and 0 <= self._arcs[arc, 1] < self.states):
                    raise ValueError("an arc of the suffix network leads nowhere")

    def arcs_from(self, state: int) -> list[tuple[int, int]]:
        """The number of each step that leaves the state, and its target."""
        self._check_state(state)
        arcs = range(self._offsets[state * SLOTS], self._offsets[(state + 1) * SLOTS])
        return [(self._arcs[arc, 0], self._arcs[arc, 1]) for arc in arcs]

    def _check_state(self, state: int) -> None:
        if not 0 <= state < self.states:
            raise IndexError(f"the suffix network has no state {state}")

    def ending(self, path: Sequence[int]) -> Ending:
        """The ending that is made of the steps with these numbers."""
        if not all(0 <= number < len(self._steps) for number in path):
            raise IndexError(f"the suffix network has no path {path}")
        return self._shared(tuple([self._steps[number] for number in path]))

    def retagged(self, ending: Ending, tags: str) -> Ending:
        """The ending with other tags for its first morph, which has the part of speech."""
        first = ending.steps[0]
        if (first, tags) not in self._retagged:
            morphs = (first.morphs[0]._replace(tags=tags), *first.morphs[1:])
            self._retagged[first, tags] = Step(morphs, first.number)
        return self._shared((self._retagged[first, tags], *ending.steps[1:]))

    def _shared(self, steps: tuple[Step, ...]) -> Ending:
        ending = self._endings.get(steps)
        if ending is None:
            if len(self._endings) >= _MOST_ENDINGS:
                self._endings = {}
            ending = self._endings[steps] = Ending(steps)
        return ending

    def endings(self, state: int, tail: str) -> tuple[Ending, ...]:
        """The standard endings that leave the state and spell `tail`."""
        return Walk(self, tail).endings(state, 0)

    def spell(self, state: int, tags: str, spoken: bool = False) -> Iterator[Ending]:
        """The endings that have these tags: the standard ones, and the spoken ones if asked for."""
        agenda: list[tuple[int, int, tuple[Step, ...]]] = [(state, 0, ())]
        while agenda:
            state, done, steps = agenda.pop()
            for number, target in self.arcs_from(state):
                step = self._steps[number]
                if (step.spoken and not spoken) or not tags.startswith(step.tags, done):
                    continue
                if target == DEAD:
                    if done + len(step.tags) == len(tags):
                        yield self._shared((*steps, step))
                elif len(steps) <= len(tags):  # suffixes without tags could go on for ever
                    agenda.append((target, done + len(step.tags), (*steps, step)))

    def ending_starts(self, letters: str) -> list[int]:
        """The places from which the letters are a string of suffixes, in any order; last first."""
        starts = [len(letters)]
        for start in range(len(letters) - 1, -1, -1):
            for end in starts:
                if end - start <= _LONGEST_SUFFIX and letters[start:end] in self._surfaces:
                    starts.append(start)
                    break
        return starts

    def has_ending(self, tail: str) -> bool:
        """False if the letters are not even a string of suffixes, in any order."""
        return self.ending_starts(tail)[-1] == 0

    def _slot(self, point: int) -> int:
        """The slot of the letter with this code point, or 0 if no suffix has it."""
        return self._slots[point] if point < len(self._slots) else 0


class Walk:
    """A depth-first search of the network for the endings of one word."""

    def __init__(
        self, network: Network, letters: str, loose: Loose = None, spoken: bool = False
    ) -> None:
        self._network = network
        self._letters = letters
        self._loose = loose
        self._spoken = spoken
        self._path: list[Any] = [None] * (len(letters) + 1)  # every step but the last has a letter
        self._found: list[Ending] = []
        self._dead_ends: set[tuple[int, int]] | None = None

    def endings(self, state: int, place: int) -> tuple[Ending, ...]:
        """The endings that leave the state and spell the letters from `place` on."""
        self._network._check_state(state)
        if place < 0 or not 0 <= len(self._letters) - place <= _LONGEST_TAIL:
            return ()
        self._leave(state, place, 0)
        if not self._found:
            return ()
        found = tuple(self._found)
        self._found = []
        return found

    def _leave(self, state: int, place: int, depth: int) -> None:
        if place == len(self._letters):
            self._try_arcs(state, 0, place, depth)
        elif len(self._letters) - place <= _SHORT:
            self._read_letter(state, place, depth)
        elif len(self._found) < _MOST_PATHS:
            # The paths through a long word multiply, so a dead end is explored only once.
            if self._dead_ends is None:
                self._dead_ends = set()
            if (state, place) not in self._dead_ends:
                before = len(self._found)
                self._read_letter(state, place, depth)
                if len(self._found) == before:
                    self._dead_ends.add((state, place))

    def _read_letter(self, state: int, place: int, depth: int) -> None:
        typed = self._letters[place]
        slot = self._network._slot(ord(typed))
        if slot:
            self._try_arcs(state, slot, place, depth)
        if self._loose is not None:
            for letter in self._others(typed):
                slot = self._network._slot(ord(letter))
                if slot:
                    self._try_arcs(state, slot, place, depth)

    def _try_arcs(self, state: int, slot: int, place: int, depth: int) -> None:
        network = self._network
        first = state * _SLOTS + slot
        for arc in range(network._offsets[first], network._offsets[first + 1]):
            step = network._steps[network._arcs[arc, 0]]
            if (step.spoken and not self._spoken) or not self._spells(step.surface, place):
                continue
            self._path[depth] = step
            if slot:
                self._leave(network._arcs[arc, 1], place + len(step.surface), depth + 1)
            elif len(self._found) < _MOST_PATHS:
                self._found.append(network._shared(tuple(self._path[: depth + 1])))

    def _spells(self, surface: str, place: int) -> bool:
        if place + len(surface) > len(self._letters):
            return False
        for index in range(1, len(surface)):  # the slot has matched the first letter
            typed = self._letters[place + index]
            letter = surface[index]
            if typed != letter and (self._loose is None or letter not in self._others(typed)):
                return False
        return True

    def _others(self, typed: str) -> str:
        return self._loose.get(typed, "") if self._loose else ""
