"""The network in NumPy. `torch_network.py` is the same network, for training."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from ...storage import Array
from .features import Batch, distance_class, distance_classes, impossible_links

IMPOSSIBLE = -1e4


class _Lstm:
    """One direction of one layer. A step multiplies one matrix with input, state and 1."""

    def __init__(self, inputs: Array, states: Array, bias: Array) -> None:
        self.size = size = states.shape[1]
        # The gates are input, forget, cell and output. With these factors one exponential serves
        # all four: the sigmoid of x is 1 / (1 + exp(-x)), and tanh x is 2 sigmoid(2x) - 1.
        factors = np.repeat(np.array([[-1], [-1], [-2], [-1]], np.float32), size, axis=0)
        self._matrix = np.column_stack([inputs, states, bias]) * factors

    def run(self, vectors: Array) -> Array:
        """Both arrays are by time, feature and sentence, which keeps every slice contiguous."""
        width, features, count = vectors.shape
        outputs = np.empty((width, self.size, count), np.float32)
        stacked = np.zeros((features + self.size + 1, count), np.float32)
        stacked[-1] = 1
        gates = np.empty((4 * self.size, count), np.float32)
        admit, forget, new, emit = gates.reshape(4, self.size, count)
        cell = np.zeros_like(admit)
        for vector, output in zip(vectors, outputs, strict=True):
            stacked[:features] = vector
            np.exp(np.dot(self._matrix, stacked, out=gates), out=gates)
            gates += 1  # now each is the reciprocal of its sigmoid
            cell /= forget
            np.divide(2, new, out=new)
            new -= 1
            new /= admit
            cell += new
            np.tanh(cell, out=output)
            output /= emit
            stacked[features:-1] = output
        return outputs


class Network:
    def __init__(self, weights: Mapping[str, Array]) -> None:
        self._weights = {name: each.astype(np.float32) for name, each in weights.items()}
        count = sum(name.endswith("weight_hh_l0") for name in weights)
        self._lstms = [self._lstm(number) for number in range(count)]

    def _lstm(self, number: int) -> _Lstm:
        names = ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        inputs, states, first, second = (self._weights.pop(f"lstms.{number}.{n}_l0") for n in names)
        return _Lstm(inputs, states, first + second)

    def encode(self, batch: Batch) -> Array:
        """A vector for each word in its context."""
        table = self._weights["words.weight"]
        rows = [table.take(words, axis=0).sum(axis=0).T for words in batch.words.transpose(1, 2, 0)]
        vectors = np.array(rows)
        with np.errstate(over="ignore"):  # an infinite reciprocal is a closed gate
            for ahead, back in zip(self._lstms[::2], self._lstms[1::2], strict=True):
                backwards = _mirror(back.run(_mirror(vectors, batch.lengths)), batch.lengths)
                vectors = np.concatenate([ahead.run(vectors), backwards], axis=1)
        states = np.empty((len(batch.words), *vectors.shape[:2]), np.float32)
        for position, vector in enumerate(vectors):
            states[:, position] = vector.T
        return states

    def _linear(self, name: str, vectors: Array) -> Array:
        flat = vectors.reshape(-1, vectors.shape[-1]) @ self._weights[f"{name}.weight"].T
        flat += self._weights[f"{name}.bias"]
        return flat.reshape(*vectors.shape[:-1], -1)

    def _as_heads(self, name: str, batch: Batch, states: Array, units: Array | None) -> Array:
        """The units' vectors: of all of them, or of the given one for each word."""
        rows = np.arange(len(states))[:, None]
        words, features = batch.unit_words, batch.units
        if units is not None:
            words, features = words[rows, units], features[rows, units]
        groups = self._weights[f"{name}_groups.weight"]
        vectors = self._linear(name, states).reshape(-1, groups.shape[1])
        vectors = vectors.take(rows * states.shape[1] + words, axis=0)
        vectors += groups.take(features[..., 0], axis=0)
        vectors += groups.take(features[..., 1], axis=0)
        return np.maximum(vectors, 0, out=vectors)  # type: ignore[no-any-return]

    def link_scores(self, scheme: str, batch: Batch, states: Array) -> Array:
        """For each sentence, word and head unit."""
        own = f"outputs.{scheme}."
        dependents = np.maximum(self._linear(own + "dependent", states), 0)
        heads = self._as_heads(own + "head", batch, states, None)
        scores = self._linear(own + "bilinear", dependents) @ heads.transpose(0, 2, 1)
        by_distance = self._linear(own + "distance", dependents)
        rows = np.arange(0, by_distance.size, by_distance.shape[2]).reshape(len(states), -1, 1)
        scores += by_distance.take(rows + distance_classes(batch))
        scores[impossible_links(batch)] = IMPOSSIBLE
        return scores

    def label_scores(self, scheme: str, batch: Batch, states: Array, units: Array) -> Array:
        """For each sentence, word and relation, given the unit that each word depends on."""
        own = f"outputs.{scheme}."
        dependents = np.maximum(self._linear(own + "label_dependent", states), 0)
        heads = self._as_heads(own + "label_head", batch, states, units)
        distances = distance_class(
            np.take_along_axis(batch.unit_words, units, axis=1), np.arange(units.shape[1])
        )
        joined = np.concatenate([dependents, heads, dependents * heads], axis=2)
        scores = self._linear(own + "label", joined)
        return scores + self._weights[own + "label_distance.weight"][distances]


def _mirror(vectors: Array, lengths: Array) -> Array:
    """Each sentence reversed, with its padding left at the end. Runs of one length go together."""
    cuts = [0, *(np.flatnonzero(np.diff(lengths)) + 1).tolist(), len(lengths)]
    if len(cuts) == 2:
        return vectors[::-1]
    mirrored = np.zeros_like(vectors)
    for first, last in pairwise(cuts):
        length = lengths[first]
        mirrored[:length, :, first:last] = vectors[length - 1 :: -1, :, first:last]
    return mirrored
