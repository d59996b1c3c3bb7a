"""Words that are a root of the lexicon and its suffixes."""

from collections.abc import Iterable

from ...annotation import Analysis, Stem
from ...annotation.analysis import ending_of, needs_apostrophe, stem_of
from ...text import lower, without_circumflex
from ..lookup.stems import SHORTEST_NAME
from ..lookup.tables import Tables


def attach(tables: Tables, word: str, stems: Iterable[Stem], tail: str) -> list[Analysis]:
    """The readings of a word as one of the stems followed by `tail`."""
    return [
        Analysis(word, stem, ending)
        for stem in stems
        for state in stem.states
        for ending in tables.network.endings(state, tail)
    ]


def by_letters(tables: Tables, word: str, letters: str) -> list[Analysis]:
    """The readings of lower-case letters, whatever capitals and apostrophes the word has."""
    endings = tables.network.endings
    # No suffix has anything but letters, so the stem must reach past the rest.
    shortest = 1 if letters.isalpha() else len(letters.rstrip(tables.network.letters)) or 1
    return [
        Analysis(word, stem, ending)
        for stem in tables.stems.beginning(letters, shortest=shortest)
        for state in stem.states
        for ending in endings(state, letters[len(stem.surface) :])
    ]


def lookup(tables: Tables, word: str) -> list[Analysis]:
    return _best(word, by_letters(tables, word, lower(word))) or respelt(tables, word)


def respelt(tables: Tables, word: str) -> list[Analysis]:
    """Without circumflexes that the lexicon lacks; or with I as the capital of i, in a name."""
    found = []
    if (plain := without_circumflex(word)) != word:
        found = _best(word, by_letters(tables, word, lower(plain)))
    if not found and "I" in word:
        dotted = by_letters(tables, word, lower(word.replace("I", "i")))
        found = _best(word, list(filter(_is_name, dotted)))
    return found


def _best(word: str, found: list[Analysis]) -> list[Analysis]:
    """A name needs its capital. It may lack its apostrophe if the word has no other reading."""
    if not found:
        return found
    found = found if word[0].isupper() else [each for each in found if not _is_name(each)]
    return [each for each in found if not needs_apostrophe(stem_of(each), ending_of(each))] or [
        each
        for each in found
        if not stem_of(each).apostrophe and len(stem_of(each).surface) >= SHORTEST_NAME
    ]


def _is_name(analysis: Analysis) -> bool:
    return stem_of(analysis).name
