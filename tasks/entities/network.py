"""The scores of labels: a vector for each word, a gate, and convolutions over what it lets by.

Most tokens are plainly in no entity. The gate costs five additions a token and stops those.
"""

from typing import NamedTuple

import numpy as np

from ...storage import Array

REACH = 2  # the gate and the first layer see so many tokens to either side
OFFSETS = np.arange(-REACH, REACH + 1)
DILATIONS = (1, 2, 4, 1)  # a later layer sees a doubtful token and the two at this distance
_LEAST_ODDS = -3.0  # the logarithm of the odds of being in an entity, of a token that is doubtful


class Line(NamedTuple):
    """Sentences end to end, with REACH empty places around each."""

    rows: Array  # for each place, the row of its token in a table whose row 0 is zeros
    places: Array  # of each token
    sentences: Array  # of each token
    bounds: Array

    @staticmethod
    def of(rows: Array, bounds: Array) -> "Line":
        """From the row of each token, and the tokens at which sentences begin and end."""
        sentences = np.repeat(np.arange(len(bounds) - 1), bounds[1:] - bounds[:-1])
        places = np.arange(REACH, REACH + len(rows)) + REACH * sentences
        spread = np.zeros(len(rows) + REACH * len(bounds), np.intp)
        spread[places] = rows
        return Line(spread, places, sentences, bounds)


class Network(NamedTuple):
    """The weights. Row 0 of either table stands for what it lacks."""

    features: Array  # a row for each key of features.py that training saw
    words: Array  # a row for each name or root that the encoder knew
    entry: Array  # from both to the width of the layers
    widening: Array  # a layer within the word, which costs nothing once its vector is known
    narrowing: Array
    outline: Array  # to a word's vote in the gate of each neighbour, and then its topic
    gate_bias: Array
    near: Array  # the first layer, from the neighbours
    topic: Array  # and from the mean topic of the sentence
    near_bias: Array
    layers: Array
    biases: Array
    output: Array
    output_bias: Array

    def inputs(self, features: Array, words: Array) -> Array:
        """For each token, the sum of its features' rows beside the row of its word."""
        return np.hstack([self.features.take(features.T, axis=0).sum(axis=0), self.words[words]])

    def vectors(self, inputs: Array, trace: list[Array] | None = None) -> Array:
        """Of words by themselves. `trace` gets what training needs of each layer."""
        plain = inputs @ self.entry
        wide = np.maximum(plain @ self.widening, 0)
        if trace is not None:
            trace += plain, wide
        vectors: Array = plain + wide @ self.narrowing
        return vectors

    def survey(self, outlines: Array, line: Line) -> tuple[Array, Array]:
        """Each token's odds of being in an entity, as a logarithm, and each sentence's topic."""
        own = outlines.take(line.rows, axis=0)
        count = len(own) - 2 * REACH
        odds = own[:count, 0] + self.gate_bias
        for column in range(1, len(OFFSETS)):
            odds += own[column : column + count, column]
        starts = line.bounds[:-1] + REACH * np.arange(len(line.bounds) - 1)
        sums = np.add.reduceat(own[:, len(OFFSETS) :], starts)
        return odds[line.places - REACH], sums * shares(line)

    def scores(
        self,
        vectors: Array,
        line: Line,
        tokens: Array,
        topics: Array,
        trace: list[Array] | None = None,
    ) -> Array:
        """A row for each of these doubtful tokens."""
        count, width, sentences = len(tokens), vectors.shape[1], line.sentences[tokens]
        near = vectors.take(line.rows[line.places[tokens, None] + OFFSETS], axis=0)
        seen = near.reshape(count, len(OFFSETS) * width)
        change = seen @ self.near
        change += (topics @ self.topic + self.near_bias).take(sentences, axis=0)
        states = np.empty((count + 1, width), vectors.dtype)
        states[count] = 0  # it lies outside any sentence
        np.add(near[:, REACH], np.maximum(change, 0, out=change), out=states[:count])
        if trace is not None:
            trace += seen, change
        arounds = windows(sentences, len(self.layers))
        for layer, bias, around in zip(self.layers, self.biases, arounds, strict=True):
            seen = states.take(around, axis=0).reshape(count, 3 * width)
            change = seen @ layer
            change += bias
            states[:count] += np.maximum(change, 0, out=change)
            if trace is not None:
                trace += seen, change
        if trace is not None:
            trace.append(states[:count])
        scores: Array = states[:count] @ self.output
        scores += self.output_bias
        return scores


def doubtful(odds: Array) -> Array:
    """The tokens that the gate lets by."""
    return np.flatnonzero(odds > _LEAST_ODDS)


def shares(line: Line) -> Array:
    """A column of what a token counts in the topic of each sentence."""
    column: Array = 1 / (line.bounds[1:] - line.bounds[:-1] + 1).astype(np.float32)[:, None]
    return column


def windows(sentences: Array, depth: int) -> Array:
    """For each layer and doubtful token, the three that it sees. -1 is outside the sentence."""
    each = np.arange(len(sentences))
    around = np.full((depth, len(each), 3), -1)
    around[:, :, 1] = each
    for own, step in zip(around, DILATIONS, strict=False):
        before = np.flatnonzero(sentences[step:] == sentences[:-step])
        own[before, 2], own[before + step, 0] = before + step, before
    return around
