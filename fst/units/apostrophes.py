"""Names with an apostrophe before their suffixes."""

from functools import lru_cache
from itertools import accumulate

from ...annotation import Candidate, Ending, Stem
from ...text.letters import capitalize, lower, without_circumflex
from ..lookup.tables import Tables
from ..lookup.walk import in_order

COMMON, PROPER = "+Noun", "+Noun+Prop"


def with_apostrophe(tables: Tables, word: str) -> list[Candidate]:
    """A name of the lexicon, or a common noun that serves as one, and its suffixes."""
    base, _, tail = word.rpartition("'")
    if not base or not tail:
        return []
    tail = lower(tail)
    rows = _cut_before(tables, base, tail)
    for respelt in () if rows else (without_circumflex(base), base.replace("I", "i")):
        if not rows and respelt != base:
            rows = _cut_before(tables, respelt, tail)
    if base[0].isupper():
        rows = _as_names(tables, base, tail, rows) or rows
    return in_order(rows)


def _cut_before(tables: Tables, base: str, tail: str) -> list[Candidate]:
    """The readings in which a suffix begins where the tail does."""
    return [
        row
        for row in tables.read(lower(base) + tail)
        if len(row.ending.surface) == len(tail) or len(tail) in _tails(row.ending)
    ]


@lru_cache(1 << 10)
def _tails(ending: Ending) -> list[int]:
    """How far each suffix begins from the end."""
    return list(accumulate(len(morph.surface) for morph in reversed(ending.morphs)))


def _as_names(tables: Tables, base: str, tail: str, rows: list[Candidate]) -> list[Candidate]:
    marked = [row for row in rows if row.stem.name or row.stem.apostrophe]
    whole = [row for row in marked if len(row.stem.surface) == len(base)]
    whole = whole or tables.network.attach(name_stems(tables, base), tail)
    if len(marked) == len(rows):
        return whole + marked
    notations = {row.notation for row in marked}
    common = [row for row in rows if row.notation not in notations]
    return whole + marked + [as_proper_noun(row) for row in common if can_be_name(row, len(tail))]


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
    name = capitalize(lower(base))
    return [stem for own in dict.fromkeys(harmonies) for stem in tables.roots.noun(name, own)]


def can_be_name(row: Candidate, from_end: int) -> bool:
    """A common noun that heads a name keeps its plural and possessive: Meclisi'nde."""
    inside = len(row.ending.surface) - from_end
    return row.ending.morphs[0].tags == COMMON and (not inside or inside == named_part(row.ending))


def named_part(ending: Ending) -> int:
    """How many letters of the ending belong to the name of an institution."""
    letters = 0
    for morph in ending.overt:
        if "named" not in morph.flags:
            break
        letters += len(morph.surface)
    return letters


def as_proper_noun(row: Candidate) -> Candidate:
    """The reading of a common noun, with the root and the tags of a name."""
    stem = row.stem
    name = stem.renamed(capitalize(stem.root), stem.surface, True, stem.guessed)
    return Candidate(name, _of_name(row.ending))


@lru_cache(1 << 10)
def _of_name(ending: Ending) -> Ending:
    first, *rest = ending.morphs
    return Ending((first._replace(tags=PROPER), *rest), ending.path)
