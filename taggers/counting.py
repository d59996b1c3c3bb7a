"""Frequencies from the text that a tagger is trained on."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, compress

from ..annotation import Analysis
from ..learning.frequencies import Frequencies
from .protocol import Example
from .words import Passage


def frequencies_of(examples: Sequence[Example], unlabelled: Passage) -> Frequencies:
    """From the forms of all the sentences, and the labels of the examples."""
    words = list(chain.from_iterable([*(each.words for each in examples), *unlabelled]))
    # Less one, or in training every word would have been seen, as in use it is not.
    counts = {text: count - 1 for text, count in Counter(word.text for word in words).items()}
    readings = {word.text: word.candidates for word in words}
    return Frequencies.count(counts, readings.values(), list(right_readings(examples)))


def right_readings(examples: Sequence[Example]) -> Iterator[list[Analysis]]:
    """For each token, the candidates that its label allows."""
    for example in examples:
        for word, allowed in zip(example.words, example.allowed, strict=True):
            yield list(compress(word.candidates, allowed))
