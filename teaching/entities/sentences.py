"""Our own labelled sentences, and corrections to the labels of others."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path
from random import Random

from ...formats.corpora.bio import Labelled, Stretch
from ...storage.tables import table
from ...tasks.entities import Mention
from ...tasks.entities.names import plain
from ...text import capitalize
from ...training.entities import Example

_FOLDER = Path(__file__).parent
_PIECE = re.compile(r"\{([^}:]+)(?::(\w+))?\}|\[([A-Z_]+) ([^\]]+)\]|[^{\[]+")
_DIGITS = "bir|iki|uc|dort|bes|alti|yedi|sekiz|dokuz"
_TENS = "on|yirmi|otuz|kirk|elli|altmis|yetmis|seksen|doksan"
_NUMERAL = rf"(?:\d+(?:[,.-]\d+)*|{_DIGITS}|{_TENS}|yuz|bin|milyon|milyar|bucuk)"
_NUMERIC = frozenset({"DATE", "TIME", "CARDINAL", "QUANTITY", "MONEY", "PERCENT"})


def listed_names() -> Iterator[tuple[str, str, bool, list[str]]]:
    """Each row's slot, its type, whether that type is sure, and its names."""
    for slot, label, sure, names in table(_FOLDER / "names.tsv"):
        yield slot, label, sure == "yes", names.split(", ")


class Writer:
    """It fills the slots of `sentences.txt`."""

    def __init__(self, inflect: Callable[[str, str], str], seed: int) -> None:
        self._inflect, self._chance = cache(inflect), Random(seed)
        self._slots: dict[str, list[str]] = {}
        self._lines = []
        for slot, label, _, names in listed_names():
            own = (f"[{label} {name}]" if label else name for name in names)
            self._slots.setdefault(slot, []).extend(own)
        for line in (_FOLDER / "sentences.txt").read_text("utf-8").splitlines():
            if line.startswith("DEFINE "):
                _, slot, shape = line.split(" ", 2)
                self._slots.setdefault(slot, []).append(shape)
            elif line and not line.startswith("#"):
                self._lines.append(line)

    def sentences(self, count: int) -> Iterator[Labelled]:
        for line in self._chance.choices(self._lines, k=count):
            text, entities = self._filled(line)
            yield Labelled(text if text[1:2].isupper() else capitalize(text), tuple(entities))

    def _filled(self, pattern: str) -> tuple[str, list[Stretch]]:
        text, entities = "", []
        for piece in _PIECE.finditer(pattern):
            slots, case, label, inside = piece.groups()
            own, found = piece[0], list[Stretch]()
            if label:
                own = self._filled(inside)[0]
                found = [(0, len(own), label)]
            elif slots:
                choices = self._slots[self._chance.choice(slots.split("|"))]
                own, found = self._filled(self._chance.choice(choices))
                if case:
                    own = self._inflected(own, case)
                    found = [(0, len(own), kind) for _, _, kind in found]
            entities += [(len(text) + start, len(text) + end, kind) for start, end, kind in found]
            text += own
        return text, entities

    def _inflected(self, text: str, case: str) -> str:
        if case != "Since":
            return self._inflect(text, case)
        return self._inflect(text, "Cop")  # üç gündür is spelt as the copula is


@cache
def _expressions() -> list[tuple[str, re.Pattern[str]]]:
    number = rf"(?:{_NUMERAL}(?: {_NUMERAL})*)"
    return [
        (label, re.compile(rf"(?<!\S)(?:{pattern.replace('N', number)})(?!\S)"))
        for label, pattern, _ in table(_FOLDER / "expressions.tsv")
    ]


def with_expressions(example: Example) -> Example:
    """With the dates and amounts of `expressions.tsv`. Each takes in those of its own type."""
    words = [plain(form).replace(" ", "") for form in example.forms]
    text, starts = " ".join(words), [0, *accumulate(len(word) + 1 for word in words)]
    mentions = list(example.mentions)
    for label, pattern in _expressions():
        for found in pattern.finditer(text):
            new = Mention(
                bisect_left(starts, found.start()), bisect_left(starts, found.end()), label
            )
            touched = [old for old in mentions if old.first < new.end and new.first < old.end]
            for old in (each for each in touched if each.label == label):
                new = Mention(min(old.first, new.first), max(old.end, new.end), label)
            if all(new.first <= old.first and old.label in _NUMERIC for old in touched):
                mentions = [*(old for old in mentions if old not in touched), new]
    return Example(example.forms, sorted(mentions))


def with_names(example: Example, names: Sequence[Mention]) -> Example:
    """With these entities in place of those that lie within them, unless one reaches further."""
    mentions = list(example.mentions)
    for new in names:
        touched = [old for old in mentions if old.first < new.end and new.first < old.end]
        if all(new.first <= old.first and old.end <= new.end for old in touched):
            mentions = [*(old for old in mentions if old not in touched), new]
    return Example(example.forms, sorted(mentions))
