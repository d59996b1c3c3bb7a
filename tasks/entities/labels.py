"""Entities as a label for each token, and the best entities under the scores of such labels.

Label 0 is outside every entity. Four blocks follow, each with a label for each type: the first
token of an entity, an inner one, the last one, and one that is an entity by itself.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...storage import Array

_FIRST, _INNER, _LAST, _ALONE = range(4)
_SURELY_OUTSIDE = 3.0  # a token whose label 0 leads by this much is in no entity


class Mention(NamedTuple):
    """The tokens from `first` up to `end`, and their type."""

    first: int
    end: int
    label: str


def label_count(types: Sequence[str]) -> int:
    return 1 + 4 * len(types)


def encode(mentions: Iterable[Mention], length: int, types: Sequence[str]) -> list[int]:
    """The label of each token of a sentence."""
    labels = [0] * length
    for first, end, label in mentions:
        places = [_ALONE] if end - first == 1 else [_FIRST, *[_INNER] * (end - first - 2), _LAST]
        labels[first:end] = [1 + place * len(types) + types.index(label) for place in places]
    return labels


def decode(scores: Array, tokens: Array, places: Array, types: Sequence[str]) -> list[Mention]:
    """The well-formed labelling with the highest sum of scores, in the order of the text.

    `scores` has a row for each of `tokens`. Two rows can be of one entity if their `places` differ
    by 1. Nearly everywhere the best labels fit together as they are, and nothing is searched.
    """
    rows = np.arange(len(scores))
    rivals = scores[:, 1:].argmax(axis=1)
    gains = scores[rows, rivals + 1] - scores[:, 0]
    rows = rows[gains > -_SURELY_OUTSIDE]
    if not len(rows):
        return []
    (parts, kinds), is_inside = np.divmod(rivals[rows], len(types)), gains[rows] > 0
    is_apart = np.ones(len(rows) + 1, bool)  # from the row before
    is_apart[1:-1] = places[rows[1:]] - places[rows[:-1]] > 1
    # The type of the entity that goes on between two rows, as each of them sees it, or else 0.
    by_left, by_right = np.zeros((2, len(rows) + 1), np.intp)
    by_left[1:] = (kinds + 1) * (is_inside & (parts <= _INNER))
    by_right[:-1] = (kinds + 1) * (is_inside & ((parts == _INNER) | (parts == _LAST)))
    is_faulty = (by_left * is_apart + np.abs(by_left - by_right)) > 0
    # For a row that ends an entity, the row that begins it.
    firsts = np.maximum.accumulate(np.arange(len(rows)) * (by_right[:-1] == 0))
    firsts[~is_inside | (parts <= _INNER)] = -1
    if is_faulty.any():
        edges = np.flatnonzero(is_apart)
        has_fault = (by_left[1:] > 0) & is_faulty[1:] | (by_right[:-1] > 0) & is_faulty[:-1]
        runs = np.flatnonzero(np.logical_or.reduceat(has_fault, edges[:-1]))
        for start, end in zip(edges[runs].tolist(), edges[runs + 1].tolist(), strict=True):
            firsts[start:end] = -1
            for first, last, kind in _searched(scores[rows[start] : rows[start] + end - start]):
                firsts[start + last], kinds[start + last] = start + first, kind
    lasts, tokens = np.flatnonzero(firsts >= 0), tokens[rows]
    labels = map(types.__getitem__, kinds[lasts].tolist())
    found = zip(tokens[firsts[lasts]].tolist(), (tokens[lasts] + 1).tolist(), labels, strict=True)
    return list(map(Mention._make, found))


def _searched(scores: Array) -> Iterator[tuple[int, int, int]]:
    """Viterbi's search in one run of rows: the first row, last row and type of each entity."""
    gains = (scores[:, 1:] - scores[:, :1]).reshape(len(scores), 4, -1)
    kinds = np.flatnonzero(gains.max(axis=(0, 1)) > 0).tolist()  # no other type can gain
    closed = 0.0  # the best score with no entity left open
    opened = dict.fromkeys(kinds, (-np.inf, 0))  # that with one open, and where it began
    endings: list[tuple[int, int] | None] = []
    for row, own in enumerate(gains[:, :, kinds].transpose(0, 2, 1).tolist()):
        best, ending = closed, None
        for kind, (as_first, as_inner, as_last, alone) in zip(kinds, own, strict=True):
            score, first = opened[kind]
            if score + as_last > best:
                best, ending = score + as_last, (first, kind)
            if closed + alone > best:
                best, ending = closed + alone, (row, kind)
            opened[kind] = max((score + as_inner, first), (closed + as_first, row))
        closed = best
        endings.append(ending)
    last = len(endings) - 1
    while last >= 0:
        if ending := endings[last]:
            yield ending[0], last, ending[1]
            last = ending[0]
        last -= 1
