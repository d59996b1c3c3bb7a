"""Unknown loans, whose suffixes follow a sound that their spelling does not show: storyde."""

import re

from ...annotation.analysis import Analysis
from ...annotation.pieces import Stem
from ...lexicon import Entry
from ...once import once
from ..lookup.tables import Tables
from .guessing import MAX_GUESSES, UnknownRoot
from .unit import Unit

_SHORTEST_ROOT, _SHORTEST_ENDING = 4, 2


class UnknownLoan(Unit):
    """The usual guesses, after those of a foreign-looking root that they could not make."""

    def __init__(self, tables: Tables) -> None:
        super().__init__(tables)
        self._usual = UnknownRoot(tables)

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        guesses = self._usual.read(word, found)
        if not (word.isalpha() and word.islower()):
            return guesses
        for end in reversed(self.network.ending_starts(word)):
            root = word[:end]
            if _SHORTEST_ROOT <= end <= len(word) - _SHORTEST_ENDING and self._foreign.search(root):
                if any(each.root == root for each in guesses):
                    break
                stem = Stem(root, root, self._any_sound, False, False, True)
                readings = self.attach(word, [stem], word[end:])
                if loans := list({str(a): a for a in readings if len(a.groups) == 1}.values()):
                    return [*(loans + guesses[:-1])[: MAX_GUESSES - 1], guesses[-1]]
        return guesses

    @once
    def _foreign(self) -> re.Pattern[str]:
        roots = self.tables.roots
        return roots.pattern("|".join(each for (each,) in roots.lines.get("LOAN", ())) or "(?!)")

    @once
    def _any_sound(self) -> tuple[int, ...]:
        roots = self.tables.roots
        sounds = " ".join(roots.readings.any_syllable)
        stems = roots.stems(Entry("loan", "Noun", (), sounds))
        return tuple(state for stem in stems for state in stem.states)
