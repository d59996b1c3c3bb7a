"""Loose letters, spoken suffixes, misspelt roots, and names without capital or apostrophe."""

import re
from collections.abc import Iterable
from itertools import islice, product

from ...annotation import Candidate, Ending, Stem
from ...annotation.notation import flags_of
from ...text.letters import fold, lower
from ..lookup.habits import Habits
from ..lookup.tables import Tables
from ..lookup.walk import LooseWalker, as_typed, in_letters_of, in_order, spelling_of
from ..spelling import cased_like, unusualness, written
from .guessing import Guesser, name_stems
from .standard import prefixed, standard

_OF_KEYBOARD = flags_of(("ascii", "dot"))
_MOST_SPELLINGS = 64  # of the letters after a number, a hyphen or an unknown name
_LAST_LETTERS = re.compile(r"(.*[\d'-])([^\W\d_]+)")


def retyped(row: Candidate, spelling: str, deviations: Iterable[str]) -> Candidate:
    """The row as a reading of another word, which deviates in these further ways."""
    return Candidate(row.stem, row.ending, spelling, tuple(sorted({*row.deviations, *deviations})))


def misspelt(tables: Tables, word: str) -> list[Candidate]:
    """A word whose root the lexicon lists as a misspelling: orjinal, herşey."""
    rows = [
        _corrected(tables, word, row)
        for row in tables.read(lower(word).replace("'", ""), spoken=True)
        if row.stem.nonstandard and not row.ending.spoken
        if word[0].isupper() or not row.stem.name
        if "'" not in word or (row.needs_apostrophe and word.find("'") == len(row.stem.surface))
    ]
    return in_order(rows)


class LooseLetters(LooseWalker):
    """The kernel reads loose letters itself, and hands the other rows of its walk to these methods.

    A word that is typed loosely has the very candidates that it has when it is typed properly.
    """

    def __init__(self, tables: Tables, habits: Habits, guesser: Guesser) -> None:
        super().__init__(guesser, habits)
        self.tables, self.habits, self._with_name = tables, habits, guesser.with_name

    def exactly(self, word: str) -> list[Candidate]:
        """The strict readings."""
        return self._with_name(word, self._standard(word))

    def _standard(self, word: str) -> list[Candidate]:
        return standard(self.tables, word)

    def _restated(self, word: str, row: Candidate) -> list[Candidate]:
        """A misspelt stem or a spoken ending. Its standard spelling is generated from the tags."""
        stem, ending = row.stem, row.ending
        if "'" in word and word.find("'") != len(stem.surface):
            return []
        slips = [*self.slips(word, spelling_of(word, row)), *["spoken"] * ending.spoken]
        if stem.nonstandard:
            reading = _corrected(self.tables, word, row)
            return [retyped(reading, reading.spelling, slips)]
        standards = _spellings(self.tables, stem.root, ending.tags)
        # After some stems the spoken ending is the standard one: okuyacak.
        if not standards or stem.surface + ending.surface in [
            a.surface + b.surface for a, b in standards
        ]:
            return []
        usual = min(standards, key=lambda each: unusualness(*each))
        return [retyped(row, cased_like(word, written(*usual)), slips)]

    def _names(
        self, word: str, walked: list[Candidate], others: list[Candidate]
    ) -> list[Candidate]:
        """Those that are no mere namesakes of the lemmas of `others`."""
        lemmas = {fold(row.lemma_in(word)) for row in others}
        return [
            retyped(
                row,
                cased_like(word, written(row.stem, row.ending)),
                ["name", *self.slips(word, spelling_of(word, row))],
            )
            for row in walked
            if fold(row.lemma_in(word)) not in lemmas
        ]

    def _in_parts(self, word: str) -> list[Candidate]:
        """Either side of a hyphen may lack its Turkish letters: Turk-Yunan, saga-sola."""
        first, _, last = word.partition("-")
        if not first.isalpha() or not last.replace("'", "").isalpha():
            return []
        spellings = map("-".join, product(self._restored(first), self._restored(last)))
        return [row for one in spellings if one != word for row in self.spelt(word, one)]

    def _restored(self, part: str) -> list[str]:
        strict = self._standard(part)
        others = [x.spelling for x in self.loosely(part, strict) if not x.flags & ~_OF_KEYBOARD]
        return list(dict.fromkeys([part] * bool(strict) + others)) or [part]

    def _with_other_ending(self, word: str) -> list[Candidate]:
        """No stem of the lexicon begins 3'uncu, sosyo-kulturel or Mbeki'nin."""
        parts = _LAST_LETTERS.fullmatch(word)
        if not parts:
            return []
        base, typed = parts[1], as_typed(parts[2])
        options = [letter + self.habits.loose.get(letter, "") for letter in typed]
        tails = ["".join(each) for each in islice(product(*options), _MOST_SPELLINGS)]
        spellings = [base + in_letters_of(parts[2], tail) for tail in tails]
        rows = [row for one in spellings if one != word for row in self.spelt(word, one)]
        if rows or spellings == [word] or not (base[0].isupper() and base.endswith("'")):
            return rows
        stems = next(name_stems(self.tables, base[:-1]))
        for tail, spelling in zip(tails, spellings, strict=True):
            if guesses := self.tables.network.attach(stems, tail):
                slips = self.slips(word, spelling)
                return [retyped(row, spelling, slips) for row in guesses if slips]
        return []


def _spellings(tables: Tables, root: str, tags: str) -> list[tuple[Stem, Ending]]:
    stems = tables.stems.of_root(root)
    return [
        (s, ending) for s in stems for at in s.states for ending in tables.network.spell(at, tags)
    ]


def _corrected(tables: Tables, word: str, row: Candidate) -> Candidate:
    """The reading of a misspelt stem, with the stem and the ending of the standard spelling."""
    wrong, typed = row.stem, row.ending
    first, space, last = wrong.root.rpartition(" ")  # of several words, the last one inflects
    stem, ending = min(
        [
            (prefixed(stem, first + space), own)
            for stem, own in _spellings(tables, last, typed.tags)
        ],
        key=lambda each: (each[1].surface != typed.surface, unusualness(*each)),
        # The standard words may not have these tags in the lexicon, as with `ya da`.
        default=(wrong.renamed(wrong.root, lower(wrong.root), wrong.name, False), typed),
    )
    return Candidate(stem, ending, cased_like(word, written(stem, ending)), ("misspelling",))
