# cython: wraparound=False, nonecheck=False
"""The compiled suffix network, and the search for the endings that spell some letters."""

from collections.abc import Sequence
from typing import Any

from ...annotation.analysis import Analysis, new_analysis
from ...annotation.ending import Ending
from ...annotation.pieces import Morph, Stem, Step
from .endings import Endings
from .phonology import DEAD

Loose = dict[str, str] | None  # for a typed letter, the other letters that it may stand for

LONGEST_SUFFIX = 10
SLOTS = 64  # of a state's arcs: slot 0 for the end of the word, then one for each first letter
MAX_ANALYSES = 256

_MOST_RETAGGED = 1 << 12
_SHORT = 16  # letters; so few have too few paths for dead ends to be worth noting
# Public constants stay Python objects when compiled. The walk uses these, which become C ints.
_SLOTS = SLOTS
_LONGEST_SUFFIX = LONGEST_SUFFIX
_MOST_PATHS = MAX_ANALYSES
_LONGEST_WORD = 100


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
        slots = letter_slots(morphs)
        if len(slots) >= SLOTS or any(len(step.surface) > LONGEST_SUFFIX for step in self._steps):
            raise ValueError("the suffixes have too many letters")
        self._slots = bytearray(max(map(ord, slots), default=0) + 1)  # by code point
        for letter, slot in slots.items():
            self._slots[ord(letter)] = slot
        self._surfaces = {morph.surface for morph in morphs if "spoken" not in morph.flags}
        self._spellings: Any = self._spelt_in_slots()
        self._is_spoken = bytearray([step.spoken for step in self._steps])
        self._endings = Endings(self._steps)
        self._retagged: dict[tuple[tuple[Step, ...], str], Ending] = {}
        self._check()

    def _spelt_in_slots(self) -> memoryview:
        """A row for each step, with the slots of its letters and then at least one 0."""
        width = LONGEST_SUFFIX + 1
        rows = "".join([step.surface.ljust(width, "\0") for step in self._steps])
        cells = bytearray(len(rows))
        for place, letter in enumerate(rows):
            cells[place] = self._slot(ord(letter))
        return memoryview(cells).cast("B", (len(self._steps), width))

    def _check(self) -> None:
        """The walk trusts the arrays, so none may lead it out of bounds or round in a circle."""
        if len(self._offsets) % SLOTS != 1 or self._offsets[0] or self._arcs.shape[1] != 2:
            raise ValueError("the suffix network has the wrong shape")
        for slot in range(len(self._offsets) - 1):
            if not self._offsets[slot] <= self._offsets[slot + 1] <= len(self._arcs):
                raise ValueError("the arcs of the suffix network are out of order")
            for arc in range(self._offsets[slot], self._offsets[slot + 1]):
                if not 0 <= self._arcs[arc, 0] < len(self._steps):
                    raise ValueError("an arc of the suffix network has no step")
                step = self._steps[self._arcs[arc, 0]]
                goes_on = len(step.surface) > 0
                if goes_on != (slot % _SLOTS > 0) or (
                    goes_on and not 0 <= self._arcs[arc, 1] < self.states
                ):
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
        return Ending(tuple([self._steps[number] for number in path]))

    def retagged(self, ending: Ending, tags: str) -> Ending:
        """The ending with other tags for its first morph, which has the part of speech."""
        retagged = self._retagged.get((ending.steps, tags))
        if retagged is None:
            first, *rest = ending.steps
            morphs = (first.morphs[0]._replace(tags=tags), *first.morphs[1:])
            retagged = Ending((Step(morphs, first.number), *rest))
            if len(self._retagged) < _MOST_RETAGGED:
                self._retagged[ending.steps, tags] = retagged
        return retagged

    def endings(self, state: int, tail: str) -> tuple[Ending, ...]:
        """The standard endings that leave the state and spell `tail`."""
        return tuple(Walk(self, tail).endings(state, 0))

    def spell(self, state: int, tags: str, spoken: bool = False) -> list[Ending]:
        """The endings that have these tags: the standard ones, and the spoken ones if asked for."""
        self._check_state(state)
        found: list[Ending] = []
        agenda: list[tuple[int, int, tuple[Step, ...]]] = [(state, 0, ())]
        while agenda:
            state, done, steps = agenda.pop()
            for arc in range(self._offsets[state * _SLOTS], self._offsets[(state + 1) * _SLOTS]):
                step = self._steps[self._arcs[arc, 0]]
                if (step.spoken and not spoken) or not tags.startswith(step.tags, done):
                    continue
                if not step.surface:
                    if done + len(step.tags) == len(tags):
                        found.append(Ending((*steps, step)))
                elif len(steps) <= len(tags):  # suffixes without tags could go on for ever
                    agenda.append((self._arcs[arc, 1], done + len(step.tags), (*steps, step)))
        return found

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
        return 0 in self.ending_starts(tail)

    def _slot(self, point: int) -> int:
        """The slot of the letter with this code point, or 0 if no suffix has it."""
        return self._slots[point] if point < len(self._slots) else 0


class Walk:
    """A depth-first search of the network for the endings of one word."""

    def __init__(
        self, network: Network, letters: str, loose: Loose = None, spoken: bool = False
    ) -> None:
        self.letters = letters
        self.loose = loose
        self.spoken = spoken
        self.count = 0  # of the endings that were found and not yet taken
        self._found: list[Ending] = []  # its length only grows, to spare the allocator
        self._network = network
        self._others: list[str] = []  # the loose letters of each place
        self._dead_ends: set[tuple[int, int]] | None = None
        # These become C arrays, so their length, _LONGEST_WORD + 1, is a literal.
        self._path = [0] * 101  # step numbers; every step but the last reads a letter
        self._typed = [0] * 101  # the slot of each letter, and then 0
        self._read_slots()

    def _read_slots(self) -> None:
        self.length = len(self.letters)
        if self.length > _LONGEST_WORD:
            self.length = -1  # so that no place fits
        for place in range(self.length):
            self._typed[place] = self._network._slot(ord(self.letters[place]))
            if self.loose is not None:
                self._others.append(self.loose.get(self.letters[place], ""))

    def endings(self, state: int, place: int) -> list[Ending]:
        """The endings that leave the state and spell the letters from `place` on."""
        self.search(state, place)
        found, self.count = self._found[: self.count], 0
        return found

    def move_to(self, analyses: list[Analysis], word: str, stem: Stem) -> None:
        """Take the endings that were found, and add each to the analyses with this stem."""
        for index in range(self.count):
            analyses.append(new_analysis(word, stem, self._found[index]))
        self.count = 0

    def search(self, state: int, place: int) -> None:
        """Find those endings, and keep them until they are taken."""
        self._network._check_state(state)
        if 0 <= place <= self.length:
            self._leave(state, place, 0)

    def _leave(self, state: int, place: int, depth: int) -> None:
        if place == self.length:
            self._finish(state, depth)
        elif self.length - place <= _SHORT:
            self._read_letter(state, place, depth)
        elif self.count < _MOST_PATHS:
            # The paths through a long word multiply, so a dead end is explored only once.
            if self._dead_ends is None:
                self._dead_ends = set()
            if (state, place) not in self._dead_ends:
                before = self.count
                self._read_letter(state, place, depth)
                if self.count == before:
                    self._dead_ends.add((state, place))

    def _finish(self, state: int, depth: int) -> None:
        network = self._network
        for arc in range(network._offsets[state * _SLOTS], network._offsets[state * _SLOTS + 1]):
            step = network._arcs[arc, 0]
            if (self.spoken or not network._is_spoken[step]) and self.count < _MOST_PATHS:
                self._path[depth] = step
                self._keep(network._endings.of(self._path, depth + 1))

    def _keep(self, ending: Ending) -> None:
        if self.count < len(self._found):
            self._found[self.count] = ending
        else:
            self._found.append(ending)
        self.count += 1

    def _read_letter(self, state: int, place: int, depth: int) -> None:
        if self._typed[place]:
            self._try_arcs(state * _SLOTS + self._typed[place], place, depth)
        if self.loose is not None:
            for letter in self.others(place):
                slot = self._network._slot(ord(letter))
                if slot:
                    self._try_arcs(state * _SLOTS + slot, place, depth)

    def _try_arcs(self, slot: int, place: int, depth: int) -> None:
        network = self._network
        for arc in range(network._offsets[slot], network._offsets[slot + 1]):
            step = network._arcs[arc, 0]
            length = 1  # the slot has matched the first letter
            while network._spellings[step, length] and (
                network._spellings[step, length] == self._typed[place + length]
                or (self.loose is not None and self._may_be(place + length, step, length))
            ):
                length += 1
            if not network._spellings[step, length] and (
                self.spoken or not network._is_spoken[step]
            ):
                self._path[depth] = step
                self._leave(network._arcs[arc, 1], place + length, depth + 1)

    def _may_be(self, place: int, step: int, index: int) -> bool:
        if place < self.length:
            for letter in self.others(place):
                if self._network._slot(ord(letter)) == self._network._spellings[step, index]:
                    return True
        return False

    def others(self, place: int) -> str:
        """The other letters that the one in this place may stand for."""
        return self._others[place]
