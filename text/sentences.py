"""Grouping tokens into sentences."""

import re
import warnings
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, compress, pairwise
from operator import not_
from typing import NamedTuple

import numpy as np

from ..errors import CekimWarning
from ..storage import Array
from ..storage.arrays import code_points
from .letters import lower, normalize
from .offsets import Tokens
from .tokens import EMOTICON, compiled, tokenize
from .wordlists import wordlist

MAX_SENTENCE_TOKENS = 300

_LINE_END = r"(?:\r\n|\r(?!\n)|[\n\x85\u2028])"
# Both open with a set of characters, which `re` finds several times faster than alternatives.
_LINE_BREAK = re.compile(r"[\r\n\x85\u2028]")
_PARAGRAPH_BREAK = re.compile(
    rf"[\r\n\x85\u2028\f\u2029](?:(?<=[\f\u2029])|(?:(?<=\r)\n)?+(?:[^\S\r\n]*+{_LINE_END})+)"
)
_MARKS = ".!?…"
_MARK_POINTS = code_points(_MARKS)[:, None]
_STOP = re.compile(f"[{_MARKS}]+")
_CLOSERS = frozenset("\"'”’»)]")
_BULLETS = frozenset("-–—•*")
# Text whose lines are all shorter than this was not wrapped by a program.
_NARROWEST_WRAP = 60


class Sentences(NamedTuple):
    """The sentences of a text, none of them empty or overlong."""

    text: str
    tokens: Tokens
    bounds: Array  # the index of the first token of each, and then the number of tokens

    @classmethod
    def of(cls, text: str, tokens: Tokens, firsts: Iterable[int]) -> "Sentences":
        """`firsts` are the tokens that begin a sentence, in any order."""
        bounds = sorted({0, *firsts, len(tokens.forms)})
        overlong = ((a, b) for a, b in pairwise(bounds) if b - a > MAX_SENTENCE_TOKENS)
        cuts = [cut for first, last in overlong for cut in _cuts(tokens.forms, first, last)]
        return cls(text, tokens, np.array(sorted(bounds + cuts)))

    @classmethod
    def given(cls, text: str, sentences: Sequence[Sequence[str]]) -> "Sentences":
        """The text is these tokens, with any white space between them."""
        forms = [form for sentence in sentences for form in sentence]
        return cls.of(text, Tokens.of(text, forms), accumulate(map(len, sentences)))

    def forms(self) -> list[list[str]]:
        forms = self.tokens.forms
        return [forms[first:last] for first, last in pairwise(self.bounds.tolist())]

    def starts(self) -> Array:
        return self.tokens.starts.take(self.bounds[:-1])


def split_lines(text: str) -> Sentences:
    """Each line is a sentence."""
    points = code_points(text)
    breaks = np.flatnonzero((points == ord("\n")) | (points == ord("\r"))).tolist()
    tokens = tokenize(text, breaks)
    return Sentences.of(text, tokens, tokens.before(breaks))


def split_sentences(*texts: str) -> Sentences:
    """Many texts are quicker to split together. They are joined by line feeds."""
    text = "\n".join(texts)
    breaks = list(accumulate([len(each) + 1 for each in texts], initial=0))
    # A printable text has no line break.
    spans = compress(pairwise(breaks), map(not_, map(str.isprintable, texts)))
    paragraphs = [span for start, end in spans for span in _paragraphs(text, start, end - 1)]
    breaks = sorted(breaks + [start for start, _ in paragraphs])
    tokens = tokenize(text, breaks)
    bounds = tokens.before(breaks)
    firsts = [*bounds, *_after_stops(text, tokens, bounds)]
    for span in paragraphs:
        firsts += _deliberate_breaks(text, tokens, *span)
    return Sentences.of(text, tokens, firsts)


def _paragraphs(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    for found in _PARAGRAPH_BREAK.finditer(text, start, end):
        yield start, found.start()
        start = found.end()
    yield start, end


def _cuts(forms: list[str], first: int, last: int) -> list[int]:
    """Where to cut an overlong sentence: after punctuation if possible."""
    message = f"a sentence of more than {MAX_SENTENCE_TOKENS} tokens was cut into several"
    warnings.warn(message, CekimWarning, stacklevel=2)
    cuts = []
    while last - first > MAX_SENTENCE_TOKENS:
        ends = range(first + MAX_SENTENCE_TOKENS // 2, first + MAX_SENTENCE_TOKENS + 1)
        first = max(ends, key=lambda end: (",:;".find(forms[end - 1][0]), end))
        cuts.append(first)
    return cuts


def _after_stops(text: str, tokens: Tokens, bounds: list[int]) -> list[int]:
    """The tokens that begin a sentence after final punctuation, within the paragraphs' bounds."""
    words, firsts, resume = tokens.forms, [], 0
    marked = (code_points(text).take(tokens.ends - 1) == _MARK_POINTS).any(axis=0)
    for following in sorted(set((np.flatnonzero(marked) + 1).tolist()).difference(bounds)):
        index = following - 1
        if index < resume:
            continue
        paragraph = bisect(bounds, index)
        first, last = bounds[paragraph - 1 : paragraph + 1]
        word = words[index]
        is_mark = _STOP.fullmatch(word) is not None
        if not is_mark and lower(normalize(word[:-1])) not in wordlist("final abbreviations"):
            continue
        resume = index + 1
        while resume < last and _trails(tokens, resume):
            resume += 1
        if resume == last or words[resume] in ",;:":
            continue
        if index > first and words[index - 1] == "(":  # the (!) of irony
            continue
        coming = words[resume : min(last, resume + 3)]
        opening = next((w for w in coming if w[0].isalnum()), "")[:1]
        if not is_mark:
            if opening.isupper():
                firsts.append(resume)
        elif not opening.islower() or (words[resume - 1] == "." and word == "."):
            firsts.append(resume)
    return firsts


def _trails(tokens: Tokens, index: int) -> bool:
    """Whether a token after a stop still belongs to the sentence that the stop ends."""
    word = tokens.forms[index]
    if _STOP.fullmatch(word) or (word[0] in ":;<^" and compiled(EMOTICON).fullmatch(word)):
        return True
    return word in _CLOSERS and (
        tokens.ends[index - 1] == tokens.starts[index] or word not in "\"'"
    )


def _deliberate_breaks(text: str, tokens: Tokens, start: int, end: int) -> Iterator[int]:
    """The tokens of a paragraph that follow a headline or begin a list item.

    A line end is deliberate, not wrapping, if the next word would have fitted on the line.
    """
    words, starts, ends = tokens
    breaks = [found.end() for found in _LINE_BREAK.finditer(text, start, end)]
    *firsts, last = sorted(set(tokens.before([start, *breaks, end]))) if breaks else [0]
    if len(firsts) < 2:
        return
    lengths = [ends.item(b - 1) - starts.item(a) for a, b in pairwise([*firsts, last])]
    width = max(lengths)
    wrapped = width >= _NARROWEST_WRAP or any(words[i][0].islower() for i in firsts[1:])
    for index, length in zip(firsts[1:], lengths, strict=False):
        start = starts.item(index)
        if text[start].islower() or words[index - 1][-1] == ",":
            continue
        next_word = text[start : start + width + 1].split(maxsplit=1)[0]
        fitted = length + 1 + len(next_word) <= 0.85 * width
        if fitted or not wrapped or next_word in _BULLETS:
            yield index
