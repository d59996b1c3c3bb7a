"""Learning the weights, in passes over the shuffled sentences."""

from collections.abc import Sequence

import numpy as np
from tqdm import tqdm

from ...storage import Array
from ..protocol import Example
from .features import Features
from .learner import AdaGrad, Learner

EPOCHS = 8
_RATE = 0.03
_DROPOUT = 0.4


def train_weights(
    features: Features,
    examples: Sequence[Example],
    seed: int,
    epochs: int,
    start: Array | None = None,
) -> Array:
    """The average of the weights after each pass of the second half.

    With several corpora, each also trains weights of its own, which are then thrown away. They
    absorb its conventions and its errors, and leave what the corpora agree on. Examples without a
    source are trusted, and train only the weights that are kept.
    """
    random, size = np.random.default_rng(seed), features.size
    sources = dict.fromkeys(example.source for example in examples)
    salts = {source: int(random.integers(size)) for source in sources}
    shared, private = AdaGrad(size, start), AdaGrad(size) if len(salts) > 1 else None
    wary, trusting = (
        Learner(features, shared, own, _RATE, _DROPOUT, random) for own in (private, None)
    )
    total = np.zeros(size, np.float32)
    with tqdm(total=epochs * len(examples), desc="tagger", disable=None) as progress:
        for epoch in range(epochs):
            for number in random.permutation(len(examples)).tolist():
                example = examples[number]
                learner = wary if example.source else trusting
                learner.learn(example.words, example.allowed, salts[example.source], example.weight)
                progress.update()
            if epoch >= epochs // 2:
                total += shared.weights
    return total / (epochs - epochs // 2)
