"""The default parser: every word scores every group as its head, and the best tree is taken."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, Self

import numpy as np

from ...annotation import Link
from ...learning.batching import by_length
from ...learning.methods import needing_extra
from ...storage import Array, pack_strings, unpack_strings
from ...storage.arrays import cut, objects
from ...taggers.protocol import Settings, Stored
from ..protocol import Tagged, Tree
from ..spanning_tree import best_tree, is_tree
from .features import Batch, Encoder
from .network import IMPOSSIBLE, Network

# A larger batch multiplies faster, but its sentences differ more in length and need more padding.
_BATCHES, _FEWEST_WORDS, _MOST_WORDS = 8, 800, 3200
_EMBEDDINGS, _SCALES = "words.weight", "words.scale"


class Biaffine:
    def __init__(
        self,
        features: Sequence[str],
        relations: Mapping[str, list[str]],
        weights: Mapping[str, Array],
    ) -> None:
        self.encoder, self.relations, self.weights = Encoder(features), relations, weights
        self.network = Network(weights)

    @classmethod
    def train(cls, trees: Sequence[Tree], dev: Sequence[Tree], settings: Settings) -> Self:
        with needing_extra("training this parser"):
            from .training import train_network
        return train_network(cls, trees, dev, settings)

    @classmethod
    def restore(cls, meta: Mapping[str, Any], arrays: Mapping[str, Array]) -> Self:
        weights = {name: array for name, array in arrays.items() if "." in name}
        weights[_EMBEDDINGS] = weights[_EMBEDDINGS] * weights.pop(_SCALES)
        return cls(unpack_strings(arrays["features"]), meta["relations"], weights)

    def store(self) -> Stored:
        """Embeddings take a byte for each number, and the rest two."""
        arrays = {name: array.astype(np.float16) for name, array in self.weights.items()}
        table = self.weights[_EMBEDDINGS]
        arrays[_SCALES] = (np.abs(table).max(axis=1, keepdims=True) / 63 + 1e-9).astype(np.float32)
        arrays[_EMBEDDINGS] = np.rint(table / arrays[_SCALES]).astype(np.int8)
        return {"relations": self.relations}, arrays | {
            "features": pack_strings(self.encoder.features)
        }

    @property
    def schemes(self) -> list[str]:
        return list(self.relations)

    def parse(self, sentences: Sequence[Tagged], scheme: str) -> list[list[Link]]:
        trees: list[list[Link]] = [[] for _ in sentences]
        lengths = [len(each.analyses) for each in sentences]
        words = min(max(sum(lengths) // _BATCHES, _FEWEST_WORDS), _MOST_WORDS)
        for indexes in by_length(lengths, words):
            batch = self.encoder.batch([sentences[index] for index in indexes], scheme == "ig")
            for index, links in zip(indexes, self._parse_batch(batch, scheme), strict=True):
                trees[index] = links
        return trees

    def _parse_batch(self, batch: Batch, scheme: str) -> list[list[Link]]:
        states = self.network.encode(batch)
        units = _head_units(batch, self.network.link_scores(scheme, batch, states))
        names = self.relations[scheme]
        labels = self.network.label_scores(scheme, batch, states, units)
        labels[..., names.index("root")] = IMPOSSIBLE
        heads = np.take_along_axis(batch.unit_words, units, axis=1) - 1
        groups = np.take_along_axis(batch.unit_groups, units, axis=1)
        positions = np.arange(heads.shape[1])
        is_word = (positions > 0) & (positions < batch.lengths[:, None])
        rows = (
            each[is_word].tolist() for each in (heads, groups, objects(names)[labels.argmax(2)])
        )
        return cut(list(map(_link, *rows)), (batch.lengths - 1).tolist())


@lru_cache(1 << 14)  # few links are distinct
def _link(head: int, group: int, relation: str) -> Link:
    return Link(head, group, relation) if head >= 0 else Link(None, None, "root")


def _head_units(batch: Batch, scores: Array) -> Array:
    """Mostly each word's own best head makes a tree already."""
    units = scores.argmax(axis=2)
    heads = np.take_along_axis(batch.unit_words, units, axis=1).tolist()
    for number, length in enumerate(batch.lengths.tolist()):
        if not is_tree(heads[number][1:length]):
            words = batch.unit_words[number]
            own = scores[number, 1:length, : (words >= 0).sum()]
            words = words[: own.shape[1]]
            by_word = np.maximum.reduceat(own, np.searchsorted(words, np.arange(length)), axis=1)
            chosen = np.array(best_tree(by_word))
            units[number, 1:length] = np.where(words == chosen[:, None], own, -np.inf).argmax(
                axis=1
            )
    return units  # type: ignore[no-any-return]
