"""The best tree with a single root, by the Chu-Liu-Edmonds algorithm."""

from typing import NamedTuple

import numpy as np

from ..storage import Array

_NO_LINK = -np.inf


class _Merge(NamedTuple):
    """A cycle that became one node, which has the number of its first member."""

    members: list[int]
    heads: list[int]  # of the members, inside the cycle
    entries: list[int]  # for each head, the member that does best to take it
    exits: list[int]  # for each dependent, the member that is its best head


def best_tree(scores: Array) -> list[int]:
    """`scores[d, h]` is for word d and head h, where head 0 is the root and word d is head d + 1.

    Returns the head of each word.
    """
    size = len(scores) + 1
    square = np.full((size, size), _NO_LINK)
    square[1:] = np.nan_to_num(scores, nan=-1e9, posinf=1e9, neginf=-1e9)
    # A tree pays for each word on the root, and more than a second one could ever gain.
    square[:, 0] -= 1 + size * np.ptp(square[1:])
    square.flat[:: size + 1] = _NO_LINK
    heads, merges = square.argmax(axis=1).tolist(), []
    while cycle := _cycle(heads):
        merges.append(_merge(square, heads, cycle))
    for merge in reversed(merges):
        _unmerge(heads, merge)
    return heads[1:]  # type: ignore[no-any-return]


def is_tree(heads: list[int]) -> bool:
    """Whether heads as `best_tree` returns them have one root and no cycle."""
    in_range = min(heads, default=0) >= 0 and max(heads, default=0) <= len(heads)
    return in_range and heads.count(0) == 1 and not _cycle([0, *heads])


def _cycle(heads: list[int]) -> list[int]:
    visited_from = [0] * len(heads)
    for start in range(1, len(heads)):
        node = start
        while node and not visited_from[node]:
            visited_from[node] = start
            node = heads[node]
        if visited_from[node] == start:
            cycle = [node]
            while heads[cycle[-1]] != node:
                cycle.append(heads[cycle[-1]])
            return cycle
    return []


def _merge(scores: Array, heads: list[int], cycle: list[int]) -> _Merge:
    """Changes the scores and the heads in place. The other members are left on the root."""
    node, size, no_link = cycle[0], len(heads), _NO_LINK
    inner, entries, exits = [heads[member] for member in cycle], [node] * size, [node] * size
    for member in cycle:
        head = heads[member]
        given_up = scores[member, head]
        for other in range(size):
            scores[member, other] -= given_up
    for member in cycle[1:]:
        for other in range(size):
            if scores[member, other] > scores[node, other]:
                scores[node, other], entries[other] = scores[member, other], member
            if scores[other, member] > scores[other, node]:
                scores[other, node], exits[other] = scores[other, member], member
            scores[other, member] = no_link
            if heads[other] == member:
                heads[other] = node
    for member in cycle:
        heads[member] = 0
    scores[node, node], best = no_link, 0
    for other in range(size):
        if other in cycle:
            scores[node, other] = no_link
        elif scores[node, other] > scores[node, best]:
            best = other
    heads[node] = best
    return _Merge(cycle, inner, entries, exits)


def _unmerge(heads: list[int], merge: _Merge) -> None:
    members, inner, entries, exits = merge
    node = members[0]
    outer = heads[node]
    for word in range(len(heads)):
        if heads[word] == node:
            heads[word] = exits[word]
    for member, head in zip(members, inner, strict=True):
        heads[member] = head
    heads[entries[outer]] = outer
