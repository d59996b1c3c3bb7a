"""Words whose root the lexicon lists as a misspelling: orjinal, herşey."""

from ...annotation import Analysis
from ...annotation.analysis import ending_of, stem_of
from ...annotation.ending import needs_apostrophe
from ...text import lower
from ..lookup.tables import Tables
from ..spelling import cased_like, unusualness, written
from .joined import prefixed
from .unit import Unit, in_order


class Misspelling(Unit):
    """Each reading has the standard root, lemma and spelling."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        readings = self.by_letters(word, lower(word).replace("'", ""), spoken=True)
        return in_order([corrected(self.tables, each) for each in readings if _fits(each)])


def _fits(analysis: Analysis) -> bool:
    stem, ending, word = stem_of(analysis), ending_of(analysis), analysis.word
    if not stem.nonstandard or ending.spoken or (stem.name and not word[0].isupper()):
        return False
    return "'" not in word or (
        needs_apostrophe(stem, ending) and word.find("'") == len(stem.surface)
    )


def corrected(tables: Tables, analysis: Analysis) -> Analysis:
    """The analysis of a misspelt stem, with the stem and the ending of the standard spelling."""
    word, wrong, typed = analysis.word, stem_of(analysis), ending_of(analysis)
    first, space, last = wrong.root.rpartition(" ")  # of several words, the last one inflects
    spellings = [
        (prefixed(stem, first + space), ending)
        for stem in tables.stems.of_root(last)
        for state in stem.states
        for ending in tables.network.spell(state, typed.tags)
    ]
    # The standard words may not have these tags in the lexicon, as with `ya da`.
    plain = wrong.renamed(wrong.root, lower(wrong.root), wrong.name, False)
    stem, ending = min(
        spellings,
        key=lambda each: (each[1].surface != typed.surface, unusualness(*each)),
        default=(plain, typed),
    )
    return Analysis(word, stem, ending, cased_like(word, written(stem, ending)), ("misspelling",))
