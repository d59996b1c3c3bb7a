"""The three statistical models of Eryiğit, Adalı and Oflazer, with their backward beam search.

A link scores P(linked | both tags in their contexts) × P(distance | the dependent in its context).
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from heapq import nlargest
from itertools import accumulate
from math import log
from typing import ClassVar, NamedTuple, Self

from ..learning.options import read_options
from ..taggers.protocol import Settings, Stored
from .protocol import Tree
from .rightward import Place, RightwardParser, Words, as_dependent, as_head, without_punctuation

_FLOOR = 1e-4
_CAUTION = 4  # a context seen this often is trusted as much as the estimate without context


class _Unit(NamedTuple):
    place: Place
    position: int  # for distances
    tag: str
    context: str


@dataclass(frozen=True)
class _Model(RightwardParser):
    options: Mapping[str, int]
    seen: Mapping[str, int]  # how often an event could have happened
    happened: Mapping[str, int]

    CAP: ClassVar[int] = 4
    WHOLE_WORDS: ClassVar[bool] = False  # a head is a word, not a group
    EVERY_GROUP: ClassVar[bool] = False  # contexts and distances count groups, not words

    @classmethod
    def train(cls, trees: Sequence[Tree], dev: Sequence[Tree], settings: Settings) -> Self:
        """dl, dr, hl and hr count the units of context left and right of dependent and head."""
        options = read_options(settings.options, dl=1, dr=1, hl=0, hr=0, k=cls.CAP, beam=3)
        seen: Counter[str] = Counter()
        happened: Counter[str] = Counter()
        model = cls(options, seen, happened)
        for tree in trees:
            kept, words = without_punctuation(tree.sentence)
            dependents, heads = model._units(words)
            for dependent, index in zip(dependents, kept, strict=True):
                head, group, _ = tree.links[index]
                if head not in kept or head is None or head < index:
                    continue
                gold = (kept.index(head), 0 if cls.WHOLE_WORDS else group or 0)
                for unit in heads:
                    if unit.place[0] > dependent.place[0]:
                        link, distance = model._events(dependent, unit)
                        seen.update(condition for condition, _ in link)
                        if unit.place == gold:
                            seen.update(condition for condition, _ in distance)
                            happened.update(event for _, event in (*link, *distance))
        return model

    def store(self) -> Stored:
        return dict(vars(self)), {}

    def _units(self, words: Words) -> tuple[list[_Unit], list[_Unit]]:
        """Each word as a dependent, and each possible head."""
        around = [g for word in words for g in word] if self.EVERY_GROUP else [w[-1] for w in words]
        tags = list(map(as_dependent, around))
        firsts = list(accumulate(map(len, words), initial=0))

        def unit(word: int, group: int, tag: str, left: int, right: int) -> _Unit:
            at = firsts[word] + group if self.EVERY_GROUP else word
            context = [*tags[max(0, at - left) : at], "_", *tags[at + 1 : at + 1 + right]]
            return _Unit((word, group), at, tag, " ".join(context))

        dl, dr, hl, hr = (self.options[name] for name in ("dl", "dr", "hl", "hr"))
        dependents = [unit(n, len(w) - 1, as_dependent(w[-1]), dl, dr) for n, w in enumerate(words)]
        if self.WHOLE_WORDS:
            return dependents, [
                unit(n, 0, "^".join(map(as_head, w)), hl, hr) for n, w in enumerate(words)
            ]
        return dependents, [
            unit(n, number, as_head(group), hl, hr)
            for n, word in enumerate(words)
            for number, group in enumerate(word)
        ]

    def _events(self, dependent: _Unit, head: _Unit) -> tuple[list[tuple[str, str]], ...]:
        """For the link and for the distance: (condition, event) without and with context."""
        pair = f"{dependent.tag}>{head.tag}"
        distance = min(head.position - dependent.position, self.options["k"])
        links = (pair, f"{pair}|{dependent.context}|{head.context}")
        distances = (dependent.tag, f"{dependent.tag}|{dependent.context}")
        return [(each, each) for each in links], [
            (each, f"{each}|{distance}") for each in distances
        ]

    def _score(self, dependent: _Unit, head: _Unit) -> float:
        score = 0.0
        for (general, event), (condition, own_event) in self._events(dependent, head):
            free = self.happened.get(event, 0) / max(1, self.seen.get(general, 0))
            mixed = self.happened.get(own_event, 0) + _CAUTION * free
            score += log(mixed / (self.seen.get(condition, 0) + _CAUTION) + _FLOOR)
        return score

    def heads(self, words: Words) -> list[Place]:
        dependents, units = self._units(words)
        by_place = {unit.place: unit for unit in units}
        beam: list[tuple[float, tuple[Place, ...]]] = [(0.0, ())]
        for word in reversed(range(len(words) - 1)):
            extended = (
                (score + self._score(dependents[word], by_place[place]), (place, *later))
                for score, later in beam
                for place in _uncrossed(words, word, later)
                if place in by_place
            )
            beam = nlargest(max(1, self.options["beam"]), extended)
        return list(beam[0][1])


def _uncrossed(words: Words, word: int, later: Sequence[Place]) -> Iterator[Place]:
    """The groups that a word can reach without crossing the links of the words after it."""
    head, first = word + 1, 0
    while True:
        yield from ((head, group) for group in range(first, len(words[head])))
        if head == len(words) - 1:
            return
        head, first = later[head - word - 1]


class WordModel(_Model):
    WHOLE_WORDS = True


class GroupModel(_Model):
    CAP = 5
    EVERY_GROUP = True


class FinalGroupModel(_Model):
    """Groups as heads, with contexts and distances over the last groups of words."""
