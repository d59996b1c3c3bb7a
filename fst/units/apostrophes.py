"""Names with an apostrophe before their suffixes."""

from ...annotation.analysis import Analysis, ending_of, stem_of
from ...annotation.ending import Ending
from ...annotation.pieces import Stem
from ...lexicon import Entry
from ...text.letters import capitalize, lower, without_circumflex
from ..lookup.tables import Tables
from .unit import Unit, in_order

COMMON, PROPER = "+Noun", "+Noun+Prop"


class Apostrophes(Unit):
    """A name of the lexicon, or a common noun that serves as one, and its suffixes."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        if "'" not in word:
            return []
        base, _, tail = word.rpartition("'")
        if not base or not tail:
            return []
        tail = lower(tail)
        readings = self._cut_before(word, base, tail)
        for respelt in (without_circumflex(base), base.replace("I", "i")):
            if not readings and respelt != base:
                readings = self._cut_before(word, respelt, tail)
        if base[0].isupper():
            readings = self._as_names(word, base, tail, readings) or readings
        return in_order(readings)

    def _cut_before(self, word: str, base: str, tail: str) -> list[Analysis]:
        readings = self.by_letters(word, lower(base) + tail)
        return [each for each in readings if _has_cut(ending_of(each), len(tail))]

    def _as_names(
        self, word: str, base: str, tail: str, readings: list[Analysis]
    ) -> list[Analysis]:
        marked = [each for each in readings if stem_of(each).name or stem_of(each).apostrophe]
        whole = [each for each in marked if len(stem_of(each).surface) == len(base)]
        if not whole:
            whole = self.attach(word, name_stems(self.tables, base), tail)
        if len(marked) == len(readings):
            return whole + marked
        notations = set(map(str, marked))
        common = [each for each in readings if str(each) not in notations]
        names = [as_proper_noun(self.tables, a) for a in common if can_be_name(a, len(tail))]
        return whole + marked + names


def name_stems(tables: Tables, base: str) -> list[Stem]:
    """A common root as a name, which keeps its spelling before a vowel: Ocak'a, but Saat'e.

    There are none if the letters are no root, or are a name already.
    """
    stems = tables.stems.spelt(lower(base))
    if any(stem.name for stem in stems):
        return []
    harmonies = [
        ("front",) if "front" in stem.properties else ()
        for stem in stems
        if stem.root == stem.surface
    ]
    entries = [Entry(capitalize(lower(base)), "Noun", each) for each in dict.fromkeys(harmonies)]
    return [stem for entry in entries for stem in tables.roots.stems(entry)]


def _has_cut(ending: Ending, from_end: int) -> bool:
    """Whether a suffix begins this many letters from the end."""
    left = len(ending.surface)
    for step in ending.steps:
        if left == from_end:
            return True
        left -= len(step.surface)
    return False


def can_be_name(analysis: Analysis, from_end: int) -> bool:
    """A common noun that heads a name keeps its plural and possessive: Meclisi'nde."""
    ending = ending_of(analysis)
    inside = len(ending.surface) - from_end
    return ending.morphs[0].tags == COMMON and inside in (0, named_part(ending))


def named_part(ending: Ending) -> int:
    """How many letters of the ending belong to the name of an institution."""
    letters = 0
    for morph in ending.overt:
        if "named" not in morph.flags:
            break
        letters += len(morph.surface)
    return letters


def as_proper_noun(tables: Tables, analysis: Analysis) -> Analysis:
    """The analysis of a common noun, with the root and the tags of a name."""
    stem = stem_of(analysis)
    name = stem.renamed(capitalize(stem.root), stem.surface, True, stem.guessed)
    return Analysis(analysis.word, name, tables.network.retagged(ending_of(analysis), PROPER))
