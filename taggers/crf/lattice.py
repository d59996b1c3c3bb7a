# cython: wraparound=False, nonecheck=False
"""One sentence's candidates, and the features of each candidate and each pair of neighbours."""

from collections.abc import Sequence

from ...storage.arrays import zeros
from ..words import Word
from .attributes import Description
from .chain import Chain
from .context import Context
from .features import Features
from .rows import ENDING_ATTRIBUTES, OWN_ATTRIBUTES

_MIX, _LOW_BITS = 0x9E3779B1, 0xFFFFFFFF
_OWN, _OF_ENDING = len(OWN_ATTRIBUTES), len(ENDING_ATTRIBUTES)


class Lattice:
    """Its arrays serve one sentence after another, so each thread needs a lattice of its own."""

    def __init__(self, features: Features) -> None:
        self._features = features
        self._width, self._shift = self._features.of_candidate.width, 32 - self._features.bits
        self.singles, self.pairs = len(features.single), len(features.paired)  # templates
        # Of the single templates that tell a token's candidates apart: their number, and for each
        # its hashed words and its place in a candidate's row.
        self.telling = 0
        self._keys = zeros("I", max(self.singles, self.pairs))
        self._places, self._differs = zeros("i", self.singles), zeros("I", self._width)
        self.indexes = zeros("I", 0)  # of weights; see `hash_candidates` and `hash_pairs`
        self._make_room(0, 0, 0)

    def _make_room(self, tokens: int, candidates: int, pairs: int) -> None:
        self._context = Context(self._features.reach, tokens, self._features.of_words.width)
        self._cells = zeros("I", candidates * self._width)
        self.chain = Chain(tokens, candidates, pairs)

    def load(self, words: Sequence[Word]) -> None:
        """Take up a sentence."""
        described: list[Description] = []
        candidates = pairs = before = most = 0
        for word in words:
            described.append(self._features.describer.description(word))
            candidates, pairs = candidates + word.count, pairs + before * word.count
            most = max(most, word.count * max(self.singles, before * self.pairs))
            before = word.count
        chain = self.chain
        if (
            len(described) >= len(chain.firsts)
            or candidates > len(chain.own)
            or pairs > len(chain.joint)
        ):
            self._make_room(2 * len(described), 2 * candidates, 2 * pairs)
        if most > len(self.indexes):
            self.indexes = zeros("I", most)
        self._context.load(described)
        self._load_candidates(described)

    def _load_candidates(self, described: list[Description]) -> None:
        candidate, self.chain.tokens = 0, len(described)
        for token in range(len(described)):
            description = described[token]
            row = description.first
            while row is not None:
                start = candidate * self._width
                for column in range(_OWN):
                    self._cells[start + column] = row.values[column]
                for column in range(_OF_ENDING):
                    self._cells[start + _OWN + column] = row.ending.values[column]
                self._features.of_candidate.join(self._cells, start)
                candidate, row = candidate + 1, row.next
            self.chain.firsts[token + 1] = candidate

    def hash_candidates(self, token: int) -> None:
        """Put in `indexes` the features of each of a token's candidates, `telling` for each."""
        self._look_around(token)
        place = 0
        for candidate in range(self.chain.firsts[token], self.chain.firsts[token + 1]):
            row = candidate * self._width
            for template in range(self.telling):
                side = self._cells[row + self._places[template]]
                self.indexes[place + template] = self._index(template, side)
            place += self.telling

    def _look_around(self, token: int) -> None:
        """A template that sees the candidates alike would add the same to each. It is left out."""
        features, context, telling = self._features, self._context, 0
        row = context.start(token)
        features.of_words.join(context.cells, row)
        self._compare_candidates(token)
        for template in range(self.singles):
            side, own = context.cells[row + features.around[template]], features.own[template]
            self._keys[telling] = _key(side, features.single_salts[template])
            self._places[telling] = own
            telling += self._differs[own] != 0
        self.telling = telling

    def _compare_candidates(self, token: int) -> None:
        width, first = self._width, self.chain.firsts[token]
        for side in range(width):
            self._differs[side] = 0
        for other in range(first + 1, self.chain.firsts[token + 1]):
            for side in range(width):
                value = self._cells[other * width + side]
                self._differs[side] |= value ^ self._cells[first * width + side]

    def hash_pairs(self, token: int) -> int:
        """Put in `indexes` the features of each pair that ends in a token, and count the pairs."""
        features, chain, count = self._features, self.chain, 0
        for left in range(chain.firsts[token - 1], chain.firsts[token]):
            for template in range(self.pairs):
                side = self._cells[left * self._width + features.left[template]]
                self._keys[template] = _key(side, features.paired_salts[template])
            for right in range(chain.firsts[token], chain.firsts[token + 1]):
                row, place = right * self._width, count * self.pairs
                for template in range(self.pairs):
                    side = self._cells[row + features.right[template]]
                    self.indexes[place + template] = self._index(template, side)
                count += 1
        return count

    def _index(self, template: int, side: int) -> int:
        key: int = self._keys[template]
        return ((key ^ side) * _MIX & _LOW_BITS) >> self._shift

    def weigh(self, scorer: "Scorer") -> None:
        """Fill in the chain's potentials. Where there is no choice, no score is needed."""
        chain, pair = self.chain, 0
        for token in range(chain.tokens):
            first, end = chain.firsts[token], chain.firsts[token + 1]
            chain.own[first] = 0
            if end - first > 1:
                self.hash_candidates(token)
                for number in range(end - first):
                    chain.own[first + number] = scorer.single(self, token, number)
            if token and end - chain.firsts[token - 1] == 2:
                chain.joint[pair] = 0
                pair += 1
            elif token:
                for number in range(self.hash_pairs(token)):
                    chain.joint[pair] = scorer.pair(self, number)
                    pair += 1
        chain.exponentiate(pair)


class Scorer:
    """Sums the weights at a lattice's `indexes`. Tagging and training each have their own kind."""

    def single(self, lattice: Lattice, token: int, number: int) -> float:
        """The score of the token's candidate with this number."""
        raise NotImplementedError

    def pair(self, lattice: Lattice, number: int) -> float:
        """The score of the pair with this number."""
        raise NotImplementedError


def _key(side: int, salt: int) -> int:
    return (side * _MIX + salt) & _LOW_BITS
