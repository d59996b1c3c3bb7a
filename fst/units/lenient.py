"""Words typed without Turkish letters, and spoken forms."""

from ...annotation import Analysis, Ending, Stem
from ...annotation.analysis import ending_of, stem_of
from ...annotation.ending import needs_apostrophe
from ...text import lower
from ..lookup.tables import Tables
from ..spelling import cased_like, written
from .unit import Unit, in_order

_LOOSE = {"c": "ç", "g": "ğ", "i": "ı", "o": "ö", "s": "ş", "u": "ü"}


class Lenient(Unit):
    """Each reading carries its standard spelling. Names come up only if nothing else does."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        typed = lower(word.replace("I", "i")).replace("'", "")
        pairs = [
            (stem_of(each), ending_of(each))
            for each in self.by_letters(word, typed, loose=_LOOSE, spoken=True)
            if word.find("'") in (-1, len(stem_of(each).surface)) and not stem_of(each).nonstandard
        ]
        fitting = [(stem, ending) for stem, ending in pairs if _fits(word, stem, ending)]
        readings = [
            Analysis(word, stem, ending, cased_like(word, spelling))
            for stem, ending in fitting or [each for each in pairs if len(each[0].surface) > 3]
            for spelling in _standard(self.tables, stem, ending)[:1]
        ]
        return in_order(readings)


def _fits(word: str, stem: Stem, ending: Ending) -> bool:
    if stem.name and not word[0].isupper():
        return False
    return needs_apostrophe(stem, ending) == ("'" in word)


def _standard(tables: Tables, stem: Stem, ending: Ending) -> list[str]:
    if not ending.spoken:
        return [written(stem, ending)]
    return sorted(
        written(other, standard)
        for other in tables.stems.of_root(stem.root)
        for state in other.states
        for standard in tables.network.spell(state, ending.tags)
    )
