"""Unknown roots. They take their suffixes through the same rules and network as known ones."""

import re
from collections.abc import Iterator
from functools import lru_cache, partial
from operator import itemgetter
from typing import NamedTuple

from ...annotation.analysis import Analysis, ending_of, new_analysis, stem_of
from ...annotation.ending import Ending
from ...annotation.pieces import Stem
from ...errors import CekimError
from ...lexicon import Entry
from ...text.letters import capitalize, lower
from ..lookup.network import Walk
from ..lookup.roots import Properties
from ..lookup.tables import Tables
from .apostrophes import as_proper_noun, can_be_name
from .unit import Unit

MAX_GUESSES = 8

_SHORTEST_ROOT = 3
_LONGEST_ENDING = 24
_NAME, _ACRONYM, _BARE = ("proper",), ("proper", "abbreviation"), ("bare", "common")

_Guess = tuple[float, str, Stem, Ending]  # with its cost and its notation


class _Kind(NamedTuple):
    """What an unknown root might be."""

    cost: float
    last: str  # the root's last letter, which a suffix may have changed
    pos: str
    properties: Properties
    pattern: re.Pattern[str]  # that the root must match


class Whole(Unit):
    """The reading of last resort: a noun without suffixes."""

    def __init__(self, tables: Tables, always: bool = False) -> None:
        super().__init__(tables, always)
        self._models: dict[Properties, Analysis] = {}

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        return [self.unsuffixed(word, word, _BARE)]

    def unsuffixed(self, word: str, root: str, properties: Properties) -> Analysis:
        """With no suffix the root's sound does not matter, so any noun can be its model."""
        if properties not in self._models:
            entry = Entry(self.tables.roots.readings.any_syllable[0], "Noun", properties)
            models = self.attach("", self.tables.roots.stems(entry)[:1], "")
            if not models:
                cause = f"a noun with the properties {' '.join(properties)} no form"
                raise CekimError(f"the grammar gives {cause}")
            self._models[properties] = models[0]
        model = self._models[properties]
        like = stem_of(model)
        stem = Stem(root, lower(word), like.states, like.name, like.apostrophe, True)
        return Analysis(word, stem, ending_of(model))

    def as_name(self, word: str) -> list[Analysis]:
        """The word up to its apostrophe, or all of it, as a name."""
        base, _, tail = word.rpartition("'")
        if base and tail:
            for stems in name_stems(self.tables, base):
                if readings := self.attach(word, stems, lower(tail)):
                    return _distinct(readings)
        return [self.unsuffixed(word, capitalize(word), _name_properties(word))]


class AlsoName(Whole):
    """A known word with a capital may be a name that the lexicon lacks."""

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        if not found or not word[0].isupper() or _has_name(word, found):
            return []
        return ("'" in word and self._as_institution(word, found)) or self.as_name(word)

    def _as_institution(self, word: str, found: list[Analysis]) -> list[Analysis]:
        """A derived noun that heads a name: Büyükelçiliği'ne."""
        roots, letters = self.tables.roots, lower(word).replace("'", "")
        return [
            as_proper_noun(self.tables, analysis)
            for lemma in dict.fromkeys([each.lemma for each in found if each.lemma != each.root])
            for entry in roots.guesses(lower(lemma))
            for stem in roots.stems(entry, guessed=True)
            if letters.startswith(stem.surface)
            for analysis in self.attach(word, [stem], letters[len(stem.surface) :])
            if can_be_name(analysis, len(word.rpartition("'")[2]))
        ]


class UnknownRoot(Whole):
    """The readings of an unknown word, likeliest first."""

    def __init__(self, tables: Tables, always: bool = False) -> None:
        super().__init__(tables, always)
        self._kinds = lru_cache(1 << 8)(partial(_kinds_ending_in, tables))
        self._states_after = lru_cache(1 << 14)(tables.roots.states_after)

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        capital = word[0].isupper()
        if not word.isalpha():
            return self.as_name(word) if capital or "'" in word else Whole.read(self, word, found)
        letters = lower(word)
        walk = Walk(self.network, letters)
        guesses = self._new_roots(word, letters, walk) + self._known_names(letters, walk)
        guesses.sort(key=itemgetter(0, 1))
        best = _distinct([new_analysis(word, stem, ending) for _, _, stem, ending in guesses])
        del best[MAX_GUESSES - 1 :]
        return _distinct(
            self.as_name(word) + best if capital else best + Whole.read(self, word, found)
        )

    def _known_names(self, letters: str, walk: Walk) -> list[_Guess]:
        """A name of the lexicon, typed without its capital."""
        guesses: list[_Guess] = []
        for stem in self.stems.beginning(letters):
            if (stem.name or stem.apostrophe) and len(stem.surface) > _SHORTEST_ROOT:
                guessed = stem.renamed(stem.root, stem.surface, stem.name, True)
                _add_guesses(guesses, guessed, -2, walk)
        return guesses

    def _new_roots(self, word: str, letters: str, walk: Walk) -> list[_Guess]:
        """The rules' state after each letter is worked out once, for every root that long."""
        roots = self.tables.roots
        states = roots.phonology.states_along(roots.readings.as_letters(letters))
        guesses: list[_Guess] = []
        for end in self.network.ending_starts(letters):
            if end < _SHORTEST_ROOT or len(letters) - end > _LONGEST_ENDING:
                break
            before, surface, letter = states[end - 1], letters[:end], letters[end - 1 : end]
            if word[0].isupper() and end < len(letters):
                entries = self._states_after(before, letter, letter, "Noun", _NAME)
                name = Stem(capitalize(word[:end]), surface, entries, True, False, True)
                _add_guesses(guesses, name, 0, walk)
            for cost, last, pos, properties, pattern in self._kinds(letter):
                root = surface if last == letter else letters[: end - 1] + last
                if pattern.search(root):
                    properties = roots.with_defaults(root, pos, properties)
                    entries = self._states_after(before, last, letter, pos, properties)
                    stem = Stem(root, surface, entries, "proper" in properties, False, True)
                    _add_guesses(guesses, stem, cost, walk)
        return guesses


def name_stems(tables: Tables, base: str) -> Iterator[list[Stem]]:
    """A name read as it is spelt or letter by letter, and then read in any way at all."""
    root, properties = capitalize(base), _name_properties(base)
    yield tables.roots.stems(Entry(root, "Noun", properties), guessed=True)
    anyhow = " ".join(tables.roots.readings.any_syllable)
    yield tables.roots.stems(Entry(root, "Noun", properties, anyhow), guessed=True)


def _name_properties(name: str) -> Properties:
    return _ACRONYM if name.isupper() else _NAME


def _has_name(word: str, analyses: list[Analysis]) -> bool:
    """Whether the word, up to any apostrophe, is already read as a name."""
    length = len(word.rpartition("'")[0] or word)
    for analysis in analyses:
        stem = stem_of(analysis)
        if stem.name and len(stem.surface) >= length:
            return True
    return False


def _kinds_ending_in(tables: Tables, letter: str) -> list[_Kind]:
    """What an unknown root might be whose last letter is written as this one."""
    return [
        _Kind(rank / 4, last, pos, properties, pattern)
        for last in tables.roots.phonology.underlying(letter)
        for rank, (pos, properties, pattern) in enumerate(tables.roots.guessable)
        if last == letter or properties or pos == "Verb"
    ]


def _add_guesses(guesses: list[_Guess], stem: Stem, cost: float, walk: Walk) -> None:
    for state in stem.states:
        walk.search(state, len(stem.surface))
    for ending in walk.found:
        guesses.append((cost + _cost(ending), stem.root + ending.tags, stem, ending))
    walk.found.clear()


def _cost(ending: Ending) -> float:
    """A long ending of few suffixes and few derivations is unlikely to be there by chance."""
    suffixes = len(ending.steps) - 1
    return 1.2 * suffixes + (ending.derivations + 1) - len(ending.surface)


def _distinct(analyses: list[Analysis]) -> list[Analysis]:
    first: dict[str, Analysis] = {}
    for analysis in analyses:
        first.setdefault(str(analysis), analysis)
    return list(first.values())
