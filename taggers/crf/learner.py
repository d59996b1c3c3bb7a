"""One step of training: the candidates that agree with the gold labels are made likely together."""

from collections.abc import Sequence

import numpy as np

from ...storage import Array
from ...storage.arrays import zeros
from ..words import Word
from .chain import Chain
from .features import Features
from .lattice import Lattice, Scorer

_DAMPING = 0.3  # keeps a feature seen once from taking a full step
_NEGLIGIBLE = 0.02  # a probability that is off by less teaches nothing


class AdaGrad:
    """A table of weights, each of which takes smaller steps the further it has been pushed."""

    def __init__(self, size: int, start: Array | None = None) -> None:
        # A weight lies beside the sum of its squared gradients, so one read of memory gets both.
        table = np.full((size, 2), _DAMPING, np.float32)
        table[:, 0] = 0 if start is None else start
        self.weights, self.rows = table[:, 0], table

    def step(self, index: int, gradient: float, rate: float) -> None:
        """Move one weight along its gradient."""
        self.rows[index, 1] += gradient * gradient
        self.rows[index, 0] += rate * gradient / abs(self.rows[index, 1]) ** 0.5


class Learner(Scorer):
    """With `private` weights, each corpus also trains weights of its own, to be thrown away."""

    def __init__(
        self,
        features: Features,
        shared: AdaGrad,
        private: AdaGrad | None,
        rate: float,
        dropout: float,
        random: np.random.Generator,
    ) -> None:
        if any(len(each.weights) != features.size for each in (shared, private or shared)):
            raise ValueError("the tables do not fit the features")
        self._lattice, self._shared, self._private = Lattice(features), shared, private
        self._rate, self._dropout, self._random = rate, dropout, random
        self._salt = 0
        self._draws = np.zeros(0, np.float32)  # for each token and template; a low one drops it
        # A sentence's gradient is summed first, since rival candidates share most features.
        self._gradient = np.zeros(features.size, np.float32)
        self._touched, self._count = zeros("I", 0), 0
        self._expected, self._expected_pairs = zeros("d", 0), zeros("d", 0)

    def single(self, lattice: Lattice, token: int, number: int) -> float:
        """Dropping templates for a word keeps the general ones strong enough for new words."""
        total, draws, first = 0.0, token * lattice.singles, number * lattice.telling
        for template in range(lattice.telling):
            kept = self._draws[draws + template] > self._dropout
            total += kept * self._weight(lattice.indexes[first + template])
        return total / (1 - self._dropout)

    def pair(self, lattice: Lattice, number: int) -> float:
        """The score of a pair of candidates."""
        total = 0.0
        for template in range(lattice.pairs):
            total += self._weight(lattice.indexes[number * lattice.pairs + template])
        return total

    def _weight(self, index: int) -> float:
        if self._private is None:
            return self._shared.rows[index, 0]  # type: ignore[no-any-return]
        return self._shared.rows[index, 0] + self._private.rows[index ^ self._salt, 0]  # type: ignore[no-any-return]

    def learn(
        self, words: Sequence[Word], allowed: Sequence[Sequence[bool]], salt: int, weight: float
    ) -> None:
        """Learn from one sentence, which counts `weight` times.

        `salt` moves a feature to its corpus's own place among the private weights.
        """
        lattice = self._lattice
        lattice.load(words)
        chain = lattice.chain
        self._salt = salt % len(self._gradient)
        self._draws = self._random.random(chain.tokens * lattice.singles, np.float32)
        lattice.weigh(self)
        chain.solve()
        self._remember_expected(chain)
        _forbid(chain, allowed)
        chain.solve()
        self._push_singles(lattice)
        self._push_pairs(lattice)
        self._step(weight)

    def _remember_expected(self, chain: Chain) -> None:
        """Keep the model's own probabilities, and make room for every feature of the sentence."""
        candidates, pairs = len(chain.shares), len(chain.pair_shares)
        if (candidates, pairs) != (len(self._expected), len(self._expected_pairs)):
            self._expected, self._expected_pairs = zeros("d", candidates), zeros("d", pairs)
            features = candidates * self._lattice.singles + pairs * self._lattice.pairs
            self._touched = zeros("I", features)
        self._expected[:] = chain.shares
        self._expected_pairs[:] = chain.pair_shares

    def _push_singles(self, lattice: Lattice) -> None:
        chain = lattice.chain
        for token in range(chain.tokens):
            hashed, draws = False, token * lattice.singles
            for candidate in range(chain.firsts[token], chain.firsts[token + 1]):
                error = chain.shares[candidate] - self._expected[candidate]
                if abs(error) > _NEGLIGIBLE:
                    if not hashed:
                        lattice.hash_candidates(token)
                        hashed = True
                    first = (candidate - chain.firsts[token]) * lattice.telling
                    for template in range(lattice.telling):
                        if self._draws[draws + template] > self._dropout:
                            index = lattice.indexes[first + template]
                            self._push(index, error / (1 - self._dropout))

    def _push_pairs(self, lattice: Lattice) -> None:
        chain, pair = lattice.chain, 0
        for token in range(1, chain.tokens):
            for number in range(lattice.hash_pairs(token)):
                error = chain.pair_shares[pair] - self._expected_pairs[pair]
                pair += 1
                if abs(error) > _NEGLIGIBLE:
                    for template in range(lattice.pairs):
                        self._push(lattice.indexes[number * lattice.pairs + template], error)

    def _push(self, index: int, amount: float) -> None:
        self._gradient[index] += amount
        self._touched[self._count] = index
        self._count += 1

    def _step(self, weight: float) -> None:
        for number in range(self._count):
            index = self._touched[number]
            gradient = weight * self._gradient[index]
            if gradient:  # it is zero the second time that an index comes up
                self._gradient[index] = 0
                self._shared.step(index, gradient, self._rate)
                if self._private is not None:
                    self._private.step(index ^ self._salt, gradient, self._rate)
        self._count = 0


def _forbid(chain: Chain, allowed: Sequence[Sequence[bool]]) -> None:
    """Leave only the paths through allowed candidates."""
    if len(allowed) != chain.tokens:
        raise ValueError("an example needs labels for every word")
    for token in range(chain.tokens):
        candidate, flags = chain.firsts[token], tuple(allowed[token])
        if len(flags) != chain.firsts[token + 1] - candidate or True not in flags:
            raise ValueError("an example needs a label for every candidate, and must allow one")
        for flag in flags:
            if not flag:
                chain.own[candidate] = 0
            candidate += 1
