"""NumPy idioms for ragged rows, and for arrays of Python objects."""

from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, count, pairwise, repeat
from typing import Any, TypeVar

import numpy as np

from .archive import Array

Record = TypeVar("Record", bound=tuple[Any, ...])


def zeros(kind: str, length: int) -> "array[Any]":
    """Room for a compiled loop to work in. Uncompiled, its items are Python's own numbers."""
    return array(kind, [0]) * length


def spread(starts: Array, counts: Array) -> tuple[Array, Array]:
    """The ranges `starts[i] : starts[i] + counts[i]` joined up, and the `i` of each member."""
    owners = np.arange(len(counts)).repeat(counts)
    members = (starts - first_places(counts)).take(owners)
    members += np.arange(len(owners))
    return members, owners


def first_places(counts: Array) -> Array:
    """Where each of these rows starts, once they are joined up."""
    return counts.cumsum() - counts  # type: ignore[no-any-return]


def lengths_of(items: Collection[Any]) -> Array:
    return np.fromiter(map(len, items), np.intp, len(items))


def objects(items: Collection[Any]) -> Array:
    """One cell for each item, even for a tuple. Taking from it is far quicker than a loop."""
    return np.fromiter(items, object, len(items))


def code_points(text: str) -> Array:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)


def records(kind: type[Record], *columns: Iterable[Any]) -> list[Record]:
    """A named tuple for each row. Its own constructor would take three times as long."""
    return list(map(tuple.__new__, repeat(kind), zip(*columns, strict=False)))


def numbering(known: Sequence[str] = ()) -> dict[str, int]:
    """A dictionary that gives a key which it lacks the next number."""
    return defaultdict(count(len(known)).__next__, zip(known, count()))


def cut(joined: Sequence[Any] | Array, counts: Sequence[int]) -> list[Any]:
    """The rows that were joined up."""
    return [joined[start:end] for start, end in pairwise(accumulate(counts, initial=0))]
