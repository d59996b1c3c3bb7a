"""From a lexicon entry to its stems: the root is run through the compiled rules."""

import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

from ...annotation import Stem
from ...errors import suggestion
from ...lexicon import Entry
from ...storage import Array
from ...text import lower, without_circumflex
from .phonology import DEAD, EDGE, Phonology, Spelling
from .readings import Readings

Properties = tuple[str, ...]

_compiled = cache(re.compile)


class Property(NamedTuple):
    name: str
    parts_of_speech: list[str]
    mark: str
    pattern: str
    meaning: str


class Guess(NamedTuple):
    rank: int
    last: str  # the root's last letter
    pos: str
    properties: Properties
    pattern: re.Pattern[str]  # that the root must match


@lru_cache(1 << 10)
def _with_default(properties: Properties, default: str, unless: Properties) -> Properties:
    given = {name.partition("=")[0] for name in properties}
    return (
        (*properties, default)
        if given.isdisjoint((default.partition("=")[0], *unless))
        else properties
    )


class Roots:
    def __init__(
        self, lines: Mapping[str, list[Any]], phonology: Phonology, entries: Array
    ) -> None:
        self.lines, self.phonology, self.entries = lines, phonology, entries
        self.readings = Readings(lines, phonology.letters)
        self.properties = [
            Property(name, pos.split(), *rest) for name, pos, *rest in lines["PROPERTY"]
        ]
        self.parts_of_speech = list(dict.fromkeys(pos for pos, _ in lines["START"]))
        self._spellings = lru_cache(1 << 12)(self._spell)
        self._states = lru_cache(1 << 14)(self._entry_states)
        self.states_after = lru_cache(1 << 14)(self._states_after)
        self._defaults: dict[str, list[tuple[str, re.Pattern[str], tuple[str, ...]]]] = {}
        for pos, name, pattern, unless in lines["DEFAULT"]:
            self._defaults.setdefault(pos, []).append(
                (name, _compiled(pattern), tuple(unless.split()))
            )
        self._unchanged = lru_cache(1 << 15)(self._state_if_unchanged)
        self.guessable = lru_cache(1 << 8)(self._guessable)
        self._guessed = [
            (pos, tuple(names.split()), _compiled(pattern))
            for pos, names, pattern in lines["GUESS"]
        ]
        self.marks = lru_cache(1 << 10)(self._marks)
        self.start_lines = lru_cache(1 << 10)(self._start_lines)
        self.any_noun = lru_cache(1 << 4)(self._any_noun)
        self.read_as = lru_cache(1 << 10)(self._read_as)

    def complete(self, entry: Entry) -> Properties:
        """The entry's properties with the defaults filled in."""
        return self.with_defaults(entry.root, entry.pos, entry.properties)

    def with_defaults(self, root: str, pos: str, properties: Properties) -> Properties:
        for default, pattern, unless in self._defaults.get(pos, ()):
            if pattern.search(root):
                properties = _with_default(properties, default, unless)
        return properties

    def stems(self, entry: Entry, guessed: bool = False) -> list[Stem]:
        properties = self.complete(entry)
        if "derived" in properties and not self.start_lines(entry.pos, properties):
            return []
        written = lower(entry.stem or entry.root)
        states: dict[str, list[int]] = {}
        for sound in self._sounds(written, entry.pronunciation, "abbreviation" in properties):
            marks = self.marks(entry.pos, properties)
            for letters, state in self.phonology.extend(self._spellings(sound), marks):
                # Where sound and spelling differ, the spelling never changes.
                if sound == written or letters.startswith(sound):
                    surface = written + letters[len(sound) :] if sound != written else letters
                    states.setdefault(surface, []).extend(
                        self._states(entry.pos, properties, state)
                    )
        stresses = [int(each[-1]) for each in properties if each.startswith("stress=")]
        reading = entry.pronunciation.partition(" ")[0]
        name = "proper" in properties
        apostrophe = "abbreviation" in properties or not written[-1].isalpha()
        return [
            Stem(
                entry.root,
                variant,
                tuple(dict.fromkeys(found)),
                name,
                apostrophe,
                guessed,
                reading or surface * (variant != surface),
                stresses[0] if stresses else 0,
            )
            for surface, found in states.items()
            if found and surface
            for variant in dict.fromkeys((surface, without_circumflex(surface)))
        ]

    def _any_noun(self, properties: Properties) -> Stem:
        entry = Entry(self.readings.any_syllable[0], "Noun", properties)
        return self.stems(entry, guessed=True)[0]

    def _read_as(self, pos: str, properties: Properties, sounds: str) -> list[Stem]:
        """Only the sound of a number bears on its suffixes, so any digit can stand for it."""
        return self.stems(Entry("0", pos, properties, sounds))

    def _start_lines(self, pos: str, properties: Properties) -> list[int]:
        """The numbers of the START lines that a root with these properties takes."""
        has = {*properties, *(name.partition("=")[0] for name in properties)}
        return [
            number
            for number, (own, conditions) in enumerate(self.lines["START"])
            if own == pos
            # A derived word is no root, except by a line that asks for one.
            and ("derived" not in has or "derived" in conditions.split())
            and all(
                (test.lstrip("!") in has) != test.startswith("!") for test in conditions.split()
            )
        ]

    def faults(self, entry: Entry) -> Iterator[str]:
        """Why an entry cannot mean what it says."""
        if entry.pos not in self.parts_of_speech:
            nearest = suggestion(entry.pos, self.parts_of_speech)
            yield f"unknown part of speech '{entry.pos}'{nearest}"
            return
        valid = self.property_names()
        stem = without_circumflex(lower(entry.stem or entry.root))
        for name in entry.properties:
            general = (name, name.partition("=")[0] + "=*")
            own = [
                p for p in self.properties if p.name in general and entry.pos in p.parts_of_speech
            ]
            if name not in valid:
                yield f"unknown property '{name}'{suggestion(name, valid)}"
            elif not own:
                yield f"'{name}' does not apply to the part of speech {entry.pos}"
            elif not _compiled(own[0].pattern).search(stem):
                yield f"'{name}' cannot apply to '{entry.stem or entry.root}' ({own[0].meaning})"
        if "compound" in entry.properties and not entry.stem:
            yield "a compound needs its form without the possessive in the stem column"

    @cache  # noqa: B019 (a grammar lives as long as the process)
    def property_names(self) -> list[str]:
        tested = [
            x.lstrip("!") for _, tests in self.lines["START"] for x in tests.split() if "=" in x
        ]
        return sorted({*tested, *(p.name for p in self.properties if not p.name.endswith("*"))})

    def guesses(self, root: str) -> list[Entry]:
        """The entries that an unknown root might have, likeliest first."""
        return [
            Entry(root, pos, own) for pos, own, pattern in self._guessed if pattern.search(root)
        ]

    def _guessable(self, letter: str) -> list[Guess]:
        """What an unknown root might be whose last letter is written as this one."""
        return [
            Guess(rank, last, pos, properties, pattern)
            for last in self.phonology.underlying(letter)
            for rank, (pos, properties, pattern) in enumerate(self._guessed)
            if last == letter or properties or pos == "Verb"
        ]

    def states_along(self, letters: str) -> list[int]:
        """The rules' state before each letter, if none of the letters before it changes."""
        first = self.phonology.choices(0, EDGE)[0][1]
        return list(accumulate(self.readings.as_letters(letters), self._unchanged, initial=first))

    def _state_if_unchanged(self, state: int, letter: str) -> int:
        return dict(reversed(self.phonology.choices(state, letter))).get(letter, state)

    def _states_after(
        self, state: int, last: str, letter: str, pos: str, properties: Properties
    ) -> tuple[int, ...]:
        """Where the network takes over from a root whose last letter is written as `letter`."""
        if letter not in self.phonology.letters:
            last = letter = self.readings.as_letters(letter)
        spellings = self.phonology.extend([("", state)], [last, *self.marks(pos, properties)])
        return tuple(
            each
            for spelt, end in spellings
            if spelt == letter
            for each in self._states(pos, properties, end)
        )

    def syllables(self, sound: str) -> list[int]:
        """Where the vowel of each syllable ends."""
        return [found.end() for found in _compiled(self.lines["SYLLABLE"][0][0]).finditer(sound)]

    def _sounds(self, written: str, pronunciation: str, abbreviation: bool) -> list[str]:
        if pronunciation:
            return [self.readings.as_word(each) for each in pronunciation.split()]
        sound = self.readings.as_word(written)
        if not _compiled(self.lines["SYLLABLE"][0][0]).search(sound):
            return self.readings.by_letters(written) or self.readings.any_syllable
        return [sound, *self.readings.by_letters(written)] if abbreviation else [sound]

    def _marks(self, pos: str, properties: Properties) -> list[str]:
        return [
            p.mark
            for p in self.properties
            if p.mark and p.name in properties and pos in p.parts_of_speech
        ]

    def _spell(self, sound: str) -> list[Spelling]:
        if not sound:
            return self.phonology.choices(0, EDGE)
        return self.phonology.extend(self._spellings(sound[:-1]), sound[-1])

    def _entry_states(self, pos: str, properties: Properties, state: int) -> list[int]:
        found = self.entries[self.start_lines(pos, properties), state].tolist()
        return [entry for entry in found if entry != DEAD]
