"""What every unit has, and the one loop that asks the units about a word."""

from collections.abc import Iterable

from ...annotation.analysis import Analysis, ending_of, stem_of
from ...annotation.pieces import Stem
from ..lookup.network import MAX_ANALYSES, Loose, Walk
from ..lookup.tables import Tables


class Unit:
    """One source of analyses. It is asked only if the units before it found none, or `always`."""

    def __init__(self, tables: Tables, always: bool = False) -> None:
        self.tables = tables
        self.always = always
        self.stems = tables.stems
        self.network = tables.network

    def read(self, word: str, found: list[Analysis]) -> list[Analysis]:
        """This unit's distinct analyses of a word, in order. `found` are those of earlier units."""
        raise NotImplementedError

    def by_letters(
        self, word: str, letters: str, names: bool = True, loose: Loose = None, spoken: bool = False
    ) -> list[Analysis]:
        """The readings of lower-case letters, whatever capitals and apostrophes the word has.

        With `spoken`, spoken suffixes and misspelt stems are read too.
        """
        return self.stems.readings(word, Walk(self.network, letters, loose, spoken), names)

    def attach(self, word: str, stems: Iterable[Stem], tail: str) -> list[Analysis]:
        """The readings of a word as one of the stems followed by `tail`."""
        walk = Walk(self.network, tail)
        found: list[Analysis] = []
        for stem in stems:
            for state in stem.states:
                walk.search(state, 0)
                walk.move_to(found, word, stem)
        return found


def consult(units: list[Unit], word: str) -> list[Analysis]:
    """The analyses that the units give for a word that is not empty."""
    found: list[Analysis] = []
    for unit in units:
        if not found:
            found = unit.read(word, found)
        elif unit.always:
            for analysis in unit.read(word, found):
                if len(found) < MAX_ANALYSES and not is_among(analysis, found):
                    found.append(analysis)
    return found


def in_order(analyses: list[Analysis]) -> list[Analysis]:
    """The analyses with the longest root first, and each notation once. It sorts them in place."""
    if len(analyses) < 2:
        return analyses
    for index in range(1, len(analyses)):  # an insertion sort, as a word has two or three
        analysis = analyses[index]
        place = index
        while place > 0 and _precedes(analysis, analyses[place - 1]):
            analyses[place] = analyses[place - 1]
            place -= 1
        analyses[place] = analysis
    for index in range(len(analyses) - 1, 0, -1):
        if _agree(analyses[index], analyses[index - 1]):
            del analyses[index]
    return analyses if len(analyses) <= MAX_ANALYSES else analyses[:MAX_ANALYSES]


def _precedes(one: Analysis, other: Analysis) -> bool:
    if stem_of(one) is stem_of(other):
        return ending_of(one).precedes(ending_of(other))
    root = stem_of(one).root
    other_root = stem_of(other).root
    if len(root) != len(other_root):
        return len(root) > len(other_root)
    if root != other_root:
        return root < other_root
    return ending_of(one).precedes(ending_of(other))


def _agree(one: Analysis, other: Analysis) -> bool:
    ending, other_ending = ending_of(one), ending_of(other)
    same_tags = ending.derivations == other_ending.derivations and ending.tags == other_ending.tags
    return same_tags and stem_of(one).root == stem_of(other).root


def is_among(analysis: Analysis, others: list[Analysis]) -> bool:
    """Whether one of the others has the same notation."""
    for other in others:
        if _agree(analysis, other):
            return True
    return False
