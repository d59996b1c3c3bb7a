"""The default tagger: a conditional random field over the transducer's candidates."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from operator import add
from typing import Any, Self

import numpy as np

from ...learning.options import read_options
from ...storage import Array, read_archive
from ..model import SHIPPED_TAGGER
from ..protocol import Example, Settings, Stored
from ..words import Passage
from .features import PAIRED, SINGLE, Features, templates
from .lattice import Lattice

_UNIT = 1 / 48  # weights are whole multiples of this, a byte each, so sums are exact
_LATTICE_TOKENS = 12_000  # bounds the memory of the arrays
_TRUST = 0.6  # in the shipped weights, as a start for a corpus with conventions of its own
_SCALES = (0.6, 0.8, 1.0, 1.2, 1.4, 1.7)  # the development set picks the best calibrated


class Crf:
    def __init__(self, features: Features, weights: Array) -> None:
        self._features, self._weights = features, weights

    @classmethod
    def train(cls, examples: Sequence[Example], dev: Sequence[Example], settings: Settings) -> Self:
        from .training import EPOCHS, train_weights

        options = read_options(settings.options, epochs=EPOCHS, start=("shipped", "scratch"))
        features = Features(templates(SINGLE), templates(PAIRED))
        start = None
        if options["start"] == "shipped":
            start = read_archive(SHIPPED_TAGGER, "tagger").arrays["weights"] * (_UNIT * _TRUST)
        weights = train_weights(features, examples, settings.seed, max(1, options["epochs"]), start)
        scaled = [
            cls(features, np.clip(np.rint(weights * scale / _UNIT), -127, 127).astype(np.int8))
            for scale in (_SCALES if dev else [1.0])
        ]
        return max(scaled, key=lambda model: model._likelihood(dev)) if dev else scaled[0]

    def _likelihood(self, dev: Sequence[Example]) -> float:
        sentences = [each.words for each in dev]
        allowed = [flag for each in dev for word in each.allowed for flag in word]
        right = np.add.reduceat(
            self.probabilities(Passage.of(sentences)) * allowed, Lattice.of(sentences).starts
        )
        return float(np.log(right + 1e-6).sum())

    @classmethod
    def restore(cls, meta: Mapping[str, Any], arrays: Mapping[str, Array]) -> Self:
        return cls(Features(meta["single"], meta["paired"]), arrays["weights"])

    def store(self) -> Stored:
        meta = {"single": self._features.single, "paired": self._features.paired}
        return meta, {"weights": self._weights}

    def probabilities(self, passage: Passage) -> Array:
        table, lengths = passage.table, np.array(passage.lengths)
        starts = np.concatenate([[0], lengths.cumsum()])
        marks = range(0, starts[-1], _LATTICE_TOKENS)
        cuts = sorted({*starts.searchsorted(marks).tolist(), len(lengths)})
        lattices = (
            Lattice(table, passage.numbers[starts[first] : starts[last]], lengths[first:last])
            for first, last in pairwise(cuts)
        )
        return np.concatenate(list(map(self._probabilities, lattices)))

    def _probabilities(self, lattice: Lattice) -> Array:
        scores = map(self._scores, self._features.blocks(lattice))
        return lattice.probabilities(*lattice.potentials(*scores))

    def _scores(self, blocks: Iterator[Array]) -> Array:
        sums = (
            self._weights.take(each, mode="wrap").sum(axis=0, dtype=np.int16) for each in blocks
        )
        return reduce(add, sums) * _UNIT  # type: ignore[no-any-return]
