"""Every analysis of a word."""

import os
import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import compress, count
from operator import not_

from ..annotation import Analysis, Ending, Stem
from ..annotation.analysis import MAX_WORD_LENGTH, ending_of, stem_of
from ..lexicon import Entry
from ..storage import File
from ..text import lower, normalize
from ..text.letters import normalize_all
from .lookup.batch import BatchWalker
from .lookup.network import MAX_ANALYSES
from .lookup.prefixes import LONGEST_BATCH_WORD
from .lookup.pronunciation import Pronouncer, as_ipa
from .lookup.stems import root_order
from .lookup.tables import SHIPPED_GRAMMAR, Tables, read_tables
from .units import apostrophes, dictionary, guessing, joined, lenient, numbers, symbols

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
        return self._analyze_all(cleaned, guess, lenient)

    def _analyze_all(self, cleaned: list[str], guess: bool, lenient: bool) -> list[list[Analysis]]:
        words = list(dict.fromkeys(cleaned))
        if len(words) < _SMALLEST_BATCH:
            found = list(map(self._known, words))
        else:
            starts = range(0, len(words), _LARGEST_BATCH)
            found = [
                each for at in starts for each in self._known_all(words[at : at + _LARGEST_BATCH])
            ]
        if guess or lenient:
            found = [
                known
                if known and word.islower() and not lenient
                else self._extended(word, known, guess, lenient)
                for word, known in zip(words, found, strict=True)
            ]
        if len(words) == len(cleaned):
            return found
        return list(map(list.copy, map(dict(zip(words, found, strict=True)).__getitem__, cleaned)))

    def _known_all(self, words: list[str]) -> list[list[Analysis]]:
        """What `_known` gives. Plain words, and names with an apostrophe, are walked together."""
        # What is left after the strip is no Roman numeral.
        plain = [
            w if w.isalpha() and len(w) <= LONGEST_BATCH_WORD and w.strip("IVX") else ""
            for w in words
        ]
        found = self._walker.analyze(plain)
        missing = list(compress(count(), map(not_, found)))
        others = (words[index] for index in missing if not plain[index])
        names = [w for w in others if len(w) <= LONGEST_BATCH_WORD and _NAME.fullmatch(w)]
        spellings = [lower(word).replace("'", "") for word in names]
        walked = (
            dict(zip(names, self._walker.by_letters(names, spellings), strict=True))
            if names
            else {}
        )
        for index in missing:
            word = words[index]
            found[index] = (
                self._unlisted(word) if plain[index] else self._known(word, walked.get(word))
            )
        return found

    def pronounce(self, analysis: Analysis, ipa: bool = False) -> str:
        sampa = self._pronouncer.sampa(analysis)
        return as_ipa(sampa) if ipa else sampa

    @cached_property
    def _pronouncer(self) -> Pronouncer:
        return Pronouncer(self.tables, lambda word: bool(self.analyze(word)))

    @cached_property
    def _walker(self) -> BatchWalker:
        return BatchWalker(self.tables)

    def _known(self, word: str, walked: list[Analysis] | None = None) -> list[Analysis]:
        """`walked` are the readings of a name without its apostrophe, if a batch found them."""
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
            return _in_order(apostrophes.lookup(tables, word, walked))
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
    for stem in map(stem_of, analyses):
        if stem.name and len(stem.surface) >= len(word.rpartition("'")[0] or word):
            return True
    return False


def _in_order(analyses: list[Analysis]) -> list[Analysis]:
    if len(analyses) < 2:
        return analyses
    return _distinct(
        sorted(analyses, key=lambda a: (root_order(a.root), _ending_order(ending_of(a))))
    )


def _ending_order(ending: Ending) -> tuple[object, ...]:
    return ending.order, len(ending.path), ending.path


def _distinct(analyses: list[Analysis]) -> list[Analysis]:
    if len(analyses) < 2:
        return analyses
    first: dict[str, Analysis] = {}
    for analysis in analyses:
        first.setdefault(str(analysis), analysis)
    return list(first.values())[:MAX_ANALYSES]
