"""The network in NumPy. `torch_network.py` is the same network, for training."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...storage import Array
from ...storage.checks import checked
from .batches import DISTANCE_CLASSES, Encoded
from .lstm import Layer, embed

IMPOSSIBLE = -1e4
_ZERO = np.zeros((), np.float32)  # a plain 0 would be converted on every call
# An embedding is a row of bytes times a scale. As floats, the table would outgrow the cache.
BYTES, SCALES = "words.weight", "words.scale"

Weights = Mapping[str, Array]  # by their names in PyTorch
Indexes = Array | list[int]


def _read(weights: Weights, name: str, *shape: int | None) -> Array:
    return np.ascontiguousarray(checked(weights, name, np.floating, *shape), np.float32)


class Network:
    """The embeddings and the BiLSTM, which the schemes share."""

    def __init__(self, weights: Weights, features: int) -> None:
        self._embeddings = np.ascontiguousarray(checked(weights, BYTES, np.int8, features, None))
        self._scales = _read(weights, SCALES, features, 1).ravel()
        self.width = self._embeddings.shape[1]  # of a word's vector, after the last layer so far
        self._layers: list[Layer] = []
        for number in range(0, sum(name.endswith("weight_hh_l0") for name in weights), 2):
            self._layers.append(_layer(weights, number, self.width))
            self.width = 2 * self._layers[-1].size
        if not self._layers:
            raise ValueError("it has no LSTM")

    def states(self, encoded: Encoded) -> Array:
        """A vector for each word in its context."""
        vectors = embed(self._embeddings, self._scales, encoded.words)
        in_order = np.arange(len(encoded.word_of), dtype=np.int32)
        for number, layer in enumerate(self._layers):
            vectors = layer.run(vectors, in_order if number else encoded.word_of, encoded.starts)
        return vectors


def _layer(weights: Weights, number: int, width: int) -> Layer:
    size = _read(weights, f"lstms.{number}.weight_hh_l0", None, None).shape[1]

    def both(name: str, *shape: int) -> Array:
        names = [f"lstms.{each}.{name}_l0" for each in (number, number + 1)]
        return np.array([_read(weights, each, 4 * size, *shape) for each in names])

    biases = both("bias_ih") + both("bias_hh")
    return Layer(list(both("weight_ih", width)), list(both("weight_hh", size)), list(biases))


class _Linear:
    """One or more linear layers with the same input, as one matrix product."""

    def __init__(self, weights: Weights, inputs: int, sizes: Mapping[str, int]) -> None:
        matrices = [_read(weights, f"{name}.weight", size, inputs) for name, size in sizes.items()]
        self._matrix = np.vstack(matrices).T.copy()
        self._bias = np.hstack([_read(weights, f"{name}.bias", n) for name, n in sizes.items()])

    def __call__(self, vectors: Array) -> Array:
        found: Array = vectors @ self._matrix
        found += self._bias
        return found


class Vectors(NamedTuple):
    """What links and relations are scored from. A link's score is `seeking` times `sought`."""

    seeking: Array  # by word
    by_distance: Array  # by word: what each class of distance adds to a link's score
    sought: Array  # by unit
    dependents: Array  # by word, for relations
    heads: Array  # by unit, for relations


class Output:
    """The layers of one scheme of links."""

    def __init__(self, weights: Weights, scheme: str, width: int, relations: int) -> None:
        own = f"outputs.{scheme}."
        for_links = _read(weights, own + "head_groups.weight", None, None)
        for_labels = _read(weights, own + "label_head_groups.weight", len(for_links), None)
        self.groups = np.hstack([for_links, for_labels])  # the embeddings of groups' features
        link, label = for_links.shape[1], for_labels.shape[1]
        self._link = link
        self._dependent = _Linear(
            weights, width, {own + "dependent": link, own + "label_dependent": label}
        )
        self._head = _Linear(weights, width, {own + "head": link, own + "label_head": label})
        self._seeking = _Linear(
            weights, link, {own + "bilinear": link, own + "distance": DISTANCE_CLASSES}
        )
        self._label = _Linear(weights, 3 * label, {own + "label": relations})
        self._distances = _read(weights, own + "label_distance.weight", DISTANCE_CLASSES, relations)

    def vectors(self, encoded: Encoded, states: Array) -> Vectors:
        """Each word as a dependent, and each unit as a head."""
        link = self._link
        dependents = self._dependent(states)
        np.maximum(dependents, _ZERO, out=dependents)
        heads = self._head(states).take(encoded.unit_rows, axis=0)
        for slot in range(encoded.units.shape[1]):
            heads += self.groups.take(encoded.units[:, slot], axis=0)
        np.maximum(heads, _ZERO, out=heads)
        seeking = self._seeking(dependents[:, :link])
        return Vectors(
            seeking[:, :link],
            seeking[:, link:],
            heads[:, :link],
            dependents[:, link:],
            heads[:, link:],
        )

    def relation_scores(self, dependents: Array, heads: Array, distances: Indexes) -> Array:
        """For each of some links, a score for each relation."""
        scores = self._label(np.concatenate([dependents, heads, dependents * heads], axis=1))
        scores += self._distances.take(distances, axis=0)
        return scores
