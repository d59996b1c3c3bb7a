"""Importing Zemberek's dictionary files, whose lines are like `kitap [P:Noun; A:Voicing]`."""

import os
import re
from collections.abc import Iterator

from ..errors import error_at
from ..text import lower, normalize, read_lines
from .entry import Entry
from .names import bare_root

_LINE = re.compile(r"(\S+)(?:\s+\[([^][]*)\])?")
_PARTS_OF_SPEECH = {name: name for name in ("Noun", "Adj", "Verb", "Interj", "Dup", "Conj", "Det")}
_PARTS_OF_SPEECH |= {"Adv": "Adverb", "Abbrv": "Noun", "Prop": "Noun"}
_CLOSED = ("Pron", "Postp", "Ques", "Num", "Punc")
_PROPERTIES = {
    "Voicing": "voicing",
    "LastVowelDrop": "drop",
    "Doubling": "doubling",
    "InverseHarmony": "front",
    "Aorist_A": "aorist=Ar",
    "Aorist_I": "aorist=Hr",
    "NounConsInsert_n": "possessed",
    "NoSuffix": "bare",
    "Time": "time=ki",
}
# Where Zemberek assumes voicing, unless a line has one of the attributes below.
_VOICED_BY_DEFAULT = re.compile(r"[aeıioöuüâîû].*[aeıioöuüâîû].*[pçtk]$|nk$|og$")
_NO_DEFAULT = frozenset({"NoVoicing", "InverseHarmony"})
_HIGH_LAST_VOWEL = re.compile(r"[ıiuü][^aeıioöuü]$")


def read_zemberek(path: str | os.PathLike[str]) -> Iterator[Entry]:
    """The open classes. Pronouns and the like are skipped: the grammar has paradigms for them."""
    for number, raw in enumerate(read_lines(path), 1):
        text = normalize(raw.strip())
        if not text or text.startswith(("##", "# ")):
            continue
        line = _LINE.fullmatch(text)
        if not line:
            raise error_at(path, number, f"expected a word and [attributes], found '{text[:60]}'")
        fields = {
            key.strip(): [value.strip() for value in values.split(",")]
            for key, _, values in (field.partition(":") for field in (line[2] or "").split(";"))
        }
        default = "Verb" if re.fullmatch(r"[^A-ZÇĞİÖŞÜ].*m[ae]k", line[1]) else "Noun"
        pos, *minor = fields.get("P", [default])
        if pos in _PARTS_OF_SPEECH:
            yield _entry(line[1], pos, [*minor, *fields.get("A", [])], fields, f"{path}:{number}")
        elif pos not in _CLOSED:
            raise error_at(path, number, f"unknown part of speech '{pos}'")


def _entry(
    word: str, given: str, attributes: list[str], fields: dict[str, list[str]], origin: str
) -> Entry:
    pos = _PARTS_OF_SPEECH[given]
    root = bare_root(word, pos)
    properties = {_PROPERTIES[name] for name in attributes if name in _PROPERTIES}
    stem = ""
    if "CompoundP3sg" in attributes and "Roots" in fields and pos == "Noun":
        stem = fields["Roots"][0].replace("-", "")
        properties.add("compound")
    if given == "Abbrv":
        properties.add("abbreviation")
    elif root[0].isupper() and (pos != "Noun" or "NoQuote" in attributes):
        root = lower(root)  # such as Türkçe: capitalised, but inflected as a common word
    regular = root[0].islower() and given != "Abbrv" and _NO_DEFAULT.isdisjoint(attributes)
    if regular and pos != "Verb" and _VOICED_BY_DEFAULT.search(stem or root):
        properties.add("voicing")
    if pos != "Noun":
        properties.discard("time=ki")
    if pos == "Verb":
        properties.discard("front")
    if pos in ("Interj", "Conj", "Det", "Dup", "Adverb"):
        properties &= {"front"} if pos == "Adverb" else set()
    if root[0].isupper() or not re.search("[pçtkg]$", stem or root):
        properties.discard("voicing")
    if not _HIGH_LAST_VOWEL.search(stem or root):
        properties.discard("drop")
    return Entry(root, pos, tuple(sorted(properties)), fields.get("Pr", [""])[0], stem, origin)
