"""The best tree with a single root, by the Chu-Liu-Edmonds algorithm."""

import numpy as np

from ..storage import Array


def best_tree(scores: Array) -> list[int]:
    """`scores[d, h]` is for word d and head h, where head 0 is the root and word d is head d + 1.

    Returns the head of each word.
    """
    size = len(scores) + 1
    square = np.full((size, size), -np.inf)
    square[1:] = scores
    np.fill_diagonal(square, -np.inf)
    # A tree pays for each word on the root, and more than a second one could ever gain.
    finite = square[np.isfinite(square)]
    square[:, 0] -= 1 + size * (finite.max() - finite.min())
    return _arborescence(square)[1:]


def is_tree(heads: list[int]) -> bool:
    """Whether heads as `best_tree` returns them have one root and no cycle."""
    return heads.count(0) == 1 and not _cycle([0, *heads])


def _cycle(heads: list[int]) -> list[int]:
    visited_from = [-1] * len(heads)
    visited_from[0] = 0
    for start in range(1, len(heads)):
        node = start
        while visited_from[node] < 0:
            visited_from[node] = start
            node = heads[node]
        if visited_from[node] == start:
            cycle = [node]
            while heads[cycle[-1]] != node:
                cycle.append(heads[cycle[-1]])
            return cycle
    return []


def _arborescence(scores: Array) -> list[int]:
    """Each cycle is merged into its first node, in place; then the merges are undone."""
    heads: list[int] = scores.argmax(axis=1).tolist()
    merges = []
    while cycle := _cycle(heads):
        node, members = cycle[0], np.array(cycle)
        inner = [heads[member] for member in cycle]
        incoming = scores[members] - scores[members, inner][:, None]
        outgoing = scores[:, members]
        merges.append((cycle, inner, incoming.argmax(axis=0), outgoing.argmax(axis=1)))
        best_outgoing = outgoing.max(axis=1)
        scores[:, members] = -np.inf
        scores[:, node] = best_outgoing
        scores[members] = -np.inf
        scores[node] = incoming.max(axis=0)
        scores[node, members] = -np.inf
        heads = scores.argmax(axis=1).tolist()  # a merged node now hangs on the root
    for cycle, inner, entry, exit_ in reversed(merges):
        node, outer = cycle[0], heads[cycle[0]]
        heads = [cycle[exit_[word]] if head == node else head for word, head in enumerate(heads)]
        for member, head in zip(cycle, inner, strict=True):
            heads[member] = head
        heads[cycle[entry[outer]]] = outer
    return heads
