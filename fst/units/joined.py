"""Words joined by a hyphen, and numbers written as one word. They inflect as their last part."""

from itertools import pairwise

from ...annotation.analysis import Analysis, ending_of, stem_of
from ...annotation.pieces import Stem
from ...text.letters import lower
from ..lookup.tables import Tables
from .unit import Unit, consult, in_order


class SpeltNumber(Unit):
    """Number words with no space between them: dörtyüzkırk."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        letters = lower(word)
        cuts = self.stems.numerals.cuts(letters)
        if not cuts or not word.isalpha():
            return []
        readings = [
            analysis
            for end in cuts
            for analysis in _join(word, letters[:end], self.by_letters(word, letters[end:]))
            if ending_of(analysis).groups[0][0] == "Num" and self._is_one_number(analysis.root)
        ]
        return in_order(readings)

    def _is_one_number(self, root: str) -> bool:
        """Each word multiplies the one before it or fills its zeros: not birbir or onon."""
        words = self.stems.numerals.split(root)
        values = map(self.tables.roots.readings.values.get, words)
        return all(not a or not b or _may_follow(a, b) for a, b in pairwise(values))


def _may_follow(before: int, value: int) -> bool:
    if value == 100:
        return 1 < before < 10 or before > 100
    return len(str(value)) < len(str(before)) or (value > 100 and before <= 100)


class Hyphenated(Unit):
    """Anything, a hyphen, and a word that the given units know: e-postaya."""

    def __init__(self, tables: Tables, units: list[Unit]) -> None:
        super().__init__(tables)
        self._units = units

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        if "-" not in word:
            return []
        first, hyphen, last = word.rpartition("-")
        if not first or not last[:1].isalpha() or "'" in first:
            return []
        return in_order(_join(word, first + hyphen, consult(self._units, last)))


def prefixed(stem: Stem, first: str) -> Stem:
    """The stem with more letters in front of it."""
    root = (first if stem.name or stem.apostrophe else lower(first)) + stem.root
    return stem.renamed(root, lower(first) + stem.surface, stem.name, stem.guessed)


def _join(word: str, first: str, last_part: list[Analysis]) -> list[Analysis]:
    return [Analysis(word, prefixed(stem_of(a), first), ending_of(a)) for a in last_part]
