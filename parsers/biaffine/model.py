"""The default parser: every word scores every group as its head, and the best tree is taken."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, Self

import numpy as np

from ...annotation import Link
from ...storage import Array, pack_strings, unpack_strings
from ...taggers.protocol import Stored
from ..batching import in_like_lengths
from ..protocol import Scored, Tagged
from .features import ROOT, Encoder
from .linking import Linker
from .network import BYTES, SCALES, Network, Output
from .scores import Scores

_OF_GROUPS = ("group ", "before ")


class Biaffine:
    """A trained network, with the names of its features and of each scheme's relations."""

    def __init__(
        self,
        features: Sequence[str],
        relations: Mapping[str, list[str]],
        weights: Mapping[str, Array],
    ) -> None:
        weights = weights if SCALES in weights else {**weights, **_in_bytes(weights[BYTES])}
        self.encoder, self.relations, self._weights = Encoder(features), relations, weights
        self.network = Network(weights, ROOT + 1 + len(features))
        self.outputs = {
            scheme: Output(weights, scheme, self.network.width, len(names))
            for scheme, names in relations.items()
        }
        if not relations or not all("root" in names for names in relations.values()):
            raise ValueError("it lacks the relation of the root")
        of_groups = [n for n, name in enumerate(features, ROOT + 1) if name.startswith(_OF_GROUPS)]
        if any(len(each.groups) <= max(of_groups, default=ROOT) for each in self.outputs.values()):
            raise ValueError("a feature of groups has no embedding")

    @classmethod
    def restore(cls, meta: Mapping[str, Any], arrays: Mapping[str, Array]) -> Self:
        """The model that `store` described."""
        weights = {name: array for name, array in arrays.items() if "." in name}
        return cls(unpack_strings(arrays["features"]), meta["relations"], weights)

    def store(self) -> Stored:
        """Embeddings take a byte for each number, and the rest two."""
        arrays = {
            name: array if name in (BYTES, SCALES) else array.astype(np.float16)
            for name, array in self._weights.items()
        }
        return {"relations": self.relations}, arrays | {
            "features": pack_strings(self.encoder.features)
        }

    @cached_property
    def weights(self) -> dict[str, Array]:
        """By their names in PyTorch, for training that starts from this model."""
        weights = dict(self._weights)
        weights[BYTES] = weights[BYTES] * weights.pop(SCALES)
        return weights

    @property
    def schemes(self) -> list[str]:
        """The kinds of tree that it can give."""
        return list(self.relations)

    def parse(self, sentences: Sequence[Tagged], scheme: str) -> list[list[Link]]:
        """The best tree of each sentence, whatever constraints it breaks."""
        return in_like_lengths(
            sentences, lambda batch: [each.links for each in self.score(batch, scheme)]
        )

    def score(self, sentences: Sequence[Tagged], scheme: str) -> list[Scored]:
        """The best tree of each sentence of one batch, with other links for each word."""
        encoded, output = self.encoder.encode(sentences, scheme == "ig"), self.outputs[scheme]
        scores = Scores(encoded, self.network.states(encoded), output)
        return Linker(encoded, scores, self.relations[scheme]).parse()


def _in_bytes(table: Array) -> dict[str, Array]:
    scales = (np.abs(table).max(axis=1, keepdims=True) / 63 + 1e-9).astype(np.float32)
    return {BYTES: np.rint(table / scales).astype(np.int8), SCALES: scales}
