"""Teaching a trained CRF a few corrections, while it keeps all else that it knew."""

from collections.abc import Sequence

import numpy as np

from ...storage import Array
from ..protocol import Example
from ..words import Passage
from .features import Features
from .learner import AdaGrad, Learner
from .scoring import UNIT, Weights

_RATE = 0.06
_GENERAL = 0.1  # of that rate, for a feature that names no root and so bears on many words
_REHEARSED = 0.1  # how much a rehearsed sentence counts
_PLAUSIBLE = 0.1  # of the likeliest reading's probability


def adapt_weights(
    features: Features,
    trained: Array,
    examples: Sequence[Example],
    rehearsed: Passage,
    seed: int,
    epochs: int,
) -> Array:
    """From a model's stored weights. The rehearsed sentences keep the readings that it gave."""
    random = np.random.default_rng(seed)
    lessons = [*examples, *_as_read(Weights(features, trained), rehearsed)]
    table = AdaGrad(features.size, trained * UNIT)
    steps = np.where(_lexical(features, examples, random), 1, _GENERAL).astype(np.float32)
    learner = Learner(features, table, None, _RATE, 0, random)
    for _ in range(epochs):
        before = table.weights.copy()
        for number in random.permutation(len(lessons)).tolist():
            lesson = lessons[number]
            learner.learn(lesson.words, lesson.allowed, 0, lesson.weight)
        table.weights[:] = before + steps * (table.weights - before)
    return table.weights


def _as_read(model: Weights, passage: Passage) -> list[Example]:
    """Where the model was in doubt, each plausible reading stays allowed."""
    shares = iter(model.probabilities(passage).tolist())
    examples = []
    for words in passage:
        own = [[next(shares) for _ in word.candidates] for word in words]
        allowed = [[share >= _PLAUSIBLE * max(each) for share in each] for each in own]
        examples.append(Example(words, allowed, "", weight=_REHEARSED))
    return examples


def _lexical(features: Features, examples: Sequence[Example], random: np.random.Generator) -> Array:
    """Which weights belong to features that name a root or a form of the examples.

    A hash does not tell its template. So a blank model that has only such templates learns the
    examples, and the weights that move are theirs.
    """
    single, paired = (
        [each for each in templates if {"root", "form@0"} & set(each.replace("|", " ").split())]
        for templates in (features.single, features.paired)
    )
    lexical = Features(single, paired, features.frequencies, features.size)
    blank = AdaGrad(features.size)
    learner = Learner(lexical, blank, None, 1e-6, 0, random)
    for example in examples:
        learner.learn(example.words, example.allowed, 0, 1)
    return np.asarray(blank.weights != 0)
