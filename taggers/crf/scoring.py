# cython: wraparound=False, nonecheck=False
"""Tagging with a trained model's weights."""

import numpy as np

from ...storage import Array
from ...storage.arrays import zeros
from ..words import Passage, Shares, count_candidates
from .features import Features
from .lattice import Lattice, Scorer

UNIT = 1 / 48  # weights are whole multiples of this, a byte each, so sums are exact


class Weights(Scorer):
    """A weight for each hash of a feature, in `UNIT`s."""

    def __init__(self, features: Features, weights: Array) -> None:
        if weights.shape != (features.size,) or weights.dtype != np.int8:
            raise ValueError(f"its weights are not {features.size} bytes")
        self._features, self._weights, self._unit = features, weights.data, UNIT
        self._spare: list[Lattice] = []  # making one takes longer than tagging a short sentence

    def single(self, lattice: Lattice, token: int, number: int) -> float:
        """The score of a candidate."""
        return self._sum(lattice, number, lattice.telling)

    def pair(self, lattice: Lattice, number: int) -> float:
        """The score of a pair of candidates."""
        return self._sum(lattice, number, lattice.pairs)

    def _sum(self, lattice: Lattice, number: int, templates: int) -> float:
        total = 0
        for place in range(number * templates, (number + 1) * templates):
            total += self._weights[lattice.indexes[place]]
        return total * self._unit

    def probabilities(self, passage: Passage) -> Shares:
        """One for every candidate of every token, in order."""
        try:
            lattice = self._spare.pop()
        except IndexError:  # this is the first call, or other threads hold the rest
            lattice = Lattice(self._features)
        found = zeros("d", count_candidates(passage))
        shares, place = found, 0
        for words in passage:
            lattice.load(words)
            lattice.weigh(self)
            chain = lattice.chain
            chain.solve()
            for candidate in range(chain.firsts[chain.tokens]):
                shares[place] = chain.shares[candidate]
                place += 1
        self._spare.append(lattice)
        return found
