"""Working something out once for each analysis that a tagger hands out again and again."""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Any, Generic, TypeVar

from .analysis import MAX_WORD_LENGTH, Analysis

Value = TypeVar("Value")

_MOST_ENTRIES = 50_000


class Memo(Generic[Value]):
    """A bounded cache. It goes by identity, since hashing an analysis is slow."""

    def __init__(self) -> None:
        # The list keeps the analyses alive, so that no other takes over the identity of one.
        self._entries: tuple[dict[int, Value], list[Analysis]] = {}, []

    def values(
        self, analyses: Sequence[Analysis], compute: Callable[[Collection[int]], Iterable[Value]]
    ) -> list[Value]:
        """`compute` is given the places of the new analyses. No value may be None."""
        # Other threads only ever add to or replace the entries that this call holds.
        known, alive = self._entries
        found: list[Any] = list(map(known.get, map(id, analyses)))
        if missing := [place for place, value in enumerate(found) if value is None]:
            places = {id(analyses[place]): place for place in missing}
            new = [analyses[place] for place in places.values()]
            alive += new
            known.update(zip(places, compute(places.values()), strict=True))
            for place in missing:
                found[place] = known[id(analyses[place])]
            if len(alive) > _MOST_ENTRIES or max([len(a.word) for a in new]) > MAX_WORD_LENGTH:
                self._entries = {}, []
        return found


def for_each(function: Callable[[Analysis], Value]) -> Callable[[Sequence[Analysis]], list[Value]]:
    """The function over many analyses, behind a memo."""
    memo: Memo[Value] = Memo()
    return lambda analyses: memo.values(analyses, lambda at: [function(analyses[n]) for n in at])
