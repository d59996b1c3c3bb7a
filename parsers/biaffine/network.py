"""The network in NumPy. `torch_network.py` is the same network, for training."""

from collections.abc import Mapping

import numpy as np

from ...storage import Array
from ...storage.checks import checked
from .batches import DISTANCE_CLASSES, Encoded
from .lstm import Layer, embed

IMPOSSIBLE = -1e4
# An embedding is a row of bytes times a scale. As floats, the table would outgrow the cache.
BYTES, SCALES = "words.weight", "words.scale"

Weights = Mapping[str, Array]  # by their names in PyTorch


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


class Output:
    """The layers of one scheme of links. Those with the same input are one matrix."""

    def __init__(self, weights: Weights, scheme: str, width: int, relations: int) -> None:
        own = f"outputs.{scheme}."
        for_links = _read(weights, own + "head_groups.weight", None, None)
        for_labels = _read(weights, own + "label_head_groups.weight", len(for_links), None)
        self.groups = np.hstack([for_links, for_labels])  # the embeddings of groups' features
        self.link, self.label = link, label = for_links.shape[1], for_labels.shape[1]

        def layers(inputs: int, **sizes: int) -> tuple[Array, Array]:
            rows = [_read(weights, f"{own}{name}.weight", n, inputs) for name, n in sizes.items()]
            biases = [_read(weights, f"{own}{name}.bias", n) for name, n in sizes.items()]
            return np.vstack(rows).T.copy(), np.hstack(biases)

        self.to_roles, self.role_biases = layers(
            width, dependent=link, label_dependent=label, head=link, label_head=label
        )
        self.to_seeking, self.seeking_biases = layers(
            link, bilinear=link, distance=DISTANCE_CLASSES
        )
        self.to_relations, biases = layers(3 * label, label=relations)
        distances = _read(weights, own + "label_distance.weight", DISTANCE_CLASSES, relations)
        self.relation_biases = distances + biases  # by the class of the link's distance
