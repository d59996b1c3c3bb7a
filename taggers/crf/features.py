"""Feature templates, made ready for hashing.

Each side of a template joins the values of its attributes into one number. A feature is the hash
of a template's two sides, and that is the index of its weight.
"""

from array import array
from collections.abc import Iterable, Sequence

from ...errors import CekimError, suggestion
from ...learning.frequencies import Frequencies
from .attributes import Describer
from .rows import CANDIDATE_ATTRIBUTES, TOKEN_ATTRIBUTES, hashed

BITS = 22

_FACTOR, _LOW_BITS = 0x85EBCA6B, 0xFFFFFFFF
_FURTHEST = 20  # words that a template may reach


class Sides:
    """Distinct sides of templates. A side is the places of its attributes in a row."""

    def __init__(self, sides: Iterable[tuple[int, ...]]) -> None:
        self._numbers = {side: number for number, side in enumerate(dict.fromkeys(sides))}
        self.count = len(self._numbers)
        # A side's value is a sum of terms: an attribute times a factor for its place in the side.
        terms = [(n, at, k) for side, n in self._numbers.items() for k, at in enumerate(side)]
        self._sides = array("I", [number for number, _, _ in terms])
        self._places = array("i", [place for _, place, _ in terms])
        self._factors = array("I", [pow(_FACTOR, rank, 2**32) for _, _, rank in terms])

    def numbers(self, sides: Iterable[tuple[int, ...]]) -> "array[int]":
        """Which of the distinct sides each of these is."""
        return array("I", [self._numbers[side] for side in sides])

    def join(self, cells: "array[int]", row: int, joined: "array[int]", first: int) -> None:
        """Write each side's value from `joined[first]` on, for the row that starts at `row`."""
        for side in range(self.count):
            joined[first + side] = 0
        for term in range(len(self._sides)):
            side, value = first + self._sides[term], cells[row + self._places[term]]
            joined[side] = (joined[side] + value * self._factors[term]) & _LOW_BITS


class Features:
    """A model's templates, and the frequencies that its attributes look up."""

    def __init__(
        self, single: Sequence[str], paired: Sequence[str], frequencies: Frequencies | None = None
    ) -> None:
        self.single, self.paired = tuple(single), tuple(paired)
        self.frequencies = frequencies or Frequencies.restore({})
        self.describer = Describer(self.frequencies)
        own = [_of_candidate(each, 0) for each in self.single]
        around = [_of_words(each) for each in self.single]
        left = [_of_candidate(each, 0) for each in self.paired]
        right = [_of_candidate(each, 1) for each in self.paired]
        self.of_candidate, self.of_words = Sides(own + left + right), Sides(around)
        self.reach = max([abs(at // len(TOKEN_ATTRIBUTES)) for side in around for at in side] + [0])
        # For each template, the numbers of its sides, and what sets it apart from the others.
        self.own, self.around = self.of_candidate.numbers(own), self.of_words.numbers(around)
        self.left, self.right = self.of_candidate.numbers(left), self.of_candidate.numbers(right)
        self.single_salts = array("I", [hashed(each) for each in self.single])
        self.paired_salts = array("I", [hashed(f"pair {each}") for each in self.paired])


def _side(template: str, side: int) -> list[str]:
    if template.count("|") != 1:
        raise CekimError(f"the feature template '{template}' needs one bar")
    return template.split("|")[side].split()


def _column(template: str, name: str, names: Sequence[str]) -> int:
    if name not in names:
        hint = suggestion(name, list(names))
        raise CekimError(f"the feature template '{template}' has no attribute '{name}'{hint}")
    return names.index(name)


def _of_candidate(template: str, side: int) -> tuple[int, ...]:
    return tuple([_column(template, name, CANDIDATE_ATTRIBUTES) for name in _side(template, side)])


def _of_words(template: str) -> tuple[int, ...]:
    """Places count from the start of the token's own row, so those of other words lie beyond it."""
    places = []
    for attribute in _side(template, 1):
        name, _, distance = attribute.partition("@")
        if not distance.removeprefix("-").isdecimal() or abs(int(distance)) > _FURTHEST:
            raise CekimError(
                f"the feature template '{template}' needs a distance of at most {_FURTHEST} "
                f"after '{name}@'"
            )
        column = _column(template, name, TOKEN_ATTRIBUTES)
        places.append(int(distance) * len(TOKEN_ATTRIBUTES) + column)
    return tuple(places)
