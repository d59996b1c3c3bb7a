"""A batch of sentences as flat arrays, and the forward-backward pass over them."""

from collections.abc import Sequence
from itertools import chain, pairwise

import numpy as np

from ...fst.lookup.batch import spread
from ...storage import Array
from ..words import Word
from .attributes import CANDIDATE_ATTRIBUTES, WORD_ATTRIBUTES, describe_new

_LARGEST_SCORE = 30.0


class Lattice:
    """Tokens, their candidates, and the pairs of neighbouring candidates that leave a choice."""

    def __init__(self, sentences: Sequence[Sequence[Word]]) -> None:
        words = list(chain.from_iterable(sentences))
        features = [word.features for word in words]
        if None in features:
            describe_new(words)
            features = [word.features for word in words]
        word_rows, candidate_rows = [own for own, _ in features], [theirs for _, theirs in features]
        self.words = _table(word_rows, len(WORD_ATTRIBUTES))
        self.candidates = _table(candidate_rows, len(CANDIDATE_ATTRIBUTES))
        self.counts = np.fromiter(map(len, candidate_rows), np.intp, len(features))
        self.counts //= self.candidates[0].nbytes
        self.starts = np.cumsum(self.counts) - self.counts
        self.owners = np.repeat(np.arange(len(features)), self.counts)
        # Candidates come longest root first, and guesses likeliest first.
        roots = self.candidates[:, CANDIDATE_ATTRIBUTES.index("root")]
        changes = np.cumsum(roots != np.roll(roots, 1))
        self.ranks = np.minimum(changes - changes[self.starts][self.owners], 3).astype(np.uint32)
        lengths = np.fromiter(map(len, sentences), np.intp, len(sentences))
        self.positions, self.sentence_of = spread(np.zeros_like(lengths), lengths)
        self.remaining = lengths[self.sentence_of] - self.positions - 1

        ambiguous = self.counts > 1
        self.open = np.flatnonzero(ambiguous[self.owners])
        linked = (self.positions > 0) & (ambiguous | np.roll(ambiguous, 1))
        rights = np.flatnonzero(linked[self.owners])
        before = self.owners[rights] - 1
        self.lefts, which = spread(self.starts[before], self.counts[before])
        self.rights = rights[which]
        # A word with one candidate cuts the chain, so few steps have to wait for one another.
        forward = _run_lengths(ambiguous & (self.positions > 0))
        backward = _run_lengths((ambiguous & (self.remaining > 0))[::-1])[::-1]
        self._forward = _levels(forward[self.owners[self.rights]])
        self._backward = _levels(backward[self.owners[self.lefts]])

    def potentials(self, single: Array, paired: Array) -> tuple[Array, Array]:
        """From the scores of the `open` candidates and of the pairs."""
        own = np.ones(len(self.owners))
        own[self.open] = np.exp(np.clip(single, -_LARGEST_SCORE, _LARGEST_SCORE))
        return own, np.exp(np.clip(paired, -_LARGEST_SCORE, _LARGEST_SCORE), dtype=np.float64)

    def marginals(self, own: Array, pairs: Array) -> tuple[Array, Array]:
        """The probability of each candidate, and of each pair."""
        forward = self._sweep(self._forward, self.lefts, self.rights, own, pairs) * own
        backward = self._sweep(self._backward, self.rights, self.lefts, own, pairs)
        single = forward * backward
        single /= np.add.reduceat(single, self.starts)[self.owners]
        joint = forward[self.lefts] * pairs * (backward * own)[self.rights]
        tokens = self.owners[self.rights]
        return single, joint / np.bincount(tokens, joint)[tokens]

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


def _table(rows: Sequence[bytes], width: int) -> Array:
    return np.frombuffer(b"".join(rows), np.uint32).reshape(-1, width)


def _run_lengths(flags: Array) -> Array:
    """At each true flag, how many there have been in a row."""
    places = np.arange(1, len(flags) + 1)
    return places - np.maximum.accumulate(np.where(flags, 0, places))


def _levels(depths: Array) -> list[Array]:
    """The indexes of each depth from 1 up."""
    order = np.argsort(depths.astype(np.int16), kind="stable")
    ends = np.cumsum(np.bincount(depths)).tolist()
    return [order[start:end] for start, end in pairwise(ends)]
