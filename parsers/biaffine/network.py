"""The network in NumPy. `torch_network.py` is the same network, for training."""

from collections.abc import Mapping

import numpy as np

from ...storage import Array
from .features import Batch, distance_classes, impossible_links, mirrored

IMPOSSIBLE = -1e4


class Network:
    def __init__(self, weights: Mapping[str, Array]) -> None:
        self._weights = {name: each.astype(np.float32) for name, each in weights.items()}
        layers = sum(name.endswith("weight_hh_l0") for name in weights) // 2
        self._layers = [self._lstm_weights(layer) for layer in range(layers)]

    def _lstm_weights(self, layer: int) -> tuple[Array, Array, Array]:
        """Both directions stacked, and scaled so that one tanh serves all four gates."""
        inputs, states, first, second = (
            np.stack([self._weights.pop(f"lstms.{2 * layer + way}.{name}_l0") for way in (0, 1)])
            for name in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        size = states.shape[2]
        # PyTorch's order is input, forget, cell, output. Here the three sigmoid gates come first.
        order = np.arange(4 * size).reshape(4, size)[[0, 1, 3, 2]].ravel()
        scale = np.where(np.arange(4 * size) < 3 * size, np.float32(0.5), np.float32(1))
        inputs, states = (each[:, order].transpose(0, 2, 1) * scale for each in (inputs, states))
        bias = (first + second)[:, None, order] * scale
        return np.ascontiguousarray(inputs), np.ascontiguousarray(states), bias

    def encode(self, batch: Batch) -> Array:
        """A vector for each word in its context."""
        count, width, slots = batch.words.shape
        table = self._weights["words.weight"]
        words = batch.words.transpose(2, 1, 0).reshape(slots, -1)  # time first from here on
        vectors = table[words[0]]
        for slot in words[1:]:
            vectors += table[slot]
        mirror = (mirrored(batch).T * count + np.arange(count)).ravel()
        for inputs, states, bias in self._layers:
            size = states.shape[1]
            gates = np.stack([vectors, vectors[mirror]]) @ inputs
            gates += bias
            outputs = np.empty((2, width * count, size), np.float32)
            hidden, cell = np.zeros((2, 2, count, size), np.float32)
            for start in range(0, width * count, count):
                now = hidden @ states
                now += gates[:, start : start + count]
                np.tanh(now, out=now)
                sigmoids = now[..., : 3 * size] * np.float32(0.5)
                sigmoids += np.float32(0.5)
                cell *= sigmoids[..., size : 2 * size]
                cell += sigmoids[..., :size] * now[..., 3 * size :]
                hidden = np.tanh(cell) * sigmoids[..., 2 * size :]
                outputs[:, start : start + count] = hidden
            vectors = np.concatenate([outputs[0], outputs[1][mirror]], axis=1)
        return np.ascontiguousarray(vectors.reshape(width, count, -1).transpose(1, 0, 2))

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
        vectors = self._linear(name, states)[rows, words]
        vectors += groups[features[..., 0]] + groups[features[..., 1]]
        return np.maximum(vectors, 0, out=vectors)

    def link_scores(self, scheme: str, batch: Batch, states: Array) -> Array:
        """For each sentence, word and head unit."""
        own = f"outputs.{scheme}."
        dependents = np.maximum(self._linear(own + "dependent", states), 0)
        heads = self._as_heads(own + "head", batch, states, None)
        scores = self._linear(own + "bilinear", dependents) @ heads.transpose(0, 2, 1)
        by_distance = self._linear(own + "distance", dependents)
        scores += np.take_along_axis(by_distance, distance_classes(batch), axis=2)
        scores[impossible_links(batch)] = IMPOSSIBLE
        return scores

    def label_scores(self, scheme: str, batch: Batch, states: Array, units: Array) -> Array:
        """For each sentence, word and relation, given the unit that each word depends on."""
        own = f"outputs.{scheme}."
        dependents = np.maximum(self._linear(own + "label_dependent", states), 0)
        heads = self._as_heads(own + "label_head", batch, states, units)
        distances = np.take_along_axis(distance_classes(batch), units[..., None], axis=2)[..., 0]
        joined = np.concatenate([dependents, heads, dependents * heads], axis=2)
        scores = self._linear(own + "label", joined)
        return scores + self._weights[own + "label_distance.weight"][distances]  # type: ignore[no-any-return]
