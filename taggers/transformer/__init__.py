"""The tagger on a pretrained encoder. The same model parses, if its corpora had trees."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from ...learning.alignment import links_to_learn
from ...learning.methods import needing_extra
from ...storage import Array
from ..protocol import Example, Method, Passage, Settings, Stored, frequencies_of

if TYPE_CHECKING:
    from .model import Model
    from .training import Lesson

_NEEDS = "the method 'transformer'"


class Transformer(Method):
    """It needs PyTorch to run, which no other method does."""

    def __init__(self, model: "Model") -> None:
        self.model = model
        self.kind = "tagger and parser" if model.relations else "tagger"

    @classmethod
    def train(cls, examples: Sequence[Example], dev: Sequence[Example], settings: Settings) -> Self:
        """Learn the readings of all the sentences, and the trees of those that have one."""
        return cls.train_in_rounds([examples], settings)

    @classmethod
    def train_in_rounds(cls, rounds: Sequence[Sequence[Example]], settings: Settings) -> Self:
        """Each epoch takes the rounds in their order, so the last ones leave the most behind."""
        with needing_extra(_NEEDS):
            from .training import train_model

        examples = [example for own in rounds for example in own]
        lessons = [list(map(_lesson, own)) for own in rounds]
        frequencies = settings.frequencies or frequencies_of(examples, settings.unlabelled)
        return cls(train_model(lessons, frequencies, settings.options, settings.seed))

    @classmethod
    def restore(cls, meta: Mapping[str, Any], arrays: Mapping[str, Array]) -> Self:
        """The model that `store` described."""
        with needing_extra(_NEEDS):
            from .model import Model

        return cls(Model.restore(meta, arrays))

    def store(self) -> Stored:
        """The whole network, its encoder included."""
        return self.model.store()

    def probabilities(self, passage: Passage) -> Array:
        """One for every candidate of every token, in order."""
        sentences = [[word.candidates for word in words] for words in passage if words]
        found: dict[int, Array] = {}
        for opinion in self.model.read(sentences):
            found.update(zip(opinion.indexes, opinion.probabilities(), strict=True))
        return np.concatenate(
            [
                shares[: len(candidates)]
                for index, sentence in enumerate(sentences)
                for candidates, shares in zip(sentence, found[index], strict=True)
            ]
        )


def _lesson(example: Example) -> "Lesson":
    from .training import Lesson

    options, gold = [word.candidates for word in example.words], example.gold
    analyses = [
        own[list(flags).index(True)] for own, flags in zip(options, example.allowed, strict=True)
    ]
    links = links_to_learn(gold, analyses) if gold and gold.has_tree else []
    scheme = gold.scheme if gold else ""
    return Lesson(options, example.allowed, example.source, scheme, links, analyses)
