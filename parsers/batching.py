"""Sentences of like length go through a network together."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from ..learning.batching import by_length
from ..taggers.words import Choices
from .protocol import Tagged

Sentence = TypeVar("Sentence", Tagged, Choices)
Result = TypeVar("Result")

_BATCH_WORDS = 800  # more would multiply no faster, and would outgrow the processor's cache


def in_like_lengths(
    sentences: Sequence[Sentence], work: Callable[[list[Sentence]], list[Result]]
) -> list[Result]:
    """What `work` makes of each sentence, in the sentences' own order."""
    found: dict[int, Result] = {}
    for indexes in by_length([len(each.analyses) + 1 for each in sentences], _BATCH_WORDS):
        found.update(zip(indexes, work([sentences[index] for index in indexes]), strict=True))
    return [found[index] for index in range(len(sentences))]
