"""The entries that a root might have had instead of its own."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..fst.lookup.tables import Tables
from ..lexicon import Entry
from ..text import lower

_COMPOUND = "compound"
_POSSESSED = re.compile(r"(\w{4,})(\w)[ıiuü]")  # long enough for two words and a possessive


class Rival(NamedTuple):
    """An entry that differs from another in one respect, which `kind` names."""

    kind: str
    entry: Entry


def rivals(tables: Tables, entry: Entry) -> list[Rival]:
    """Each valid entry that one changed property, or another view of a compound, leads to."""
    found = [*_by_property(tables, entry), *_by_compounding(tables, entry)]
    return [each for each in found if not any(tables.roots.faults(each.entry))]


def pronunciations(tables: Tables, entry: Entry) -> list[Rival]:
    """The name with its last syllable read in each way that suffixes can tell apart."""
    vowel = tables.roots.lines["SYLLABLE"][0][0]
    opening = re.sub(f"(?:{vowel})+(?:(?!{vowel}).)*$", "", lower(entry.root))
    return [
        Rival("pronunciation", replace(entry, pronunciation=opening + syllable))
        for syllable in tables.roots.lines["ANY"][0][0].split()
    ]


def _by_property(tables: Tables, entry: Entry) -> Iterator[Rival]:
    """The grammar's INFER lines name the properties that spelling does not predict."""
    held = tables.roots.complete(entry)
    for pos, usual, rare in tables.roots.lines["INFER"]:
        for name in f"{usual} {rare}".split() if pos == entry.pos else ():
            kind, has_value, _ = name.partition("=")
            others = tuple(each for each in entry.properties if each.partition("=")[0] != kind)
            if name not in held:
                yield Rival(kind, replace(entry, properties=(*others, name)))
            elif not has_value:
                yield Rival(kind, replace(entry, properties=others))


def _by_compounding(tables: Tables, entry: Entry) -> Iterator[Rival]:
    """A compound as a plain noun, and a plain noun as a stem with a possessive."""
    root = entry.root
    if _COMPOUND in entry.properties:
        yield Rival(_COMPOUND, Entry(root, entry.pos))
    elif entry.pos == "Noun" and not entry.stem and (parts := _POSSESSED.fullmatch(root)):
        opening, consonant = parts.groups()
        if consonant == "s":
            yield Rival(_COMPOUND, Entry(root, entry.pos, (_COMPOUND,), stem=opening))
        for letter in tables.roots.phonology.underlying(consonant):
            properties = (_COMPOUND,) if letter == consonant else (_COMPOUND, "voicing")
            yield Rival(_COMPOUND, Entry(root, entry.pos, properties, stem=opening + letter))
