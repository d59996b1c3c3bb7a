"""Words joined by a hyphen, and numbers written as one word. They inflect as their last part."""

from collections.abc import Iterator

from ...annotation import Analysis, Stem
from ...annotation.analysis import ending_of, stem_of
from ...text import lower
from ..lookup.tables import Tables
from .dictionary import by_letters


def prefixed(stem: Stem, first: str) -> Stem:
    root = (first if stem.name or stem.apostrophe else lower(first)) + stem.root
    return stem._replace(root=root, surface=lower(first) + stem.surface)


def join(word: str, first: str, last_part: list[Analysis]) -> list[Analysis]:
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


def spelt_number(tables: Tables, word: str) -> list[Analysis]:
    letters = lower(word)
    if not letters.startswith(tables.stems.numerals):
        return []
    return [
        analysis
        for end in leading_numbers(tables, letters)
        if letters.startswith(tables.stems.numerals, end)
        for analysis in join(word, letters[:end], by_letters(tables, word, letters[end:]))
        if ending_of(analysis).groups[0][0] == "Num"
    ]
