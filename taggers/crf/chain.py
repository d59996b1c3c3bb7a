# cython: wraparound=False, nonecheck=False, cdivision=True
"""The forward-backward pass over the candidates of one sentence."""

import math

from ...storage.arrays import zeros

_LARGEST_SCORE = 60.0  # within it, products of potentials stay finite and above zero


class Chain:
    """Candidates are numbered through the sentence, and so are the pairs of neighbouring ones.

    The pairs between a token and the one before it go by the left candidate, then by the right.
    """

    def __init__(self, tokens: int, candidates: int, pairs: int) -> None:
        """The arguments say how long a sentence there is room for."""
        self.tokens = 0
        self.firsts = zeros("i", tokens + 1)  # each token's first candidate, and then their count
        # The scores, which the caller fills in; and then the potentials.
        self.own, self.joint = zeros("d", candidates), zeros("d", pairs)
        # The probabilities of the candidates, and of the pairs.
        self.shares, self.pair_shares = zeros("d", candidates), zeros("d", pairs)
        self._forward, self._backward = zeros("d", candidates), zeros("d", candidates)

    def exponentiate(self, pairs: int) -> None:
        """Turn the scores into potentials. Those of a token's candidates count from the best."""
        for token in range(self.tokens):
            first, end = self.firsts[token], self.firsts[token + 1]
            best = self.own[first]
            for candidate in range(first + 1, end):
                best = max(best, self.own[candidate])
            for candidate in range(first, end):
                self.own[candidate] = _potential(self.own[candidate] - best)
        for pair in range(pairs):
            self.joint[pair] = _potential(self.joint[pair])

    def solve(self) -> None:
        """Work out the probabilities from the potentials."""
        pair = 0
        for token in range(self.tokens):
            pair = self._step_forward(token, pair)
        if self.tokens:
            for last in range(self.firsts[self.tokens - 1], self.firsts[self.tokens]):
                self._backward[last] = 1
        for token in range(self.tokens - 1, 0, -1):
            pair = self._step_back(token, pair)
        for token in range(self.tokens):
            first, end = self.firsts[token], self.firsts[token + 1]
            total = 0.0
            for candidate in range(first, end):
                self.shares[candidate] = self._forward[candidate] * self._backward[candidate]
                total += self.shares[candidate]
            for candidate in range(first, end):
                self.shares[candidate] /= total

    def _step_forward(self, token: int, pair: int) -> int:
        """From the token's first pair to the next token's."""
        first, end = self.firsts[token], self.firsts[token + 1]
        for right in range(first, end):
            self._forward[right] = 0 if token else 1
        for left in range(self.firsts[token - 1] if token else first, first):
            for right in range(first, end):
                self._forward[right] += self._forward[left] * self.joint[pair]
                pair += 1
        total = 0.0
        for right in range(first, end):
            self._forward[right] *= self.own[right]
            total += self._forward[right]
        for right in range(first, end):
            self._forward[right] /= total  # or a long sentence would overflow
        return pair

    def _step_back(self, token: int, end_pair: int) -> int:
        """From the end of the token's pairs to their start."""
        before, first, end = self.firsts[token - 1], self.firsts[token], self.firsts[token + 1]
        pair = first_pair = end_pair - (first - before) * (end - first)
        total = 0.0
        for left in range(before, first):
            self._backward[left] = 0
            for right in range(first, end):
                onward = self.joint[pair] * self.own[right] * self._backward[right]
                self._backward[left] += onward
                self.pair_shares[pair] = self._forward[left] * onward
                total += self.pair_shares[pair]
                pair += 1
        for left in range(before, first):
            self._backward[left] /= total
        for pair in range(first_pair, end_pair):
            self.pair_shares[pair] /= total
        return first_pair  # type: ignore[no-any-return]


def _potential(score: float) -> float:
    return math.exp(max(-_LARGEST_SCORE, min(score, _LARGEST_SCORE)))
