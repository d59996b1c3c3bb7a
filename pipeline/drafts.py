"""Sentences that are cut into tokens but not yet analysed."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from ..errors import CekimError, CekimWarning
from ..fst import MAX_WORD_LENGTH
from ..text import Tokens, split_sentences
from ..text.decoding import warn_if_misread
from ..text.sentences import within_limit

Text = str | Iterable[Iterable[str]]
Item = TypeVar("Item")


class Draft(NamedTuple):
    text: str
    start: int
    forms: list[str]
    ends: list[int]
    comments: Sequence[str] = ()


def draft(text: str, tokens: Tokens, offset: int = 0) -> Draft:
    """`offset` is where `text` begins in the whole input."""
    forms, ends = tokens
    start, end = ends[0] - len(forms[0]), ends[-1]
    if end - start > MAX_WORD_LENGTH and max(map(len, forms)) > MAX_WORD_LENGTH:
        message = f"a token of more than {MAX_WORD_LENGTH} characters was passed on as unknown"
        warnings.warn(message, CekimWarning, stacklevel=2)
    if offset:
        ends = [each + offset for each in ends]
    return Draft(text[start:end], start + offset, forms, ends)


def joined(tokens: Sequence[str], spaces: Iterable[bool], offset: int) -> list[Draft]:
    """Given tokens as one sentence, or as several if they are too many."""
    pieces, ends, position = [], [], 0
    for token, space in zip(tokens, spaces, strict=False):
        pieces.append(token + " " * space)
        ends.append(position + len(token))
        position += len(pieces[-1])
    text = "".join(pieces)
    return [draft(text, part, offset) for part in within_limit(Tokens(list(tokens), ends))]


def drafts_of(text: Text) -> tuple[str, list[Draft]]:
    """The whole text and its sentences. Given tokens are joined by spaces, a sentence a line."""
    if isinstance(text, str):
        warn_if_misread(text, "the text")
        return text, [draft(text, tokens) for tokens in split_sentences(text)]
    if isinstance(text, bytes) or not isinstance(text, Iterable):
        raise TypeError(f"expected a str or a list of lists of tokens, not {type(text).__name__}")
    lines: list[str] = []
    drafts, offset = [], 0
    for number, sentence in enumerate(text, 1):
        if isinstance(sentence, str):
            raise TypeError(
                "expected each sentence as a list of tokens; use pipe() for several texts"
            )
        tokens = list(sentence)
        if not all(isinstance(token, str) and token.strip() for token in tokens):
            raise CekimError(f"sentence {number}: every token must be a str that is not blank")
        if tokens:
            drafts += joined(tokens, [True] * len(tokens), offset)
            lines.append(" ".join(tokens))
            offset += len(lines[-1]) + 1
    return "\n".join(lines), drafts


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
