"""Sentences that are cut into tokens but not yet analysed."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple, TypeVar

from ..annotation.given import NOTHING_GIVEN, Given
from ..errors import CekimError, CekimWarning
from ..fst import MAX_WORD_LENGTH
from ..text import Sentences, split_sentences
from ..text.charsets import warn_if_misread

Text = str | Iterable[Iterable[str]]
Item = TypeVar("Item")


class Draft(NamedTuple):
    """A sentence and its tokens. The offsets count from the beginning of the input."""

    text: str
    start: int
    forms: list[str]
    ends: list[int]
    given: Given


class Drafted(NamedTuple):
    """Several texts, and the sentences of them all."""

    texts: list[str]
    drafts: list[Draft]
    counts: list[int]  # of each text's drafts


def drafts_of(sentences: Sentences, shift: int = 0) -> list[Draft]:
    """`shift` is where the text of the sentences begins in the input."""
    tokens, bounds = sentences.tokens, sentences.bounds
    text, forms, starts, ends = tokens.text, tokens.forms, tokens.starts, tokens.ends
    if len(text) > MAX_WORD_LENGTH and max(map(len, forms), default=0) > MAX_WORD_LENGTH:
        message = f"a token of more than {MAX_WORD_LENGTH} characters was passed on as unknown"
        warnings.warn(message, CekimWarning, stacklevel=2)
    shifted = [end + shift for end in ends] if shift else ends
    return [
        Draft(
            text[starts[first] : ends[last - 1]],
            starts[first] + shift,
            forms[first:last],
            shifted[first:last],
            NOTHING_GIVEN,
        )
        for first, last in pairwise(bounds)
    ]


def drafted(texts: Iterable[Text]) -> Drafted:
    """Each text is a str, or a list of sentences that are lists of tokens."""
    found = Drafted([], [], [])
    for text in texts:
        if isinstance(text, str):
            warn_if_misread(text, "the text")
            sentences = split_sentences(text)
        else:  # given tokens are joined by spaces, a sentence a line
            lists = list(_checked(text))
            sentences = Sentences.given("\n".join(map(" ".join, lists)), lists)
        drafts = drafts_of(sentences)
        found.texts.append(sentences.tokens.text)
        found.drafts.extend(drafts)
        found.counts.append(len(drafts))
    return found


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
    """The items in order. A batch ends once their sizes reach the limit."""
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
