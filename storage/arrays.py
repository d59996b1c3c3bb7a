"""Small helpers for arrays and ragged rows."""

from array import array
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Any, TypeVar

Item = TypeVar("Item")


def zeros(kind: str, length: int) -> "array[Any]":
    """Room for a compiled loop to work in. Uncompiled, its items are Python's own numbers."""
    return array(kind, [0]) * length


def cut(joined: Sequence[Item], counts: Sequence[int]) -> list[Sequence[Item]]:
    """The rows of these lengths that were joined up."""
    return [joined[start:end] for start, end in pairwise(accumulate(counts, initial=0))]
