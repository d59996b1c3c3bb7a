"""From a lexicon entry to its stems: the root is run through the compiled rules."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from typing import Any, NamedTuple

from ...annotation import Stem
from ...errors import suggestion
from ...lexicon import Entry
from ...text.letters import lower, without_circumflex
from ...text.names import lower_name
from .phonology import DEAD, EDGE, Phonology
from .readings import Readings
from .stems import NONSTANDARD

Properties = tuple[str, ...]


class Property(NamedTuple):
    """A PROPERTY line of the grammar."""

    name: str
    parts_of_speech: list[str]
    mark: str
    pattern: str
    meaning: str


class Roots:
    """What the grammar says about roots.

    `entries[line, state]` is the state of the network in which a root goes on, by its START line
    and the rules' state after it.
    """

    def __init__(
        self, lines: Mapping[str, list[Any]], phonology: Phonology, entries: memoryview
    ) -> None:
        if entries.shape != (len(lines["START"]), len(phonology.moves)):
            raise ValueError("the ways into the suffix network have the wrong shape")
        self.lines, self.phonology, self.entries = lines, phonology, entries
        self.readings = Readings(lines, phonology.letters)
        self.properties = [
            Property(name, pos.split(), *rest) for name, pos, *rest in lines["PROPERTY"]
        ]
        self.parts_of_speech = list(dict.fromkeys(pos for pos, _ in lines["START"]))
        self.guessable = [
            (pos, tuple(names.split()), re.compile(pattern))
            for pos, names, pattern in lines["GUESS"]
        ]
        self._syllable = re.compile(lines["SYLLABLE"][0][0])
        self._defaults: dict[str, list[tuple[str, re.Pattern[str], set[str]]]] = {}
        for pos, name, pattern, unless in lines["DEFAULT"]:
            default = (name, re.compile(pattern), {name.partition("=")[0], *unless.split()})
            self._defaults.setdefault(pos, []).append(default)
        # Each of these reads all of the grammar's lines, and roots are of a few hundred kinds.
        self.marks = lru_cache(1 << 10)(self._marks)
        self.start_lines = lru_cache(1 << 10)(self._start_lines)
        self._states = lru_cache(1 << 12)(self._states_of)
        self._spelt = lru_cache(1 << 8)(partial(phonology.extend, [("", 0)]))
        self.noun = lru_cache(1 << 10)(self._noun)  # a name comes with one suffix after another
        self.read_as = lru_cache(1 << 10)(self._read_as)

    def complete(self, entry: Entry) -> Properties:
        """The entry's properties with the defaults filled in."""
        return self.with_defaults(str(entry.root), str(entry.pos), tuple(entry.properties))

    def with_defaults(self, root: str, pos: str, properties: Properties) -> Properties:
        """These properties, and those that the root has by default."""
        for default, pattern, rivals in self._defaults.get(pos, ()):
            if pattern.search(root) and rivals.isdisjoint(_names_of(properties)):
                properties = (*properties, default)
        return properties

    def any_default(self, pos: str) -> re.Pattern[str]:
        """What a root matches if `with_defaults` may give it a property."""
        patterns = [pattern for _, pattern, _ in self._defaults.get(pos, ())]
        if any(each.groups or each.flags != re.UNICODE for each in patterns):
            return re.compile("")  # flags and numbered groups do not survive being joined
        return re.compile("|".join(each.pattern for each in patterns) or r"\A(?!)")

    def stems(self, entry: Entry, guessed: bool = False) -> list[Stem]:
        """The spellings of an entry's root. Those of a misspelling have the standard root."""
        properties = self.complete(entry)
        if "derived" in properties and not self.start_lines(entry.pos, properties):
            return []
        written = lower_name(entry.stem or entry.root)
        dotless = lower(entry.stem or entry.root)  # what lookup makes of a foreign I: ıntel
        name = "proper" in properties
        apostrophe = "abbreviation" in properties or not written[-1].isalpha()
        reading = entry.pronunciation.partition(" ")[0]
        return [
            Stem(
                entry.standard or entry.root,
                variant,
                tuple(dict.fromkeys(states)),
                name,
                apostrophe,
                guessed,
                changed or reading or surface * (variant != surface),
                (*properties, NONSTANDARD) if entry.standard else properties,
            )
            for (surface, changed), states in self._spellings(entry, written, properties).items()
            if states and surface
            for variant in dict.fromkeys(
                (surface, without_circumflex(surface), surface.replace(written, dotless))
            )
        ]

    def _noun(
        self, root: str, properties: Properties, sounds: str = "", guessed: bool = False
    ) -> list[Stem]:
        """The stems of a noun that the lexicon lacks."""
        return self.stems(Entry(root, "Noun", properties, sounds), guessed)

    def _spellings(
        self, entry: Entry, written: str, properties: Properties
    ) -> dict[tuple[str, str], list[int]]:
        """The network's states after each spelling, with its sound if only that has changed."""
        found: dict[tuple[str, str], list[int]] = {}
        marks = self.marks(entry.pos, properties)
        for sound in self._sounds(written, entry.pronunciation, "abbreviation" in properties):
            for letters, state in self._spelt((EDGE, *sound, *marks)):
                if letters.startswith(sound):
                    spelling = written + letters[len(sound) :], ""
                elif "proper" in properties:  # Sinop'u is said with a b, and written with a p
                    spelling = written, letters
                elif sound == written:
                    spelling = letters, ""
                else:  # where sound and spelling differ, the spelling never changes
                    continue
                found.setdefault(spelling, []).extend(self._states(entry.pos, properties, state))
        return found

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
            elif not re.search(own[0].pattern, stem):
                yield f"'{name}' cannot apply to '{entry.stem or entry.root}' ({own[0].meaning})"
        if "compound" in entry.properties and not entry.stem:
            yield "a compound needs its form without the possessive in the stem column"

    def declared(self, entry: Entry) -> Entry:
        """The entry without the properties that this grammar does not allow it."""
        alone = (replace(entry, properties=(name,)) for name in entry.properties)
        kept = tuple(each.properties[0] for each in alone if not any(self.faults(each)))
        return entry if kept == entry.properties else replace(entry, properties=kept)

    def property_names(self) -> list[str]:
        """The properties that an entry may have, sorted."""
        return self._property_names

    @cached_property
    def _property_names(self) -> list[str]:
        tested = [
            x.lstrip("!") for _, tests in self.lines["START"] for x in tests.split() if "=" in x
        ]
        return sorted({*tested, *(p.name for p in self.properties if not p.name.endswith("*"))})

    def guesses(self, root: str) -> list[Entry]:
        """The entries that an unknown root might have, likeliest first."""
        return [
            Entry(root, pos, own) for pos, own, pattern in self.guessable if pattern.search(root)
        ]

    def states_after(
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

    def pattern(self, text: str) -> re.Pattern[str]:
        """A pattern of the grammar in which V is any vowel and C any other letter."""
        vowel = self._syllable.pattern
        return re.compile(text.replace("C", "(?:(?!V).)").replace("V", f"(?:{vowel})"))

    def syllables(self, sound: str) -> list[int]:
        """Where the vowel of each syllable ends."""
        return [found.end() for found in self._syllable.finditer(sound)]

    def _sounds(self, written: str, pronunciation: str, abbreviation: bool) -> list[str]:
        if pronunciation:
            return [self.readings.as_word(each) for each in pronunciation.split()]
        sound = self.readings.as_word(written)
        if not self._syllable.search(sound):
            return self.readings.by_letters(written) or self.readings.any_syllable
        return [sound, *self.readings.by_letters(written)] if abbreviation else [sound]

    def _marks(self, pos: str, properties: Properties) -> list[str]:
        return [
            p.mark
            for p in self.properties
            if p.mark and p.name in properties and pos in p.parts_of_speech
        ]

    def _states_of(self, pos: str, properties: Properties, state: int) -> list[int]:
        found = [self.entries[line, state] for line in self.start_lines(pos, properties)]
        return [entry for entry in found if entry != DEAD]


@lru_cache(1 << 10)
def _names_of(properties: Properties) -> frozenset[str]:
    return frozenset(each.partition("=")[0] for each in properties)
