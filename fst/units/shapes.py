"""Stems that no lexicon lists, because their shape says what they are."""

import re

from ...annotation.analysis import Analysis
from ...annotation.pieces import Stem
from ...text.letters import lower
from ..lookup.tables import Tables
from . import numbers, symbols
from .unit import Unit, in_order

_SUFFIXED = re.compile(r"(.+)'([^\W\d_]+)|(.*\d)([^\W\d_A-Z]{2,})")
_ROMAN_WITH_SUFFIX = re.compile("[IVX]+'")
_AFTER_ORDINAL = re.compile(r"(\d+)\.'?([^\W\d_]+)")


class RomanNumeral(Unit):
    """XIV. The lexicon may have the same letters as a word."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        if word[0] not in "IVX" or not word.isalpha():
            return []
        return in_order(self.attach(word, numbers.stems(self.tables, word), ""))


class Shape(Unit):
    """A number, a sign, an address or an abbreviation with stops, and any suffixes after it."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        # Letters alone have a shape only as a Roman numeral with a suffix.
        if _is_spelt(word) and not (word[0] in "IVX" and _ROMAN_WITH_SUFFIX.match(word)):
            return []
        readings = self.attach(word, shaped_stems(self.tables, word), "")
        if not readings and (parts := _SUFFIXED.fullmatch(word)):
            stems = shaped_stems(self.tables, parts[1] or parts[3])
            readings = self.attach(word, stems, lower(parts[2] or parts[4]))
        if not readings and (parts := _AFTER_ORDINAL.fullmatch(word)):
            for base in (f"{parts[1]}.", parts[1]):  # 2.si, or with the ordinal twice: 2.nci
                stems = shaped_stems(self.tables, base)
                readings = readings or self.attach(word, stems, lower(parts[2]))
        return in_order(readings)


def _is_spelt(word: str) -> bool:
    """Whether it has letters, and nothing else but apostrophes."""
    letters = 0
    for letter in word:
        if letter.isalpha():
            letters += 1
        elif letter != "'":
            return False
    return letters > 0


def shaped_stems(tables: Tables, base: str) -> list[Stem]:
    """The stems of a number, a sign, an address or an abbreviation with stops."""
    return numbers.stems(tables, base) or symbols.stems(tables, base)
