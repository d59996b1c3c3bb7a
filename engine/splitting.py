"""The first stage of a batch: text is cut into sentences and tokens, or comes so already."""

import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from ..annotation import Batch, Given
from ..annotation.batch import NOTHING_GIVEN
from ..annotation.words import longest
from ..errors import CekimError, CekimWarning
from ..fst import MAX_WORD_LENGTH
from ..text import MAX_SENTENCE_TOKENS, Sentences, split_sentences
from ..text.charsets import warn_if_misread
from ..text.joining import words_with_stops
from ..text.letters import may_be_misread
from ..text.scanning import add_plain
from ..text.stretches import stretches

Text = str | Iterable[Iterable[str]]
Item = TypeVar("Item")

_TEXT_COMMENT = re.compile(r"#\s*text\s*=")


def add_split(batch: Batch, text: str, split: Sentences, shift: int = 0) -> None:
    """Add the sentences of a text, which begins so far into the input."""
    tokens, before, first = split.tokens, len(batch.forms), 0
    batch.forms += tokens.forms
    batch.ends += tokens.ends_from(shift)
    for end in split.bounds[1:]:
        start, first = tokens.starts[first], end
        batch.texts.append(text[start : tokens.ends[end - 1]])
        batch.starts.append(start + shift)
        batch.given.append(NOTHING_GIVEN)
        batch.bounds.append(before + end)


def add_running(batch: Batch, text: str, shift: int = 0) -> None:
    """Running text has the same sentences whether it comes whole or in its stretches."""
    for start, stretch in stretches(text):
        add_split(batch, stretch, split_sentences(stretch), shift + start)


def add_text(batch: Batch, text: Text) -> str:
    """Add a str, or sentences that are lists of tokens. Returns the whole text."""
    if isinstance(text, str):
        text = str(text)
        start = add_plain(text, words_with_stops(), batch.forms, batch.ends)
        if start >= 0:  # most short texts are one sentence of plain words
            batch.texts.append(text[start : batch.ends[-1]])
            batch.starts.append(start)
            batch.given.append(NOTHING_GIVEN)
            batch.bounds.append(len(batch.forms))
            return text
        if may_be_misread(text):
            warn_if_misread(text, "the text")
        add_running(batch, text)
        return text
    lists = list(_checked(text))  # they are joined by spaces, a sentence a line
    whole = "\n".join(map(" ".join, lists))
    add_split(batch, whole, Sentences.given(whole, lists))
    return whole


def add_conllu(batch: Batch, name: str, text: str, offset: int, line: int) -> None:
    """Add a piece of a file, with its tokens, comments and MISC. Its annotation is made anew."""
    from ..formats.corpora.conll import read_conll

    gold = list(read_conll(name, re.split(r"\r\n|\r|\n", text), line + 1))
    losses = {f"{part} are not kept" for sentence in gold for part in sentence.unread}
    if any(len(sentence.words) > MAX_SENTENCE_TOKENS for sentence in gold):
        losses.add(f"a sentence of more than {MAX_SENTENCE_TOKENS} tokens is cut into several")
    for loss in sorted(losses):
        warnings.warn(loss, CekimWarning, stacklevel=2)
    whole, number = "\n".join(sentence.text for sentence in gold), len(batch)
    add_split(batch, whole, Sentences.given(whole, [each.tokens for each in gold]), offset)
    for sentence in gold:
        comments, misc = sentence.comments, tuple(word.misc for word in sentence.words)
        while misc:  # an overlong sentence has several parts
            size = batch.bounds[number + 1] - batch.bounds[number]
            if size < len(sentence.words):  # the given text is not that of any one part
                comments = tuple(each for each in comments if not _TEXT_COMMENT.match(each))
            batch.given[number] = Given(comments, misc[:size])
            comments, misc, number = (), misc[size:], number + 1


def warn_if_overlong(batch: Batch) -> None:
    """Say so if a token is too long to be analysed."""
    if longest(batch.forms) > MAX_WORD_LENGTH:
        message = f"a token of more than {MAX_WORD_LENGTH} characters was passed on as unknown"
        warnings.warn(message, CekimWarning, stacklevel=2)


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
