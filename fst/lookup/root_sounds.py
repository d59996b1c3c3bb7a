"""What a root's spelling leaves out: its stress, its long vowels and its palatal l.

For each of the three, the first source that speaks counts: the root's own properties, the lists
in lexicon/sounds, then the SOUND patterns of the grammar.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...annotation import Analysis, Stem
from ...lexicon import SHIPPED_ROOTS, read_entries
from ...text.letters import fold
from .roots import Roots

KINDS = ("stress", "long", "palatal")

LISTS = [
    SHIPPED_ROOTS.parent / "sounds" / name
    for name in ("wiktionary.tsv", "common.tsv", "personal-names.tsv")
]
# Roots that may be compounds. In the less certain kinds, a short word turns up by chance.
_SHORTEST_FIRST_PART = {"compound": 2, "guessed": 3, "proper": 4}


class _Pattern(NamedTuple):
    kind: str
    parts_of_speech: list[str]  # none means any
    conditions: list[str]
    pattern: re.Pattern[str]

    def applies(self, pos: str, properties: Sequence[str]) -> bool:
        return pos in (self.parts_of_speech or [pos]) and all(
            (name.lstrip("!") in properties) != name.startswith("!") for name in self.conditions
        )


class RootSounds:
    """Finds the letters of a stem that are stressed, long or palatal."""

    def __init__(self, roots: Roots, analyze: Callable[[str], list[Analysis]]) -> None:
        self._roots, self._analyze = roots, analyze
        self._patterns = [
            _Pattern(kind, pos.split(), conditions.split(), roots.pattern(pattern))
            for kind, pos, conditions, pattern in roots.lines.get("SOUND", ())
        ]
        self._listed: dict[tuple[str, str], list[Sequence[str]]] = {}
        for path in LISTS:
            for entry in read_entries(path):
                self._listed.setdefault((entry.root, entry.pos), []).append(entry.properties)

    def marked(self, stem: Stem, pos: str, spoken: str) -> dict[str, set[int]]:
        """For each of `KINDS`, the places in `spoken`, the stem's letters as they are read."""
        properties = [*stem.properties, *["proper"] * stem.name, *["guessed"] * stem.guessed]
        sources = [properties, *self._listed.get((stem.root, pos), ())]
        # Patterns describe the root. A stem differs from it only at its end: kitab, ağz.
        root = self._roots.readings.as_word(stem.root)
        letters = root if root.startswith(spoken[:-2]) else spoken
        found = {}
        for kind in KINDS:
            if values := next(filter(None, (_values(each, kind) for each in sources)), None):
                found[kind] = self._stated(kind, values, spoken)
            else:
                found[kind] = self._by_rule(kind, letters, pos, properties)
            found[kind] = {at for at in found[kind] if self._can_be(kind, spoken[at : at + 1])}
        return found

    def _can_be(self, kind: str, letter: str) -> bool:
        return letter == "l" if kind == "palatal" else bool(self._roots.syllables(letter))

    def _stated(self, kind: str, values: list[str], spoken: str) -> set[int]:
        if kind == "palatal":
            return set() if "none" in values else set(range(len(spoken)))
        ends = self._roots.syllables(spoken)
        return {end - 1 for number, end in enumerate(ends, 1) if str(number) in values}

    def _by_rule(self, kind: str, letters: str, pos: str, properties: Sequence[str]) -> set[int]:
        if kind == "stress":
            for name, shortest in _SHORTEST_FIRST_PART.items():
                if name in properties and (first := self._first_part(letters, shortest)):
                    return {self._roots.syllables(first)[-1] - 1}
        places = [
            match.end() - 1
            for each in self._patterns
            if each.kind == kind and each.applies(pos, properties)
            for match in each.pattern.finditer(letters)
        ]
        return set(places[:1] if kind == "stress" else places)

    def _first_part(self, letters: str, shortest: int) -> str:
        """The first of two words that make up the letters. The most even cut is the likeliest."""
        cuts = range(shortest, len(letters) - 2)
        for cut in sorted(cuts, key=lambda at: abs(len(letters) - 2 * at)):
            first, second = letters[:cut], letters[cut:]
            is_headword = any(fold(each.lemma) == fold(first) for each in self._analyze(first))
            is_noun = any(each.pos in ("Noun", "Adj") for each in self._analyze(second))
            if is_headword and is_noun and self._roots.syllables(first):
                return first
        return ""


def _values(properties: Sequence[str], kind: str) -> list[str]:
    return [each.partition("=")[2] for each in properties if each.partition("=")[0] == kind]
