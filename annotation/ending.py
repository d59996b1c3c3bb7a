"""All the suffixes of a word."""

from sys import intern
from typing import Any

from ..once import once
from .headwords import Stop, lemma_stops
from .notation import BOUNDARY, Tags, tag_groups
from .pieces import Morph, Stem, Step


class Ending:
    """A path through the suffix network. Many words share it, so what follows from it is kept."""

    def __init__(self, steps: tuple[Step, ...]) -> None:
        self.steps = steps
        self.key = 0  # a hash of the path, which the table of shared endings sets
        self._add_up()

    def _add_up(self) -> None:
        self.tags = ""
        self.surface = ""
        self.derivations = 0
        self.spoken = False
        self.joined = True  # whether a name takes this ending with no apostrophe
        for step in self.steps:
            if not self.surface:
                self.joined = step.joined
            self.tags += step.tags
            self.surface += step.surface
            self.derivations += step.derivations
            self.spoken = self.spoken or step.spoken

    def __reduce__(self) -> tuple[Any, ...]:
        return Ending, (self.steps,)

    def precedes(self, other: "Ending") -> bool:
        """The order of a root's analyses: by the number of groups, the tags, and then the path."""
        if self.derivations != other.derivations:
            return self.derivations < other.derivations
        if self.tags != other.tags:
            return self.tags < other.tags
        return (len(self.steps), self.path) < (len(other.steps), other.path)

    @once
    def path(self) -> tuple[int, ...]:
        """The numbers of the steps."""
        return tuple([step.number for step in self.steps])

    @once
    def morphs(self) -> tuple[Morph, ...]:
        """Every suffix, with or without letters."""
        return tuple([morph for step in self.steps for morph in step.morphs])

    @once
    def overt(self) -> list[Morph]:
        """The suffixes that have letters."""
        return [morph for morph in self.morphs if morph.surface]

    @once
    def groups(self) -> tuple[Tags, ...]:
        """The tags of each inflectional group."""
        return tag_groups(self.tags)

    @once
    def pos(self) -> str:
        """The part of speech of the last group."""
        return intern(self.tags.rpartition(BOUNDARY)[2].split("+", 2)[1])

    @once
    def group_lengths(self) -> list[int]:
        """The letters that each group's suffixes have. The stem is not counted."""
        lengths = [0]
        for morph in self.morphs:
            lengths.extend([0] * morph.tags.count(BOUNDARY))
            lengths[-1] += len(morph.surface)
        return lengths

    @once
    def stops(self) -> tuple[Stop, ...]:
        """Where the lemma may end, the furthest first."""
        return lemma_stops(self.morphs)


def needs_apostrophe(stem: Stem, ending: Ending) -> bool:
    """Whether standard spelling puts an apostrophe between the two."""
    return len(ending.surface) > 0 if stem.apostrophe else stem.name and not ending.joined
