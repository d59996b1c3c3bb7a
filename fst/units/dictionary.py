"""Words that are a root of the lexicon and its suffixes."""

from ...annotation.analysis import Analysis, ending_of, stem_of
from ...annotation.ending import needs_apostrophe
from ...text.letters import lower, without_circumflex
from .unit import Unit, in_order

_SHORTEST_NAME = 4  # that is still read when it lacks its apostrophe


class Dictionary(Unit):
    """The word as it is spelt. A name needs its capital."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        return in_order(_best(self.by_letters(word, lower(word), word[0].isupper())))


class Respelt(Unit):
    """Without circumflexes that the lexicon lacks; or with I as the capital of i, in a name."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        plain = without_circumflex(word)
        capital = word[0].isupper()
        readings = _best(self.by_letters(word, lower(plain), capital)) if plain != word else []
        if not readings and capital and "I" in word:
            dotted = self.by_letters(word, lower(word.replace("I", "i")))
            readings = _best([each for each in dotted if stem_of(each).name])
        return in_order(readings)


def _best(readings: list[Analysis]) -> list[Analysis]:
    """A name may lack its apostrophe, but only if the word has no other reading."""
    for analysis in readings:
        if needs_apostrophe(stem_of(analysis), ending_of(analysis)):
            break
    else:
        return readings
    return [each for each in readings if not needs_apostrophe(stem_of(each), ending_of(each))] or [
        each
        for each in readings
        if not stem_of(each).apostrophe and len(stem_of(each).surface) >= _SHORTEST_NAME
    ]
