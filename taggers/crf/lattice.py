"""A batch of sentences as flat arrays, and the forward-backward pass over them."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...storage import Array
from ...storage.arrays import first_places, spread
from ..words import Passage, Word, WordTable

_LARGEST_SCORE = 30.0


class Lattice:
    """Tokens, their candidates, and the pairs of neighbouring candidates that leave a choice."""

    def __init__(self, table: WordTable, numbers: Array, lengths: Array) -> None:
        """`numbers` says which of the words each token is."""
        self.counts = table.counts.take(numbers)
        self.starts = first_places(self.counts)
        rows = table.starts.take(numbers)
        theirs, self.owners = spread(rows + 1, self.counts)
        self.words = table.cells.take(rows, axis=0).T.copy()
        self.candidates = table.cells.take(theirs, axis=0).T.copy()
        self.positions, self.sentence_of = spread(np.zeros_like(lengths), lengths)
        self.remaining = lengths[self.sentence_of] - self.positions - 1

        ambiguous = self.counts > 1
        self.open = np.flatnonzero(ambiguous[self.owners])
        linked = self.positions > 0
        linked[1:] &= ambiguous[1:] | ambiguous[:-1]
        rights = np.flatnonzero(linked[self.owners])
        before = self.owners[rights] - 1
        self.lefts, which = spread(self.starts[before], self.counts[before])
        self.rights = rights[which]
        self._tokens = self.owners[self.rights]  # of each pair's right candidate
        # A word with one candidate cuts the chain, so few steps have to wait for one another.
        forward = _run_lengths(ambiguous & (self.positions > 0))
        backward = _run_lengths((ambiguous & (self.remaining > 0))[::-1])[::-1]
        self._forward = _levels(forward.astype(np.int16)[self._tokens])
        self._backward = _levels(backward.astype(np.int16)[self._tokens - 1])

    @classmethod
    def of(cls, sentences: Sequence[Sequence[Word]]) -> "Lattice":
        table, numbers, lengths = Passage.of(sentences)
        return cls(table, numbers, np.array(lengths))

    def potentials(self, single: Array, paired: Array) -> tuple[Array, Array]:
        """From the scores of the `open` candidates and of the pairs."""
        own = np.ones(len(self.owners))
        own[self.open] = np.exp(_bounded(single))
        return own, np.exp(_bounded(paired), dtype=np.float64)

    def probabilities(self, own: Array, pairs: Array) -> Array:
        """Of each candidate."""
        return self._normalised(*self._messages(own, pairs))

    def marginals(self, own: Array, pairs: Array) -> tuple[Array, Array]:
        """The probability of each candidate, and of each pair."""
        forward, backward = self._messages(own, pairs)
        joint = forward[self.lefts] * pairs * (backward * own)[self.rights]
        joint /= np.bincount(self._tokens, joint)[self._tokens]
        return self._normalised(forward, backward), joint

    def _messages(self, own: Array, pairs: Array) -> tuple[Array, Array]:
        forward = self._sweep(self._forward, self.lefts, self.rights, own, pairs) * own
        return forward, self._sweep(self._backward, self.rights, self.lefts, own, pairs)

    def _normalised(self, forward: Array, backward: Array) -> Array:
        weights = forward * backward
        return weights / np.add.reduceat(weights, self.starts)[self.owners]  # type: ignore[no-any-return]

    def _sweep(
        self, levels: list[Array], sources: Array, targets: Array, own: Array, pairs: Array
    ) -> Array:
        messages = np.ones(len(own))
        totals = np.zeros(len(self.counts))
        weights = own[sources] * pairs
        for level in levels:
            to = targets[level]
            tokens = self.owners[to]
            flow = messages[sources[level]] * weights[level]
            np.add.at(totals, tokens, flow)
            messages[to] = 0
            np.add.at(messages, to, flow / totals[tokens])
        return messages


def _bounded(scores: Array) -> Array:
    return np.minimum(np.maximum(scores, -_LARGEST_SCORE), _LARGEST_SCORE)


def _run_lengths(flags: Array) -> Array:
    """At each true flag, how many there have been in a row."""
    places = np.arange(1, len(flags) + 1)
    return places - np.maximum.accumulate(places * ~flags)


def _levels(depths: Array) -> list[Array]:
    """The indexes of each depth from 1 up."""
    order = depths.argsort(kind="stable")
    ends = np.bincount(depths).cumsum().tolist()
    return [order[start:end] for start, end in pairwise(ends)]
