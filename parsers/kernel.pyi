from array import array
from collections.abc import Callable, Iterable

from ..annotation import Ending, Link, Word
from ..storage import Array
from .biaffine.network import Network, Output

def best_tree(scores: Array) -> list[int]:
    """The head of each word, in the best tree with a single root.

    `scores[d, h]` is for word d and head h, where head 0 is the root and word d is head d + 1.
    """

def are_rivals(word: Word, one: int, other: int) -> bool:
    """Two candidates are spelt alike, and differ in part of speech or last tag, as in case."""

def close_readings(
    words: list[Word], chosen: Iterable[int], shares: array[float], least: float
) -> tuple[list[tuple[Word, int]], list[int], list[float]]:
    """Each word's chosen candidate, then up to two rivals with `least` of its greatest share.

    With them come how many each word has, and the logarithm of each one's part of that share.
    Without `shares` there are no rivals.
    """

def word_values(word: Word, number: int) -> tuple[str, ...]:
    """The features of a reading that its ending does not settle, a value of each kind."""

class Records:
    """The numbers of such features, and the records of recent readings."""

    def __init__(self, room: int) -> None: ...
    def add(self, kind: int, value: str, number: int) -> None:
        """`kind` is the value's place in `word_values`. A value that is not added has number 0."""

    def of(
        self, readings: Iterable[tuple[Word, int]], of_ending: Callable[[Ending], bytes]
    ) -> list[bytes]:
        """Each reading's numbers, and then what `of_ending` gives, as it must on every call."""

class Scores:
    """Parses some sentences as it is made, without the GIL, and keeps their vectors.

    Each sentence has a row for its root, and then one for each word. A unit is what a link can
    land on. Heads count the words of a sentence, and the root is -1.
    """

    def __init__(
        self,
        network: Network,
        output: Output,
        root: bytes,
        records: list[bytes],
        bounds: Iterable[int],
        counts: list[int],
        odds: list[float],
    ) -> None:
        """`records` are those of `features.py` for `close_readings`, which gives the last two."""

    def revised(self) -> list[tuple[int, int, float]]:
        """Where a rival won: the word, the place of its record, and its log-odds to the first."""

    def trees(self, link: Callable[[int, int, int], Link]) -> list[tuple[int, list[Link], bool]]:
        """By sentence: its first word's row, its links, and whether they may break a constraint.

        `link` is given a head, its group and the number of a relation.
        """

    def links(self, row: int) -> list[tuple[float, int, int, int]]:
        """For each unit of the word's sentence: the link's score, the unit, its head and group."""

    def totals(self, row: int, units: list[int]) -> bytearray:
        """Floats by unit and relation: the link's score plus the relation's log-probability."""
