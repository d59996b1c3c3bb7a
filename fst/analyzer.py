"""Every analysis of a word."""

import os
from collections.abc import Iterable, Sequence

from ..annotation.analysis import MAX_WORD_LENGTH, Analysis
from ..lexicon import Entry
from ..storage import File
from ..text.letters import is_plain
from ..text.mending import mended
from .lookup.habits import Habits
from .lookup.pronunciation import Pronouncer, as_ipa
from .lookup.tables import SHIPPED_GRAMMAR, Tables, read_tables
from .units.apostrophes import Apostrophes
from .units.dictionary import Dictionary, Respelt
from .units.guessing import AlsoName, Whole
from .units.joined import Hyphenated, SpeltNumber
from .units.lenient import Lenient
from .units.loans import UnknownLoan
from .units.marks import StrayMark
from .units.misspellings import Misspelling
from .units.shapes import RomanNumeral, Shape
from .units.unit import Unit, consult

_LONGEST = MAX_WORD_LENGTH  # compiled to a C int


class Analyzer:
    """Asks a list of units about each word. The options only choose the list."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        single: list[Unit] = [
            Dictionary(tables),
            Respelt(tables),
            RomanNumeral(tables, always=True),
            SpeltNumber(tables),
            StrayMark(tables, [Dictionary(tables), Apostrophes(tables)]),
            Shape(tables),
            Apostrophes(tables),
        ]
        guessers = [AlsoName(tables, always=True), UnknownLoan(tables)]
        self._strict = [*single, Hyphenated(tables, single)]
        self._guessing = [*self._strict, Misspelling(tables), *guessers]
        self._informal = Lenient(tables, self._strict)
        self._lenient = [*self._strict, self._informal]
        self._lenient_guessing = [*self._lenient, *guessers]
        self._whole = Whole(tables)
        self._pronouncer: Pronouncer | None = None

    @staticmethod
    def load(
        grammar: str | os.PathLike[str] | File | None = None, entries: Sequence[Entry] = ()
    ) -> "Analyzer":
        """The analyzer of a compiled grammar, or of the shipped one, with any more entries."""
        tables = read_tables(grammar or SHIPPED_GRAMMAR)
        return Analyzer(tables.with_entries(entries) if entries else tables)

    def analyze(self, word: str, guess: bool = False, lenient: bool = False) -> list[Analysis]:
        """Every analysis of a word. With `guess`, any word but a blank one has at least one."""
        if not isinstance(word, str):
            raise TypeError(f"expected a word as a str, not {type(word).__name__}")
        cleaned = _cleaned(word)
        if not cleaned:
            return []
        if len(cleaned) > _LONGEST:
            return self._whole.read(cleaned, []) if guess else []
        if lenient:
            return consult(self._lenient_guessing if guess else self._lenient, cleaned)
        return consult(self._guessing if guess else self._strict, cleaned)

    def analyze_many(
        self, words: Iterable[str], guess: bool = False, lenient: bool = False
    ) -> list[list[Analysis]]:
        """What `analyze` gives for each word."""
        return [self.analyze(word, guess, lenient) for word in words]

    @property
    def habits(self) -> Habits:
        """What the grammar knows of the ways in which people type."""
        return self._informal.habits

    def lenient_readings(self, word: str, strict: list[Analysis]) -> list[Analysis]:
        """The readings that a word has besides these strict ones, if it is not in standard form."""
        cleaned = _cleaned(word)
        return self._informal.read(cleaned, strict) if 0 < len(cleaned) <= _LONGEST else []

    def as_it_stands(self, word: str) -> list[Analysis]:
        """The one guess that leaves a word whole: a name if it has a capital, else a noun."""
        cleaned = _cleaned(word)
        return self._whole.as_name(cleaned) if word[0].isupper() else self._whole.read(cleaned, [])

    def pronounce(self, analysis: Analysis, ipa: bool = False) -> str:
        """The analysis in SAMPA or the IPA, by this grammar's rules."""
        if self._pronouncer is None:
            self._pronouncer = Pronouncer(self.tables, self.analyze)
        sampa = self._pronouncer.sampa(analysis)
        return as_ipa(sampa) if ipa else sampa


def _cleaned(word: str) -> str:
    return word if type(word) is str and is_plain(word) else mended(word)
