"""Unknown roots. They take their suffixes through the same rules and network as known ones."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING

from ...annotation import Candidate, Stem
from ...errors import CekimError
from ...text import capitalize, lower, lower_name
from ..lookup.roots import Properties, Roots
from ..lookup.tables import Tables
from ..lookup.walk import ACRONYM, NAME, GuessWalker, in_order, together
from .apostrophes import as_proper_noun, can_be_name
from .standard import prefixed

if TYPE_CHECKING:
    from ..lookup.walk import GuessedKind

MAX_GUESSES = 8

_SHORTEST_ROOT, _SHORTEST_PREFIXED = 3, 4
_SHORTEST_TERM = 9  # letters; a shorter word with a capital is a name, whatever its shape
_BARE = ("bare", "common")


class Guesser(GuessWalker):
    """Roots of a few kinds end in few ways, so what follows from those is kept."""

    def __init__(self, tables: Tables) -> None:
        super().__init__(tables.network, tables.stems)
        self._tables, self._roots, self._network = tables, tables.roots, tables.network
        self._kinds = lru_cache(1 << 8)(partial(_kinds_ending_in, tables.roots))
        self._model = lru_cache(None)(partial(_model_noun, tables))
        self._states_after = lru_cache(1 << 13)(tables.roots.states_after)
        self._with_defaults = tables.roots.with_defaults

    def whole(self, word: str) -> list[Candidate]:
        """The reading of last resort: a noun without suffixes."""
        return [self.unsuffixed(word, word, _BARE)]

    def as_name(self, word: str) -> list[Candidate]:
        """The word up to its apostrophe, or all of it, as a name."""
        if "'" in word and 0 < word.rfind("'") < len(word) - 1:
            base, _, tail = word.rpartition("'")
            for stems in name_stems(self._tables, base):
                if rows := self._network.attach(stems, lower(tail)):
                    return together(rows[:1], rows)
        return [self.unsuffixed(word, capitalize(word), _name_properties(word))]

    def unknown(self, word: str) -> list[Candidate]:
        """The readings of an unknown word, likeliest first.

        One leaves it whole, unless the word shows where its root ends.
        """
        capital = word[0].isupper()
        if not word.isalpha():
            return self.as_name(word) if capital or "'" in word else self.whole(word)
        letters, rules = lower_name(word), self._roots.phonology
        cuts = self._network.ending_starts(letters)
        states = rules.states_along(rules.opening, self._roots.readings.as_letters(letters))
        guesses = self.ranked(word, letters, cuts, states)
        if not capital or len(letters) >= _SHORTEST_TERM:
            sure = together(self._prefixed(letters), self._shaped(letters, cuts, guesses))
            if sure:
                names = [row for row in guesses if row.stem.name]
                return together(self.as_name(word) if capital else sure, sure + names, MAX_GUESSES)
        best = together(guesses[:1], guesses, MAX_GUESSES - 1)
        if capital:
            name, *rest = rows = together(self.as_name(word), best)
            return [name, *self._loans(letters, cuts, rows), *rest][:MAX_GUESSES]
        *rest, last = rows = together(best, self.whole(word))
        return [*(self._loans(letters, cuts, rows) + rest)[: MAX_GUESSES - 1], last]

    def _before_apostrophe(self, word: str, rows: list[Candidate]) -> list[Candidate]:
        return self._as_institution(word, len(word.rpartition("'")[2]), rows) or self.as_name(word)

    def _as_institution(self, word: str, tail: int, rows: list[Candidate]) -> list[Candidate]:
        """A derived noun that heads a name: Büyükelçiliği'ne."""
        letters = lower(word).replace("'", "")
        lemmas = [lemma for row in rows if (lemma := row.lemma_in(word)) != row.stem.root]
        return [
            as_proper_noun(row)
            for lemma in dict.fromkeys(lemmas)
            for entry in self._roots.guesses(lower(lemma))
            for stem in self._roots.stems(entry, guessed=True)
            if letters.startswith(stem.surface)
            for row in self._network.attach([stem], letters[len(stem.surface) :])
            if can_be_name(row, tail)
        ]

    def _prefixed(self, letters: str) -> list[Candidate]:
        """A known noun or adjective after a learned prefix: nöroçeşitlilik."""
        if not (prefix := self._prefix.match(letters)):
            return []
        rows = []
        for row in self._tables.read(letters[prefix.end() :]):
            is_common = not row.stem.name and not row.stem.apostrophe
            is_nominal = row.ending.groups[0][0] in ("Noun", "Adj")
            if is_common and is_nominal and len(row.stem.root) >= _SHORTEST_PREFIXED:
                stem = prefixed(row.stem, prefix[0])
                rows.append(
                    Candidate(stem.renamed(stem.root, stem.surface, False, True), row.ending)
                )
        return in_order(rows)

    def _shaped(self, letters: str, cuts: list[int], guesses: list[Candidate]) -> list[Candidate]:
        """The readings whose roots end as only loans do: tübüler is no plural of tübü."""
        roots = {row.stem.root for row in guesses} | {letters[:end] for end in cuts}
        shaped = {
            (root, pos) for pos, shape in self._shapes for root in filter(shape.search, roots)
        }
        if not shaped:
            return []
        rows = [row for row in guesses if (row.stem.root, row.ending.groups[0][0]) in shaped]
        for end in cuts:
            if (letters[:end], "Noun") in shaped and self._foreign.search(letters[:end]):
                rows += self._as_loan(letters, end)
        return together(rows[:1], rows)

    def _loans(self, letters: str, cuts: list[int], guesses: list[Candidate]) -> list[Candidate]:
        """The shortest foreign root whose suffixes follow a sound that is not spelt: storyde."""
        for end in reversed(cuts):
            root = letters[:end]
            if _SHORTEST_ROOT <= end < len(letters) and self._foreign.search(root):
                if any(row.stem.root == root for row in guesses):
                    break
                if rows := self._as_loan(letters, end):
                    return rows
        return []

    def _as_loan(self, letters: str, end: int) -> list[Candidate]:
        stem = Stem(letters[:end], letters[:end], self._any_sound, False, False, True)
        rows = self._network.attach([stem], letters[end:])
        return in_order([row for row in rows if not row.ending.derivations])

    @cached_property
    def _prefix(self) -> re.Pattern[str]:
        prefixes = [x for (line,) in self._roots.lines.get("PREFIX", ()) for x in line.split()]
        return re.compile("|".join(map(re.escape, sorted(prefixes, reverse=True))) or "(?!)")

    @cached_property
    def _shapes(self) -> list[tuple[str, re.Pattern[str]]]:
        lines = self._roots.lines.get("SHAPE", ())
        return [
            (pos, self._roots.pattern("|".join(pattern for own, pattern in lines if own == pos)))
            for pos in dict.fromkeys(pos for pos, _ in lines)
        ]

    @cached_property
    def _foreign(self) -> re.Pattern[str]:
        lines = self._roots.lines.get("LOAN", ())
        return self._roots.pattern("|".join(each for (each,) in lines) or "(?!)")

    @cached_property
    def _any_sound(self) -> tuple[int, ...]:
        stems = self._roots.noun("loan", (), " ".join(self._roots.readings.any_syllable))
        return tuple(state for stem in stems for state in stem.states)


def name_stems(tables: Tables, base: str) -> Iterator[list[Stem]]:
    """A name read as it is spelt or letter by letter, and then read in any way at all."""
    root, properties = capitalize(base), _name_properties(base)
    for sounds in ("", " ".join(tables.roots.readings.any_syllable)):
        yield tables.roots.noun(root, properties, sounds, guessed=True)


def _name_properties(name: str) -> Properties:
    return ACRONYM if name.isupper() else NAME


def _model_noun(tables: Tables, properties: Properties) -> Candidate:
    """With no suffix a root's sound does not matter, so any noun can be its model."""
    stems = tables.roots.noun(tables.roots.readings.any_syllable[0], properties)
    for row in tables.network.attach(stems[:1], ""):
        return row
    raise CekimError(f"the grammar gives a noun with the properties {' '.join(properties)} no form")


def _kinds_ending_in(roots: Roots, letter: str) -> list["GuessedKind"]:
    """What an unknown root might be whose last letter is written as this one."""
    return [
        (rank / 4, last, pos, properties, pattern.search, roots.any_default(pos).search)
        for last in roots.phonology.underlying(letter)
        for rank, (pos, properties, pattern) in enumerate(roots.guessable)
        if last == letter or properties or pos == "Verb"
    ]
