"""The readings of a word in standard spelling. A unit is a function that gives one kind of them."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import pairwise

from ...annotation import Candidate, Stem
from ...text.letters import capitalize, lower, without_circumflex
from ..lookup.tables import Tables
from ..lookup.walk import MARKS, best, in_order, marks_of, together
from .apostrophes import with_apostrophe
from .shapes import number_stems, shaped

Unit = Callable[[Tables, str], list[Candidate]]

_STOP_BEFORE_SUFFIX = re.compile(r"([^\W\d_]{2,})\.('[^\W\d_]+|(?<=[A-Z]\.))")
_GLOTTAL_STOP = re.compile(r"([^\W\d_]{2,})'([aeıiuüâîû].*)")
_IZAFET = re.compile(r"([^\W\d_]+'[^\W\d_]+)-[ıiuüIİUÜ]")


def listed(tables: Tables, word: str) -> list[Candidate]:
    """A root of the lexicon and its suffixes, as they are spelt."""
    return list(tables.network.standard(tables.stems, [word])[0].rows)


def respelt(tables: Tables, word: str) -> list[Candidate]:
    """Without circumflexes that the lexicon lacks; or with I as the capital of i, in a name."""
    plain = without_circumflex(word)
    rows = listed(tables, plain) if plain != word else []
    if not rows and "I" in word and word[0].isupper():
        dotted = tables.read(lower(word.replace("I", "i")))
        return in_order(best([row for row in dotted if row.stem.name]))
    return rows


def inner_capital(tables: Tables, word: str) -> list[Candidate]:
    """A name whose own spelling begins with a small letter: iPhone."""
    rows = _first((listed, with_apostrophe), tables, capitalize(word))
    return [row for row in rows if row.stem.name and word.startswith(row.stem.root)]


def spelt_number(tables: Tables, word: str) -> list[Candidate]:
    """Number words with no space between them: dörtyüzkırk."""
    letters = lower(word)
    if not (cuts := tables.stems.numerals.cuts(letters)):
        return []
    rows = [
        row
        for end in cuts
        for row in _joined(letters[:end], tables.read(letters[end:]))
        if row.ending.groups[0][0] == "Num" and _is_one_number(tables, row.stem.root)
    ]
    return in_order(rows)


def stray_mark(tables: Tables, word: str) -> list[Candidate]:
    """A word with a mark that standard spelling leaves out: TL.'ye, TCK., san'at, Kur'an-ı."""
    if "." not in word and not ("'" in word and ("-" in word or word.islower())):
        return []
    units = listed, with_apostrophe
    if parts := _STOP_BEFORE_SUFFIX.fullmatch(word):
        return [row for row in _first(units, tables, parts[1] + parts[2]) if row.stem.apostrophe]
    if parts := _IZAFET.fullmatch(word):
        return _first(units, tables, parts[1])
    # In a word with a capital, the apostrophe more likely follows an unknown name.
    parts = _GLOTTAL_STOP.fullmatch(word) if word.islower() else None
    if parts and not _first(units, tables, word):
        rows = _first(units, tables, parts[1] + parts[2])
        return [row for row in rows if len(row.stem.surface) > len(parts[1])]
    return []


def hyphenated(tables: Tables, word: str) -> list[Candidate]:
    """Anything, a hyphen, and a word: e-postaya. It inflects as its last part."""
    first, hyphen, last = word.rpartition("-")
    if not first or not last[:1].isalpha() or "'" in first:
        return []
    return in_order(_joined(first + hyphen, standard(tables, last)))


# After `listed`, the first unit that finds something answers. It is asked only about a word that
# has one of its marks; `marks_of` says what they mean.
UNITS: Mapping[Unit, Sequence[str]] = {
    respelt: ("circumflex", "I"),
    inner_capital: ("inner capital",),
    spelt_number: ("letters",),
    stray_mark: ("apostrophe", "sign"),
    shaped: ("apostrophe", "sign", "digit"),
    with_apostrophe: ("apostrophe",),
    hyphenated: ("sign",),
}


@cache
def _units_for(marks: int) -> list[Unit]:
    return [unit for unit, own in UNITS.items() if any(marks & MARKS[mark] for mark in own)]


def standard(tables: Tables, word: str, rows: list[Candidate] | None = None) -> list[Candidate]:
    """The strict readings of a word that is not empty. XIV is a number whatever else it is.

    `rows` are what `listed` gives, if that is known already.
    """
    marks, rows = marks_of(word), listed(tables, word) if rows is None else rows
    rows = rows or _first(_units_for(marks), tables, word)
    if not marks & MARKS["Roman"]:
        return rows
    return together(rows, in_order(tables.network.attach(number_stems(tables, word), "")))


def prefixed(stem: Stem, first: str) -> Stem:
    """The stem with more letters in front of it."""
    root = (first if stem.name or stem.apostrophe else lower(first)) + stem.root
    return stem.renamed(root, lower(first) + stem.surface, stem.name, stem.guessed)


def _first(units: Sequence[Unit], tables: Tables, word: str) -> list[Candidate]:
    for unit in units:
        if rows := unit(tables, word):
            return rows
    return []


def _joined(first: str, last_part: list[Candidate]) -> list[Candidate]:
    return [Candidate(prefixed(row.stem, first), row.ending) for row in last_part]


def _is_one_number(tables: Tables, root: str) -> bool:
    """Each word multiplies the one before it or fills its zeros: not birbir or onon."""
    values = map(tables.roots.readings.values.get, tables.stems.numerals.split(root))
    return all(not a or not b or _may_follow(a, b) for a, b in pairwise(values))


def _may_follow(before: int, value: int) -> bool:
    if value == 100:
        return 1 < before < 10 or before > 100
    return len(str(value)) < len(str(before)) or (value > 100 and before <= 100)
