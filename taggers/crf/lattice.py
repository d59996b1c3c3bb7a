"""One sentence's candidates, and the features of each candidate and each pair of neighbours."""

from collections.abc import Sequence

from ...storage.arrays import zeros
from ..words import Word
from .attributes import Description
from .chain import Chain
from .context import Context
from .features import BITS, Features
from .rows import CANDIDATE_ATTRIBUTES

_MIX, _LOW_BITS = 0x9E3779B1, 0xFFFFFFFF
_SHIFT = 32 - BITS
_WIDTH = len(CANDIDATE_ATTRIBUTES)
_LARGEST_SCORE = 30.0


def potential(score: float) -> float:
    """The exponential of a score, within bounds that keep products of potentials finite."""
    return 2.718281828459045 ** max(-_LARGEST_SCORE, min(score, _LARGEST_SCORE))  # type: ignore[no-any-return]


class Lattice:
    """Its arrays serve one sentence after another, so each thread needs a lattice of its own."""

    def __init__(self, features: Features) -> None:
        self._features = features
        self.singles, self.pairs = len(features.single), len(features.paired)  # templates
        self.indexes = zeros("I", max(self.singles, self.pairs))  # of weights; see `hash_single`
        self._row = zeros("I", _WIDTH)
        self._around = zeros("I", self._features.of_words.count)
        # Of the single templates that tell a token's candidates apart: their number, and for each
        # its hashed words and its side of a candidate.
        self.telling = 0
        self._keys, self._own = zeros("I", self.singles), zeros("I", self.singles)
        self._differs = zeros("I", self._features.of_candidate.count)
        self._make_room(0, 0, 0)

    def _make_room(self, tokens: int, candidates: int, pairs: int) -> None:
        self._context = Context(self._features.reach, tokens)
        self._sides = zeros("I", candidates * self._features.of_candidate.count)
        self.chain = Chain(tokens, candidates, pairs)

    def load(self, words: Sequence[Word]) -> None:
        """Take up a sentence."""
        described: list[Description] = []
        candidates = pairs = before = 0
        for word in words:
            description = self._features.describer.description(word)
            described.append(description)
            count = len(description.candidates)
            candidates, pairs, before = candidates + count, pairs + before * count, count
        chain = self.chain
        if (
            len(described) >= len(chain.firsts)
            or candidates > len(chain.own)
            or pairs > len(chain.joint)
        ):
            self._make_room(2 * len(described), 2 * candidates, 2 * pairs)
        self._context.load(described)
        self._load_candidates(described)

    def _load_candidates(self, described: list[Description]) -> None:
        sides, candidate = self._features.of_candidate, 0
        self.chain.tokens = len(described)
        for token in range(len(described)):
            description = described[token]
            for row in description.candidates:
                for column in range(_WIDTH):
                    self._row[column] = row.values[column]
                sides.join(self._row, 0, self._sides, candidate * sides.count)
                candidate += 1
            self.chain.firsts[token + 1] = candidate

    def look_around(self, token: int) -> None:
        """Hash the words around a token, for all its candidates.

        A template that sees the candidates alike would add the same to each, so it is left out.
        """
        features, telling = self._features, 0
        features.of_words.join(self._context.cells, self._context.start(token), self._around, 0)
        self._compare_candidates(token)
        for template in range(self.singles):
            side, own = self._around[features.around[template]], features.own[template]
            self._keys[telling] = _key(side, features.single_salts[template])
            self._own[telling] = own
            telling += self._differs[own]
        self.telling = telling

    def _compare_candidates(self, token: int) -> None:
        count, first = self._features.of_candidate.count, self.chain.firsts[token]
        for side in range(count):
            self._differs[side] = 0
        for other in range(first + 1, self.chain.firsts[token + 1]):
            for side in range(count):
                value = self._sides[other * count + side]
                self._differs[side] |= value != self._sides[first * count + side]

    def hash_single(self, candidate: int) -> None:
        """Put in `indexes` the features of a candidate of the token last looked around."""
        own = candidate * self._features.of_candidate.count
        for template in range(self.telling):
            side = self._sides[own + self._own[template]]
            self.indexes[template] = _index(self._keys[template], side)

    def hash_pair(self, left: int, right: int) -> None:
        """Put in `indexes` the features of two neighbouring candidates."""
        features = self._features
        left, right = left * features.of_candidate.count, right * features.of_candidate.count
        for template in range(self.pairs):
            key = _key(self._sides[left + features.left[template]], features.paired_salts[template])
            self.indexes[template] = _index(key, self._sides[right + features.right[template]])

    def weigh(self, scorer: "Scorer") -> None:
        """Fill in the chain's potentials. Where there is no choice, no score is needed."""
        chain, pair = self.chain, 0
        for token in range(chain.tokens):
            first, end = chain.firsts[token], chain.firsts[token + 1]
            before = chain.firsts[token - 1] if token else first
            chain.own[first] = 1
            if end - first > 1:
                self.look_around(token)
                for right in range(first, end):
                    self.hash_single(right)
                    chain.own[right] = potential(scorer.single(self, token))
            for left in range(before, first):
                for right in range(first, end):
                    chain.joint[pair] = 1
                    if end - before > 2:
                        self.hash_pair(left, right)
                        chain.joint[pair] = potential(scorer.pair(self))
                    pair += 1


class Scorer:
    """Sums the weights at a lattice's `indexes`. Tagging and training each have their own kind."""

    def single(self, lattice: Lattice, token: int) -> float:
        """The score of a candidate of this token."""
        raise NotImplementedError

    def pair(self, lattice: Lattice) -> float:
        """The score of a pair of candidates."""
        raise NotImplementedError


def _key(side: int, salt: int) -> int:
    return (side * _MIX + salt) & _LOW_BITS


def _index(key: int, side: int) -> int:
    return ((key ^ side) * _MIX & _LOW_BITS) >> _SHIFT
