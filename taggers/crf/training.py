"""Learning the weights: the candidates that agree with the gold label are made likely together."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from tqdm import tqdm

from ...storage import Array
from ..protocol import Example
from .features import BITS, Features
from .lattice import Lattice

EPOCHS = 8
_BATCH_SENTENCES = 48
_RATE = 0.03
_DAMPING = 0.3  # keeps a feature seen once from taking a full step
_DROPOUT = 0.4


@dataclass(frozen=True)
class _Batch:
    lattice: Lattice
    single: Array
    paired: Array
    allowed: Array
    salt: int  # moves a feature to its corpus's own place among the private weights


class _Weights:
    """AdaGrad over a table of hashed features."""

    def __init__(self) -> None:
        self.values = np.zeros(1 << BITS, np.float32)
        self._squares = np.full(1 << BITS, _DAMPING, np.float32)

    def step(self, indexes: Array, gradient: Array) -> None:
        self._squares[indexes] += gradient**2
        self.values[indexes] += _RATE * gradient / np.sqrt(self._squares[indexes])


def train_weights(
    features: Features,
    examples: Sequence[Example],
    seed: int,
    epochs: int,
    start: Array | None = None,
) -> Array:
    """With several corpora, each also trains weights of its own, which are then thrown away.

    They absorb its conventions and its errors, and leave what the corpora agree on.
    """
    random = np.random.default_rng(seed)
    by_source: dict[str, list[Example]] = {}
    for example in examples:
        by_source.setdefault(example.source, []).append(example)
    batches = [
        _batch(features, [own[n] for n in order[start : start + _BATCH_SENTENCES]], salt)
        for own in by_source.values()
        for order, salt in [(random.permutation(len(own)), int(random.integers(1 << BITS)))]
        for start in range(0, len(own), _BATCH_SENTENCES)
    ]
    shared = _Weights()
    if start is not None:
        shared.values[:] = start
    private = _Weights() if len(by_source) > 1 else None
    sums, average = np.zeros((2, 1 << BITS), np.float32)
    with tqdm(total=epochs * len(batches), desc="tagger", disable=None) as progress:
        for epoch in range(epochs):
            for number in random.permutation(len(batches)):
                _update(batches[number], shared, private, sums, random)
                progress.update()
            if epoch >= epochs // 2:
                average += shared.values
    return average / (epochs - epochs // 2)


def _batch(features: Features, examples: Sequence[Example], salt: int) -> _Batch:
    lattice = Lattice.of([each.words for each in examples])
    allowed = np.fromiter(chain.from_iterable(chain(*(each.allowed for each in examples))), bool)
    return _Batch(lattice, *features.indexes(lattice), allowed, salt)


def _update(
    batch: _Batch,
    shared: _Weights,
    private: _Weights | None,
    sums: Array,
    random: np.random.Generator,
) -> None:
    tables = [(shared, 0), (private, batch.salt)] if private else [(shared, 0)]
    lattice = batch.lattice
    # Dropping whole templates for a word keeps the general ones strong enough for unseen words.
    kept = random.random((len(batch.single), len(lattice.counts)), np.float32) > _DROPOUT
    scale = kept[:, lattice.owners[lattice.open]] / np.float32(1 - _DROPOUT)
    single = sum((t.values.take(batch.single ^ salt) * scale).sum(axis=0) for t, salt in tables)
    paired = sum(t.values.take(batch.paired ^ salt).sum(axis=0) for t, salt in tables)
    own, pairs = lattice.potentials(np.asarray(single), np.asarray(paired))
    expected = lattice.marginals(own, pairs)
    wanted = lattice.marginals(own * batch.allowed, pairs)
    indexes, gradients = [], []
    for hashes, difference, factor in (
        (batch.single, (wanted[0] - expected[0])[lattice.open], scale),
        (batch.paired, wanted[1] - expected[1], np.ones(batch.paired.shape, np.float32)),
    ):
        matters = np.abs(difference) > 0.003
        indexes.append(hashes[:, matters].ravel())
        gradients.append((factor[:, matters] * difference[matters].astype(np.float32)).ravel())
    touched = np.concatenate(indexes).astype(np.intp)
    np.add.at(sums, touched, np.concatenate(gradients))
    gradient = sums[touched]
    sums[touched] = 0
    for table, salt in tables:
        table.step(touched ^ salt, gradient)  # an index that repeats gets the same value each time
