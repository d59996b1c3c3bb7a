"""NumPy idioms for ragged rows, and for arrays of Python objects."""

from collections.abc import Collection, Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from .archive import Array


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


def cut(joined: Sequence[Any] | Array, counts: Sequence[int]) -> list[Any]:
    """The rows that were joined up."""
    return [joined[start:end] for start, end in pairwise(accumulate(counts, initial=0))]
