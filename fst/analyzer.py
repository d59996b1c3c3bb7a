"""Every analysis of a word."""

import os
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from ..annotation import Analysis, Candidate, Word
from ..annotation.notation import ANY
from ..lexicon import Entry
from ..storage import File
from ..text.mending import mended
from .lookup.tables import SHIPPED_GRAMMAR, Tables, read_tables
from .lookup.walk import MARKS, marks_of, together, unsettled
from .units.standard import standard

if TYPE_CHECKING:
    from .inflection.inflector import Inflector
    from .inflection.spelling_out import Speller
    from .lookup.pronunciation import Pronouncer
    from .units.guessing import Guesser
    from .units.lenient import Lenient

MAX_WORD_LENGTH = 100

_MAY_NEED_MENDING = MARKS["sign"] | MARKS["foreign letter"]
_BATCH = 512  # words; their rows are still in the processor's cache when they are read


class Analyzer:
    """A word's strict readings come first. Lenient readings and guesses are added on request."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables

    @staticmethod
    def load(
        grammar: str | os.PathLike[str] | File | None = None, entries: Sequence[Entry] = ()
    ) -> "Analyzer":
        """The analyzer of a compiled grammar, or of the shipped one, with any more entries."""
        tables = read_tables(grammar or SHIPPED_GRAMMAR)
        return Analyzer(tables.with_entries(entries) if entries else tables)

    def analyze(self, word: str, guess: bool = False, lenient: bool = False) -> list[Analysis]:
        """Every analysis of a word. With `guess`, any word but a blank one has at least one."""
        (found,) = self.strict([word])
        return (self.widened(found, guess, lenient) if guess or lenient else found).candidates

    def analyze_many(
        self, words: Iterable[str], guess: bool = False, lenient: bool = False
    ) -> list[list[Analysis]]:
        """What `analyze` gives for each word."""
        texts, analyses = list(words), []
        for start in range(0, len(texts), _BATCH):
            found = self.strict(texts[start : start + _BATCH])
            if guess or lenient:
                found = [self.widened(word, guess, lenient) for word in found]
            analyses += [word.candidates for word in found]
        return analyses

    def strict(self, texts: list[str]) -> list[Word]:
        """Each word with its strict readings, if any. The kernel alone settles most words."""
        words = self.tables.network.standard(self.tables.stems, texts, self)
        for at in unsettled(words):
            words[at] = self._unusual(words[at])
        return words

    def _unusual(self, word: Word) -> Word:
        text = word.text
        form = mended(text) if marks_of(text) & _MAY_NEED_MENDING else text
        listed = list(word.rows) if form == text else None
        rows = standard(self.tables, form, listed) if _is_word(form) else []
        return word if rows == listed else Word(text, form, rows, self)

    def widened(self, word: Word, guess: bool, lenient: bool) -> Word:
        """A word of `strict` with its lenient readings, its guesses, or both."""
        form, rows = word.form, list(word.rows)
        if lenient:
            rows = together(rows, self.lenient_rows(form, rows))
        if guess and form:
            rows = self.guesser.with_name(form, rows) or self.guesses(form, not lenient)
        return Word(word.text, form, rows, self)

    def lenient_rows(self, form: str, strict: list[Candidate], mask: int = ANY) -> list[Candidate]:
        """The readings that a word has besides these strict ones, if it is not in standard form."""
        return self.lenient.read(form, strict, mask) if _is_word(form) else []

    def guesses(self, form: str, misspellings: bool = True) -> list[Candidate]:
        """Those of an unknown word. A listed misspelling makes them needless."""
        if not _is_word(form):
            return self.guesser.whole(form)
        from .units.loose import misspelt

        rows = misspelt(self.tables, form) if misspellings else []
        return self.guesser.with_name(form, rows) or self.guesser.unknown(form)

    def pronounce(self, analysis: Analysis, ipa: bool = False) -> str:
        """The analysis in SAMPA or the IPA, by this grammar's rules."""
        return self._pronouncer.ipa(analysis) if ipa else self._pronouncer.sampa(analysis)

    # Most runs need none of these, and start sooner without them.

    @cached_property
    def guesser(self) -> "Guesser":
        """The readings of roots that the lexicon lacks."""
        from .units.guessing import Guesser

        return Guesser(self.tables)

    @cached_property
    def lenient(self) -> "Lenient":
        """What the grammar knows of the ways in which people type."""
        from .units.lenient import Lenient

        return Lenient(self.tables, self.guesser)

    @cached_property
    def inflector(self) -> "Inflector":
        """The usual form of any word."""
        from .inflection.inflector import Inflector

        return Inflector(self.tables)

    @cached_property
    def speller(self) -> "Speller":
        """Numbers in words."""
        from .inflection.spelling_out import Speller

        return Speller(self.tables, self.inflector)

    @cached_property
    def _pronouncer(self) -> "Pronouncer":
        from .lookup.pronunciation import Pronouncer

        return Pronouncer(self.tables, self.analyze, lambda word: self.speller.spell_out(word))


def _is_word(form: str) -> bool:
    return 0 < len(form) <= MAX_WORD_LENGTH
