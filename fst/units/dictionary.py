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
    """Correct spellings, or failing those, the slips that edited text has too."""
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
    slips = [_slips(analysis, word[0].isupper()) for analysis in found]
    least = min(slips, default=0)
    return [a for a, count in zip(found, slips, strict=True) if count == least <= 1]


def _is_name(analysis: Analysis) -> bool:
    return stem_of(analysis).name


def _slips(analysis: Analysis, capital: bool) -> int:
    """A name may lack its capital or its apostrophe. Lacking both, it would match too much."""
    stem = stem_of(analysis)
    short = len(stem.surface) < SHORTEST_NAME
    if stem.name and not capital:
        return 1 + (short or bool(ending_of(analysis).surface))
    return 1 + (short or stem.apostrophe) if needs_apostrophe(stem, ending_of(analysis)) else 0
