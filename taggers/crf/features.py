# cython: wraparound=False, nonecheck=False
"""Feature templates, made ready for hashing.

Each side of a template joins the values of its attributes into one number. A feature is the hash
of a template's two sides, and that is the index of its weight.
"""

from array import array
from collections.abc import Sequence

from ...errors import CekimError, suggestion
from ...learning.frequencies import Frequencies
from ...text.checksums import checksum
from .attributes import Describer
from .rows import CANDIDATE_ATTRIBUTES, TOKEN_ATTRIBUTES

BITS = 20  # a new model has 2**BITS weights, which then fit the processor's cache
SIZES = {1 << bits: bits for bits in (BITS, 22)}  # by how many weights a stored model may have

_FACTOR, _LOW_BITS = 0x85EBCA6B, 0xFFFFFFFF
_FURTHEST = 20  # words that a template may reach

Side = tuple[tuple[int, int], ...]  # for each attribute, how many rows away it is, and its column


class Layout:
    """The cells of a row: its attributes, a zero, and then each side that joins several.

    So the value of any side is one cell, whose place counts from the start of the row.
    """

    def __init__(self, attributes: int, sides: list[Side]) -> None:
        # A side is its first attribute joined to the rest of it, so the shorter ones come first.
        tails = {side[start:] for side in sides for start in range(len(side) - 1)}
        self._joined = sorted(sorted(tails), key=len)
        self._zero = attributes
        self.width = attributes + 1 + len(tails)
        self._firsts = self.places([side[:1] for side in self._joined])
        self._rests = self.places([side[1:] for side in self._joined])

    def places(self, sides: list[Side]) -> "array[int]":
        """The cell of each of these sides."""
        return array("i", map(self._place, sides))

    def _place(self, side: Side) -> int:
        if len(side) > 1:
            return self._zero + 1 + self._joined.index(side)
        return side[0][0] * self.width + side[0][1] if side else self._zero

    def join(self, cells: "array[int]", row: int) -> None:
        """Fill in the joined sides of the row that starts here."""
        for side in range(len(self._firsts)):
            first, rest = cells[row + self._firsts[side]], cells[row + self._rests[side]]
            cells[row + self._zero + 1 + side] = (first + _FACTOR * rest) & _LOW_BITS


class Features:
    """A model's templates, the frequencies that its attributes look up, and its size."""

    def __init__(
        self,
        single: Sequence[str],
        paired: Sequence[str],
        frequencies: Frequencies | None = None,
        size: int = 1 << BITS,
    ) -> None:
        if size not in SIZES:
            raise ValueError(f"it has {size} weights")
        self.size, self.bits = size, SIZES[size]
        self.single, self.paired = tuple(single), tuple(paired)
        self.frequencies = frequencies or Frequencies.restore({})
        self.describer = Describer(self.frequencies)
        own = [_of_candidate(each, 0) for each in self.single]
        around = [_of_words(each) for each in self.single]
        left = [_of_candidate(each, 0) for each in self.paired]
        right = [_of_candidate(each, 1) for each in self.paired]
        self.of_candidate = Layout(len(CANDIDATE_ATTRIBUTES), own + left + right)
        self.of_words = Layout(len(TOKEN_ATTRIBUTES), around)
        self.reach = max([abs(distance) for side in around for distance, _ in side] + [0])
        # For each template, the places of its sides, and what sets it apart from the others.
        self.own, self.around = self.of_candidate.places(own), self.of_words.places(around)
        self.left, self.right = self.of_candidate.places(left), self.of_candidate.places(right)
        self.single_salts = array("I", [checksum(each) for each in self.single])
        self.paired_salts = array("I", [checksum(f"pair {each}") for each in self.paired])


def _side(template: str, side: int) -> list[str]:
    if template.count("|") != 1:
        raise CekimError(f"the feature template '{template}' needs one bar")
    return template.split("|")[side].split()


def _column(template: str, name: str, names: Sequence[str]) -> int:
    if name not in names:
        hint = suggestion(name, list(names))
        raise CekimError(f"the feature template '{template}' has no attribute '{name}'{hint}")
    return names.index(name)


def _of_candidate(template: str, side: int) -> Side:
    names = _side(template, side)
    return tuple([(0, _column(template, name, CANDIDATE_ATTRIBUTES)) for name in names])


def _of_words(template: str) -> Side:
    places = []
    for attribute in _side(template, 1):
        name, _, distance = attribute.partition("@")
        if not distance.removeprefix("-").isdecimal() or abs(int(distance)) > _FURTHEST:
            raise CekimError(
                f"the feature template '{template}' needs a distance of at most {_FURTHEST} "
                f"after '{name}@'"
            )
        places.append((int(distance), _column(template, name, TOKEN_ATTRIBUTES)))
    return tuple(places)
