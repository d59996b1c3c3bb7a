"""Grouping tokens into sentences."""

import re
import warnings
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from ..errors import CekimWarning
from .letters import lower, normalize
from .tokens import EMOTICON, Tokens, compiled, tokenize
from .wordlists import wordlist

MAX_SENTENCE_TOKENS = 300

_LINE_END = r"(?:\r\n|\r(?!\n)|[\n\x85\u2028])"
# Both open with a set of characters, which `re` finds several times faster than alternatives.
_LINE_BREAK = re.compile(r"[\r\n\x85\u2028]")
_PARAGRAPH_BREAK = re.compile(
    rf"[\r\n\x85\u2028\f\u2029](?:(?<=[\f\u2029])|(?:(?<=\r)\n)?+(?:[^\S\r\n]*+{_LINE_END})+)"
)
_MARK = re.compile(r"[.!?…]")
_STOP = re.compile(r"[.!?…]+")
_CLOSERS = frozenset("\"'”’»)]")
_BULLETS = frozenset("-–—•*")
# Text whose lines are all shorter than this was not wrapped by a program.
_NARROWEST_WRAP = 60


def split_sentences(text: str) -> list[Tokens]:
    if text.isprintable():  # so it has no line break
        tokens = tokenize(text)
        firsts = _stops(text, tokens)
        return _cut(tokens, firsts) if firsts else within_limit(tokens)
    sentences, start = [], 0
    breaks = [found.span() for found in _PARAGRAPH_BREAK.finditer(text)]
    for end, following in [*breaks, (len(text), 0)]:
        tokens = tokenize(text, start, end)
        sentences += _cut(
            tokens, sorted({*_stops(text, tokens), *_deliberate_breaks(text, tokens)})
        )
        start = following
    return sentences


def _cut(tokens: Tokens, firsts: list[int]) -> list[Tokens]:
    return [
        each
        for a, b in pairwise([0, *firsts, len(tokens.forms)])
        for each in within_limit(tokens.part(a, b))
    ]


def within_limit(tokens: Tokens) -> list[Tokens]:
    """One sentence, none if it is empty, or an overlong one cut, after punctuation if possible."""
    forms = tokens.forms
    if len(forms) <= MAX_SENTENCE_TOKENS:
        return [tokens] if forms else []
    message = f"a sentence of more than {MAX_SENTENCE_TOKENS} tokens was cut into several"
    warnings.warn(message, CekimWarning, stacklevel=2)
    parts, first = [], 0
    while len(forms) - first > MAX_SENTENCE_TOKENS:
        ends = range(first + MAX_SENTENCE_TOKENS // 2, first + MAX_SENTENCE_TOKENS + 1)
        last = max(ends, key=lambda end: (",:;".find(forms[end - 1][0]), end))
        parts.append(tokens.part(first, last))
        first = last
    return [*parts, tokens.part(first, None)]


def _stops(text: str, tokens: Tokens) -> list[int]:
    """The indexes of the tokens that begin a sentence after final punctuation."""
    words, ends = tokens
    if len(words) < 2 or not _MARK.search(text, ends[0] - 1, ends[-2]):
        return []
    firsts, resume = [], 0
    for mark in _MARK.finditer(text, ends[0] - 1, ends[-2]):
        index = bisect_left(ends, mark.end())
        if index < resume or ends[index] != mark.end():
            continue
        word = words[index]
        is_mark = _STOP.fullmatch(word) is not None
        if not is_mark and lower(normalize(word[:-1])) not in wordlist("final abbreviations"):
            continue
        resume = index + 1
        while resume < len(words) and _trails(tokens, resume):
            resume += 1
        if resume == len(words) or words[resume] in ",;:":
            continue
        if index and words[index - 1] == "(":  # the (!) of irony
            continue
        opening = next((w for w in words[resume : resume + 3] if w[0].isalnum()), "")[:1]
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
    return word in _CLOSERS and (tokens.ends[index - 1] == tokens.start(index) or word not in "\"'")


def _deliberate_breaks(text: str, tokens: Tokens) -> Iterator[int]:
    """The indexes of the tokens that follow a headline or begin a list item.

    A line end is deliberate, not wrapping, if the next word would have fitted on the line.
    """
    words, ends = tokens
    breaks = _LINE_BREAK.finditer(text, ends[0], ends[-1]) if words else ()
    firsts = sorted({0, *(bisect_left(ends, found.end()) for found in breaks)})
    if len(firsts) == 1:
        return
    lengths = [ends[b - 1] - tokens.start(a) for a, b in pairwise([*firsts, len(words)])]
    width = max(lengths)
    wrapped = width >= _NARROWEST_WRAP or any(words[i][0].islower() for i in firsts[1:])
    for index, length in zip(firsts[1:], lengths, strict=False):
        start = tokens.start(index)
        if text[start].islower() or words[index - 1][-1] == ",":
            continue
        next_word = text[start : start + width + 1].split(maxsplit=1)[0]
        fitted = length + 1 + len(next_word) <= 0.85 * width
        if fitted or not wrapped or next_word in _BULLETS:
            yield index
