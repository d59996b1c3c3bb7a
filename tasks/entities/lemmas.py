"""The lemma of an entity: its bare name, in standard spelling."""

from functools import lru_cache
from pathlib import Path

from ...annotation import Analysis, Batch, Candidate, Ending, Word
from ...storage.tables import table
from ...text import capitalize, fold, lower, lower_name, to_ascii, upper
from ...text.wordlists import wordlist
from .labels import Mention
from .names import plain

_TYPES = {
    name: (capitals == "yes", suffixes)
    for name, capitals, suffixes, _ in table(Path(__file__).with_name("types.tsv"))
}
_UNITS = {plain(unit): unit for unit, _ in table(Path(__file__).with_name("units.tsv"))}
_POSSESSED = frozenset({"P3sg", "P3pl"})
_LONGEST_ACRONYM = 4


def is_name(label: str) -> bool:
    """Whether entities of this type are names, and not dates, amounts or titles."""
    return label not in _TYPES or _TYPES[label][0]


def lemma_of(batch: Batch, mention: Mention) -> str:
    """The words are joined as they were typed, but with single spaces."""
    first, end, label = mention
    words, chosen = batch.words, batch.chosen
    if end - first == 1:
        return _spelt(words[first], chosen[first], label, "alone", words[first].form.islower())
    letters = "".join(batch.forms[first:end])
    recased = letters.islower() or letters.isupper()  # the typist's capitals say nothing
    lemma = _spelt(words[first], chosen[first], label, "first", recased)
    for token in range(first + 1, end):
        is_apart = batch.ends[token] - len(batch.forms[token]) > batch.ends[token - 1]
        place = "last" if token == end - 1 else "inner"
        lemma += " " * is_apart + _spelt(words[token], chosen[token], label, place, recased)
    return lemma


@lru_cache(1 << 13)
def _spelt(word: Word, number: int, label: str, place: str, recased: bool) -> str:
    capitals, suffixes = _TYPES.get(label) or _TYPES["ORG"]
    is_last = place in ("last", "alone")
    if place == "last" and not capitals:
        for root in (word.form.partition("'")[0], *(row.stem.root for row in word.rows)):
            if unit := _UNITS.get(plain(root)):
                return unit
    if not is_last and not recased and not word.rows[number].flags:
        return word.form
    analysis = word[_as_name(word, number, label, place) if capitals else number]
    text = bare_name(analysis, suffixes, place == "last") if is_last else analysis.standard
    if not recased:
        return text
    stem, small = analysis.stem, lower_name(text)
    if place == "inner" and small in wordlist("links in names"):
        return small
    if stem.name and not stem.guessed and to_ascii(fold(text)) == to_ascii(fold(stem.root)):
        return stem.root if capitals or stem.root.isupper() or word.count == 1 else small
    if not stem.guessed:
        small = lower(text)
    elif capitals and _is_acronym(text):
        return upper(text)
    return capitalize(small) if capitals else small


def _is_acronym(text: str) -> bool:
    has_vowel = not set("aeıioöuü").isdisjoint(lower(text))
    return len(text) <= _LONGEST_ACRONYM and (text.isupper() or not has_vowel)


def _as_name(word: Word, number: int, label: str, place: str) -> int:
    """The reading that suits a name. The tagger chose its own without knowing that it is one."""
    chosen = word.rows[number]

    def fitness(other: int) -> tuple[bool, ...]:
        row = word.rows[other]
        is_listed = row.stem.name and not row.stem.guessed
        is_head = place == "last" and label != "PERSON"
        tags = row.ending.groups[-1]
        return (
            is_head and row.stem.root == chosen.stem.root and not _POSSESSED.isdisjoint(tags),
            is_listed and not row.ending.surface and not (is_head and chosen.ending.surface),
            is_listed and not is_head and row.ending.surface == chosen.ending.surface,
            is_listed and place == "alone",
            other == number,
        )

    return max(range(word.count), key=fitness) if word.count > 1 else number


def bare_name(analysis: Analysis, suffixes: str, has_modifier: bool) -> str:
    """The last word of a name, which keeps the plural and the possessive that make it a head."""
    text, row = analysis.standard, analysis.row
    name, apostrophe, tail = text.rpartition("'")
    kept = _kept(row.ending, has_modifier)
    if apostrophe and name:
        if len(tail) > len(row.ending.surface):  # O'Brien
            return text
        if suffixes != "after derivations" or not kept:
            return name
        return text[: len(text) - len(row.ending.surface)] + kept
    if kept == row.ending.surface or not text.endswith(_like(text, row.ending.surface)):
        return text
    if suffixes == "of names" and analysis.word[0].isupper() and not row.stem.name:
        return text
    whole = row.stem.surface + kept if kept else _citation(row)
    return _like(text, whole, text[: len(text) - len(row.ending.surface)])


def _citation(row: Candidate) -> str:
    """The root, unless the stem is another word's abbreviation or a spelt number."""
    root, surface = row.stem.root, row.stem.surface
    return root if to_ascii(fold(root))[:2] == to_ascii(fold(surface))[:2] else surface


def _like(text: str, letters: str, typed: str = "") -> str:
    """The letters in the case of the text. The beginning that they share stays as it was typed."""
    if text.isupper():
        letters = upper(letters)
    shared = 0
    while shared < min(len(typed), len(letters)) and fold(typed[shared]) == fold(letters[shared]):
        shared += 1
    return typed[:shared] + letters[shared:]


@lru_cache(1 << 12)
def _kept(ending: Ending, is_head: bool) -> str:
    """The letters of the ending that are part of the name, spelt as at the end of a word."""
    if ending.morphs[0].tags.startswith("+Verb") and ending.pos == "Verb":
        return ending.surface  # Getir and Yemeksepeti are no verbs here
    letters = kept = ""
    for morph in ending.morphs:
        is_inflection = "inflection" in morph.flags or morph.tags.endswith(("Since", "Rel"))
        if is_inflection and morph.surface and not (is_head and "named" in morph.flags):
            break
        if "^DB+Verb+Zero" in morph.tags:
            break
        if morph.surface:
            kept, letters = letters + morph.citation, letters + morph.surface
    return kept
