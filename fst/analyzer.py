"""Every analysis of a word."""

import os
import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from ..annotation import Analysis, Ending, Stem
from ..annotation.analysis import ending_of, stem_of
from ..lexicon import Entry
from ..storage import File
from ..storage.collector import collector_paused
from ..text import lower, normalize
from ..text.letters import normalize_all
from .lookup.batch import LONGEST_BATCH_WORD, BatchWalker
from .lookup.network import MAX_ANALYSES
from .lookup.pronunciation import pronounce
from .lookup.stems import root_order
from .lookup.tables import SHIPPED_GRAMMAR, Tables, read_tables
from .units import apostrophes, dictionary, guessing, joined, lenient, numbers, symbols

MAX_WORD_LENGTH = 100

_SMALLEST_BATCH = 200  # below this, setting up the arrays costs more than it saves
_LARGEST_BATCH = 16_000  # bounds their memory
_NAME = re.compile(r"(?![IVX]+')[^\W\d_]+'[^\W\d_]+")
_SUFFIXED = re.compile(r"(.+)'([^\W\d_]+)|(.*\d)([^\W\d_A-Z]{2,})")


class Analyzer:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables

    @classmethod
    def load(
        cls, grammar: str | os.PathLike[str] | File | None = None, entries: Sequence[Entry] = ()
    ) -> "Analyzer":
        tables = read_tables(grammar or SHIPPED_GRAMMAR)
        return cls(tables.with_entries(entries) if entries else tables)

    def analyze(self, word: str, guess: bool = False, lenient: bool = False) -> list[Analysis]:
        word = normalize(word.strip())
        return self._extended(word, self._known(word), guess, lenient)

    def analyze_many(
        self, words: Iterable[str], guess: bool = False, lenient: bool = False
    ) -> list[list[Analysis]]:
        cleaned = normalize_all(list(words))
        with collector_paused(len(cleaned) > 10 * _SMALLEST_BATCH):
            return self._analyze_all(cleaned, guess, lenient)

    def _analyze_all(self, cleaned: list[str], guess: bool, lenient: bool) -> list[list[Analysis]]:
        found: dict[str, list[Analysis]] = dict.fromkeys(cleaned, [])  # noqa: RUF024 (all replaced)
        # What is left after the strip is no Roman numeral.
        plain = [
            w for w in filter(str.isalpha, found) if len(w) <= LONGEST_BATCH_WORD and w.strip("IVX")
        ]
        if len(plain) < _SMALLEST_BATCH:
            plain = []
        for start in range(0, len(plain), _LARGEST_BATCH):
            batch = plain[start : start + _LARGEST_BATCH]
            found.update(zip(batch, self._walker.analyze(batch), strict=True))
        walked = set(plain)
        for word in [word for word, analyses in found.items() if not analyses]:
            found[word] = self._unlisted(word) if word in walked else self._known(word)
        if guess or lenient:
            for word, known in found.items():
                if lenient or not known or not word.islower():
                    found[word] = self._extended(word, known, guess, lenient)
        if len(found) == len(cleaned):
            return list(found.values())
        return list(map(list.copy, map(found.__getitem__, cleaned)))

    def pronounce(self, analysis: Analysis) -> str:
        return pronounce(self.tables, analysis)

    @cached_property
    def _walker(self) -> BatchWalker:
        return BatchWalker(self.tables)

    def _known(self, word: str) -> list[Analysis]:
        if not 0 < len(word) <= MAX_WORD_LENGTH:
            return []
        tables = self.tables
        if word.isalpha():
            found = dictionary.lookup(tables, word) or joined.spelt_number(tables, word)
            if word.isupper():
                found += dictionary.attach(tables, word, numbers.stems(tables, word), "")
            return _in_order(found)
        found = dictionary.lookup(tables, word)
        if not found and _NAME.fullmatch(word):  # by far the commonest of the shapes below
            return _in_order(apostrophes.lookup(tables, word))
        found = found or self._shaped(word, word, "")
        if not found and (parts := _SUFFIXED.fullmatch(word)):
            base, tail = parts[1] or parts[3], lower(parts[2] or parts[4])
            found = self._shaped(word, base, tail) or apostrophes.lookup(tables, word)
        return _in_order(found or self._hyphenated(word))

    def _unlisted(self, word: str) -> list[Analysis]:
        """What remains to try for letters that the batch found nothing for."""
        return _in_order(
            dictionary.respelt(self.tables, word) or joined.spelt_number(self.tables, word)
        )

    def _shaped(self, word: str, base: str, tail: str) -> list[Analysis]:
        return dictionary.attach(self.tables, word, self.shaped_stems(base), tail)

    def shaped_stems(self, base: str) -> list[Stem]:
        """Stems that no lexicon lists, because their shape says what they are."""
        return numbers.stems(self.tables, base) or symbols.stems(self.tables, base)

    def _hyphenated(self, word: str) -> list[Analysis]:
        first, hyphen, last = word.rpartition("-")
        if not first or not last[:1].isalpha() or "'" in first:
            return []
        return joined.join(word, first + hyphen, self._known(last))

    def _extended(
        self, word: str, known: list[Analysis], guess: bool, loose: bool
    ) -> list[Analysis]:
        if not word:
            return []
        if len(word) > MAX_WORD_LENGTH:
            return guessing.as_whole(self.tables, word) if guess else []
        if loose:
            known = _distinct([*known, *_in_order(lenient.lookup(self.tables, word))])
        if not guess:
            return known
        if not known:
            return _distinct(guessing.guess(self.tables, word))
        if word[0].isupper() and not _has_name(word, known):
            if "'" not in word:
                return known + guessing.as_name(self.tables, word)
            names = guessing.as_institution(self.tables, word, known)
            return _distinct([*known, *(names or guessing.as_name(self.tables, word))])
        return known


def _has_name(word: str, analyses: list[Analysis]) -> bool:
    """Whether the word, up to any apostrophe, is already read as a name."""
    length = len(word.rpartition("'")[0] or word)
    return any([stem.name and len(stem.surface) >= length for stem in map(stem_of, analyses)])  # noqa: C419


def _in_order(analyses: list[Analysis]) -> list[Analysis]:
    if len(analyses) < 2:
        return analyses
    return _distinct(
        sorted(analyses, key=lambda a: (root_order(a.root), _ending_order(ending_of(a))))
    )


def _ending_order(ending: Ending) -> tuple[object, ...]:
    return ending.order, len(ending.path), ending.path


def _distinct(analyses: list[Analysis]) -> list[Analysis]:
    first: dict[str, Analysis] = {}
    for analysis in analyses:
        first.setdefault(str(analysis), analysis)
    return list(first.values())[:MAX_ANALYSES]
