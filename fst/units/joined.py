"""Words joined by a hyphen, and numbers written as one word. They inflect as their last part."""

from collections.abc import Iterator

from ...annotation import Analysis, Stem
from ...annotation.analysis import ending_of, stem_of
from ...text import lower
from ..lookup.tables import Tables
from .unit import Unit, consult, in_order


class SpeltNumber(Unit):
    """Number words with no space between them: dörtyüzkırk."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        letters, numerals = lower(word), self.stems.numerals
        if not letters.startswith(numerals) or not word.isalpha():
            return []
        readings = [
            analysis
            for end in leading_numbers(self.tables, letters)
            if letters.startswith(numerals, end)
            for analysis in _join(word, letters[:end], self.by_letters(word, letters[end:]))
            if ending_of(analysis).groups[0][0] == "Num"
        ]
        return in_order(readings)


class Hyphenated(Unit):
    """Anything, a hyphen, and a word that the given units know: e-postaya."""

    def __init__(self, tables: Tables, units: list[Unit]) -> None:
        super().__init__(tables)
        self._units = units

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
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


def leading_numbers(tables: Tables, letters: str) -> Iterator[int]:
    """The lengths of the runs of number words that the letters begin with."""
    numerals = tables.stems.numerals
    ends = [0]
    for start in ends:
        for numeral in numerals if letters.startswith(numerals, start) else ():
            end = start + len(numeral)
            if letters.startswith(numeral, start) and end not in ends:
                ends.append(end)
                yield end
