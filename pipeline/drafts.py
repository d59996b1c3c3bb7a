"""Sentences that are cut into tokens but not yet analysed."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, repeat
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..annotation.given import NOTHING_GIVEN, Given
from ..errors import CekimError, CekimWarning
from ..fst import MAX_WORD_LENGTH
from ..storage import Array
from ..storage.arrays import cut, first_places, lengths_of, records
from ..text import Sentences, split_sentences
from ..text.charsets import may_be_misread, warn_if_misread

Text = str | Iterable[Iterable[str]]
Item = TypeVar("Item")


class Draft(NamedTuple):
    text: str
    start: int
    forms: list[str]
    ends: list[int]
    given: Given


class Drafted(NamedTuple):
    texts: list[str]
    drafts: list[Draft]
    counts: list[int]  # of each text's drafts


def drafts_of(sentences: Sentences, shifts: Array | int) -> list[Draft]:
    """`shifts` turn offsets in their text into those in the input: one, or one for each."""
    text, (_, token_starts, token_ends), bounds = sentences
    if (token_ends - token_starts).max(initial=0) > MAX_WORD_LENGTH:
        message = f"a token of more than {MAX_WORD_LENGTH} characters was passed on as unknown"
        warnings.warn(message, CekimWarning, stacklevel=2)
    starts, lengths = sentences.starts(), bounds[1:] - bounds[:-1]
    spans = zip(starts.tolist(), token_ends.take(bounds[1:] - 1).tolist(), strict=True)
    texts, shifted = [text[start:end] for start, end in spans], starts + shifts
    ends = cut((token_ends + (shifted - starts).repeat(lengths)).tolist(), lengths.tolist())
    return records(Draft, texts, shifted.tolist(), sentences.forms(), ends, repeat(NOTHING_GIVEN))


def drafted(texts: Iterable[Text]) -> Drafted:
    found = Drafted([], [], [])
    for raw, alike in groupby(texts, lambda text: isinstance(text, str)):
        own: list[Any] = list(alike)
        wholes, sentences = _split(own) if raw else _given(own)
        origins = first_places(lengths_of(wholes) + 1)
        owners = origins.searchsorted(sentences.starts(), "right") - 1
        found.texts.extend(wholes)
        found.drafts.extend(drafts_of(sentences, -origins.take(owners)))
        found.counts.extend(np.bincount(owners, minlength=len(wholes)).tolist())
    return found


def _split(texts: list[str]) -> tuple[list[str], Sentences]:
    sentences = split_sentences(*texts)
    if may_be_misread(sentences.text):
        for text in texts:
            warn_if_misread(text, "the text")
    return texts, sentences


def _given(texts: list[Iterable[Iterable[str]]]) -> tuple[list[str], Sentences]:
    """Given tokens are joined by spaces, a sentence a line."""
    lists = [list(_checked(text)) for text in texts]
    wholes = ["\n".join(map(" ".join, sentences)) for sentences in lists]
    return wholes, Sentences.given("\n".join(wholes), [each for own in lists for each in own])


def _checked(text: Iterable[Iterable[str]]) -> Iterator[list[str]]:
    """The sentences that are not empty."""
    if isinstance(text, bytes) or not isinstance(text, Iterable):
        raise TypeError(f"expected a str or a list of lists of tokens, not {type(text).__name__}")
    for number, sentence in enumerate(text, 1):
        if isinstance(sentence, str):
            raise TypeError(
                "expected each sentence as a list of tokens; use pipe() for several texts"
            )
        tokens = list(sentence)
        if not all(isinstance(token, str) and token.strip() for token in tokens):
            raise CekimError(f"sentence {number}: every token must be a str that is not blank")
        if tokens:
            yield tokens


def in_batches(
    items: Iterable[Item], size: Callable[[Item], int], limit: int
) -> Iterator[list[Item]]:
    batch: list[Item] = []
    total = 0
    for item in items:
        batch.append(item)
        total += size(item)
        if total >= limit:
            yield batch
            batch, total = [], 0
    if batch:
        yield batch
