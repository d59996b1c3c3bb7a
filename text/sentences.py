"""Grouping tokens into sentences."""

import re
import warnings
from collections.abc import Iterator
from itertools import pairwise

from ..errors import CekimWarning
from .letters import lower, normalize
from .tokens import EMOTICON, Span, compiled, tokenize
from .wordlists import wordlist

MAX_SENTENCE_TOKENS = 300

_LINE_END = r"(?:\r\n|\r(?!\n)|[\n\x85\u2028])"
_LINE_BREAK = re.compile(_LINE_END)
_PARAGRAPH_BREAK = re.compile(rf"{_LINE_END}(?:[^\S\r\n]*+{_LINE_END})+|[\f\u2029]")
_STOP = re.compile(r"[.!?…]+")
_CLOSERS = frozenset("\"'”’»)]")
_BULLETS = frozenset("-–—•*")
# Text whose lines are all shorter than this was not wrapped by a program.
_NARROWEST_WRAP = 60


def split_sentences(text: str) -> Iterator[list[Span]]:
    """The sentences of a text, each as the spans of its tokens."""
    start = 0
    one_line = text.isprintable()
    breaks = [] if one_line else [found.span() for found in _PARAGRAPH_BREAK.finditer(text)]
    for end, following in [*breaks, (len(text), 0)]:
        spans = tokenize(text, start, end)
        lines = () if one_line else _deliberate_breaks(text, spans)
        cuts = sorted({0, len(spans), *_stops(text, spans), *lines})
        for first, last in pairwise(cuts):
            yield from within_limit(text, spans[first:last])
        start = following


def within_limit(text: str, spans: list[Span]) -> Iterator[list[Span]]:
    """Cut an overlong sentence, after punctuation where there is some."""
    if len(spans) > MAX_SENTENCE_TOKENS:
        message = f"a sentence of more than {MAX_SENTENCE_TOKENS} tokens was cut into several"
        warnings.warn(message, CekimWarning, stacklevel=2)
    first = 0
    while len(spans) - first > MAX_SENTENCE_TOKENS:
        ends = range(first + MAX_SENTENCE_TOKENS // 2, first + MAX_SENTENCE_TOKENS + 1)
        last = max(ends, key=lambda end: (",:;".find(text[spans[end - 1][0]]), end))
        yield spans[first:last]
        first = last
    yield spans[first:]


def _stops(text: str, spans: list[Span]) -> Iterator[int]:
    """The indexes of the tokens that begin a sentence after final punctuation."""
    marks = [index for index, (_, end) in enumerate(spans[:-1]) if text[end - 1] in ".!?…"]
    words = [text[start:end] for start, end in spans] if marks else []
    resume = 0
    for index in marks:
        word = words[index]
        if index < resume:
            continue
        is_mark = _STOP.fullmatch(word) is not None
        if not is_mark and lower(normalize(word[:-1])) not in wordlist("final abbreviations"):
            continue
        resume = index + 1
        while resume < len(words) and _trails(words[resume], spans[resume - 1], spans[resume]):
            resume += 1
        if resume == len(words) or words[resume] in ",;:":
            continue
        if index and words[index - 1] == "(":  # the (!) of irony
            continue
        opening = next((w for w in words[resume : resume + 3] if w[0].isalnum()), "")[:1]
        if not is_mark:
            if opening.isupper():
                yield resume
        elif not opening.islower() or (words[resume - 1] == "." and word == "."):
            yield resume


def _trails(word: str, previous: Span, span: Span) -> bool:
    """Whether a token after a stop still belongs to the sentence that the stop ends."""
    if _STOP.fullmatch(word) or (word[0] in ":;<^" and compiled(EMOTICON).fullmatch(word)):
        return True
    return word in _CLOSERS and (previous[1] == span[0] or word not in "\"'")


def _deliberate_breaks(text: str, spans: list[Span]) -> Iterator[int]:
    """The indexes of the tokens that follow a headline or begin a list item.

    A line end is deliberate, not wrapping, if the next word would have fitted on the line.
    """
    if not spans or not _LINE_BREAK.search(text, spans[0][0], spans[-1][1]):
        return
    firsts = [0] + [
        index
        for index in range(1, len(spans))
        if _LINE_BREAK.search(text, spans[index - 1][1], spans[index][0])
    ]
    lengths = [spans[b - 1][1] - spans[a][0] for a, b in pairwise([*firsts, len(spans)])]
    width = max(lengths)
    wrapped = width >= _NARROWEST_WRAP or any(text[spans[i][0]].islower() for i in firsts[1:])
    for index, length in zip(firsts[1:], lengths, strict=False):
        start = spans[index][0]
        if text[start].islower() or text[spans[index - 1][1] - 1] == ",":
            continue
        next_word = text[start : start + width + 1].split(maxsplit=1)[0]
        fitted = length + 1 + len(next_word) <= 0.85 * width
        if fitted or not wrapped or next_word in _BULLETS:
            yield index
