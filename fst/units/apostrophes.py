"""Names with an apostrophe before their suffixes."""

from functools import lru_cache
from itertools import accumulate

from ...annotation import Analysis, Ending, Stem
from ...annotation.analysis import ending_of, stem_of
from ...lexicon import Entry
from ...text import capitalize, lower, without_circumflex
from ..lookup.tables import Tables
from .dictionary import attach, by_letters

COMMON, PROPER = "+Noun", "+Noun+Prop"


def lookup(tables: Tables, word: str, walked: list[Analysis] | None = None) -> list[Analysis]:
    """`walked` are the readings of the word's letters, if they are at hand."""
    base, _, tail = word.rpartition("'")
    if not base or not tail:
        return []
    tail = lower(tail)
    found = []
    for spelling in dict.fromkeys((base, without_circumflex(base), base.replace("I", "i"))):
        if walked is None or spelling != base:
            walked = by_letters(tables, word, lower(spelling) + tail)
        found = [a for a in walked if _has_cut(a, len(tail))]
        if found:
            break
    if not base[0].isupper():
        return found
    marked = [a for a in found if stem_of(a).name or stem_of(a).apostrophe]
    whole = [a for a in marked if len(stem_of(a).surface) == len(base)]
    if not whole and _is_common_root(tables, base):
        # As a name, the root keeps its spelling before a vowel: Ocak'a.
        whole = attach(tables, word, name_stems(tables, base), tail)
    if len(marked) == len(found):
        return [*whole, *marked]
    notations = set(map(str, marked))
    names = [
        as_proper_noun(a) for a in found if str(a) not in notations and can_be_name(a, len(tail))
    ]
    return [*whole, *marked, *names] or found


def name_stems(tables: Tables, root: str) -> list[Stem]:
    return tables.roots.stems(Entry(capitalize(lower(root)), "Noun"))


def _is_common_root(tables: Tables, base: str) -> bool:
    stems = tables.stems.spelt(lower(base))
    return any(stem.root == stem.surface for stem in stems) and not any(s.name for s in stems)


def _has_cut(analysis: Analysis, from_end: int) -> bool:
    """Whether a suffix begins this many letters from the end."""
    ending = ending_of(analysis)
    lengths = (len(morph.surface) for morph in reversed(ending.overt))
    return len(ending.surface) == from_end or from_end in accumulate(lengths)


def can_be_name(analysis: Analysis, from_end: int) -> bool:
    """A common noun that heads a name keeps its plural and possessive: Meclisi'nde."""
    ending = ending_of(analysis)
    inside = len(ending.surface) - from_end
    return ending.morphs[0].tags == COMMON and inside in (0, named_part(ending))


def named_part(ending: Ending) -> int:
    """How many letters of the ending belong to the name of an institution."""
    letters = 0
    for morph in ending.morphs:
        if morph.surface and "named" not in morph.flags:
            break
        letters += len(morph.surface)
    return letters


def as_proper_noun(analysis: Analysis) -> Analysis:
    stem = stem_of(analysis)._replace(root=capitalize(analysis.root), name=True)
    return Analysis(analysis.word, stem, _as_proper(ending_of(analysis)))


@lru_cache(1 << 12)
def _as_proper(ending: Ending) -> Ending:
    morphs = (ending.morphs[0]._replace(tags=PROPER), *ending.morphs[1:])
    return Ending(morphs, PROPER + ending.tags.removeprefix(COMMON), ending.surface, ending.path)
