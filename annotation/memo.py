"""Working something out once for each analysis that a tagger hands out again and again."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from .analysis import Analysis

Value = TypeVar("Value")

_MOST_ENTRIES = 1 << 15
_LONGEST_WORD = 100


def for_each(function: Callable[[Analysis], Value]) -> Callable[[Iterable[Analysis]], list[Value]]:
    """The function over many analyses, with a bounded cache.

    The cache goes by identity, since hashing an analysis is slow. An entry keeps its key alive.
    """
    known: dict[int, tuple[Value, Analysis]] = {}

    def add(analysis: Analysis) -> tuple[Value, Analysis]:
        entry = function(analysis), analysis
        if len(known) >= _MOST_ENTRIES:
            known.clear()
        if len(analysis.word) <= _LONGEST_WORD:
            known[id(analysis)] = entry
        return entry

    return lambda analyses: [(known.get(id(each)) or add(each))[0] for each in analyses]
