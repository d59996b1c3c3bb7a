"""Cutting text into tokens. Every visible character lands in exactly one."""

import re
from bisect import bisect
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import compress
from typing import Any

import numpy as np

from ..storage.arrays import code_points
from .letters import APOSTROPHES, INVISIBLE, lower, normalize
from .offsets import Tokens
from .wordlists import wordlist

_HIDDEN = f"[{INVISIBLE}]"
_WORD = rf"[\p{{L}}\p{{N}}][\p{{L}}\p{{N}}\p{{M}}]*+(?:{_HIDDEN}++[\p{{L}}\p{{N}}\p{{M}}]++)*+"
_SUFFIX = rf"(?:[{APOSTROPHES}]{_WORD})"
_LETTER = r"\p{L}\p{M}*+"
_END = r"(?![\p{L}\p{N}\p{M}])"
_DOMAINS = "com|org|net|edu|gov|info|biz|io|tr|de|uk|eu|tv"

# Repeats before a character that may never come are bounded, so that matching stays linear.
URL = (
    rf"(?:(?i:https?://|ftp://|www\.)[^\s<>\"“”«»{APOSTROPHES}]*[\p{{L}}\p{{N}}/=_#-]"
    rf"|(?:[a-zA-Z0-9-]{{1,63}}+\.){{1,4}}(?:{_DOMAINS}){_END}(?:/[\w/.?=&%#-]*[\w/])?)"
)
EMAIL = r"\w[\w.+-]{0,63}+@[\w-]++(?:\.[\w-]++)+"
HANDLE = r"[#@]\w++"
EMOTICON = rf"(?:[:;]-?(?:\)++|\(++|[DP]{_END})|<3{_END}|\^_*+\^)"

_TOKEN = "|".join(
    [
        rf"{_WORD}$",
        rf"(?:{EMAIL}|{URL}|{HANDLE}){_SUFFIX}?",
        rf"[%‰]?\d++(?:[.,:/-]\d++)*+%?{_END}(?!-\p{{L}}){_SUFFIX}?",  # 2.450,75  %5'i
        rf"(?:\p{{Lu}}\p{{M}}*+\.){{2,8}}(?:\p{{Lu}}\p{{M}}*+)?{_END}{_SUFFIX}?",  # A.Ş.'nin
        rf"(?:{_LETTER}\.){{2,8}}{_END}{_SUFFIX}?",  # a.g.e.
        rf"{_WORD}(?:[-‐‑&]{_WORD})*+{_SUFFIX}*+",
        rf"(?<![\d)]){EMOTICON}(?![\p{{L}}\p{{N}}])",
        r"\.{2,}+|-{2,}+",
        r"\p{RI}{2}",  # a flag
        rf"[^\s\x1c-\x1f{INVISIBLE}](?:\p{{M}}|\p{{EMod}}|\u200d\p{{ExtPict}})*+",
    ]
)
_MARKS = ".,;:!?"
# A short cut: `_TOKEN` makes the same pieces of these, more slowly.
_ORDINARY = re.compile(
    r"""(["“(]?)({0}(?:['’]{0})?)(["”)]?)([.,;:!?]?)""".format("[A-Za-zÇĞİÖŞÜçğıöşü]+")
)
_APOSTROPHES = tuple(APOSTROPHES)
_LONGEST_REMEMBERED = 40
_LONGEST_ABBREVIATION = 7  # in the word lists, or as a Roman numeral
_ROMAN = re.compile(r"(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})")


@cache
def compiled(pattern: str) -> Any:
    """Compiling these, and importing `regex`, would double the time of a run on plain words."""
    import regex

    return regex.compile(pattern)


def tokenize(text: str, breaks: Sequence[int] = ()) -> Tokens:
    """At each of the offsets in `breaks`, what comes before has no bearing on what follows."""
    forms: list[str] = []
    # No token holds a space, and most of what stands between spaces is a word or was seen before.
    for run in text.split():
        if run.isalpha():
            forms.append(run)
        elif run[-1] in _MARKS and (word := run[:-1]).isalpha():
            forms += word, run[-1]
        else:
            forms += _remembered(run) if len(run) < _LONGEST_REMEMBERED else _pieces(run)
    tokens = Tokens.of(text, forms)
    after_token = code_points(text).take(tokens.ends[:-1], mode="clip")
    doubtful = [
        index + 1
        for index in np.flatnonzero(after_token == ord(".")).tolist()
        if forms[index + 1] == "." and _may_keep_full_stop(forms[index])
    ]
    if not doubtful:
        return tokens
    bounds = [0, *tokens.before(breaks), len(forms)]
    return _merged(text, tokens, {n: _end_with_stop(text, tokens, n, bounds) for n in doubtful})


def _pieces(run: str) -> list[str]:
    if found := _ORDINARY.fullmatch(run):
        return list(filter(None, found.groups()))
    return compiled(_TOKEN).findall(run)  # type: ignore[no-any-return]


_remembered = lru_cache(1 << 14)(_pieces)


def _may_keep_full_stop(word: str) -> bool:
    """A quick way to rule out most words."""
    if len(word) == 1 or not word.isalpha():
        return True
    return len(word) <= _LONGEST_ABBREVIATION and (
        lower(word) in _abbreviations() or not word.strip("IVX")
    )


@cache
def _abbreviations() -> frozenset[str]:
    return wordlist("abbreviations") | wordlist("final abbreviations")


def _end_with_stop(text: str, tokens: Tokens, index: int, bounds: list[int]) -> int:
    """Where the token before this stop ends if it takes the stop in, as Ltd.'nin does; or 0."""
    forms, stop, part = tokens.forms, tokens.ends.item(index), bisect(bounds, index)
    suffix = compiled(_SUFFIX).match(text, stop) if text.startswith(_APOSTROPHES, stop) else None
    before = list(map(normalize, forms[max(bounds[part - 1], index - 2) : index]))
    after = list(map(normalize, forms[index + 1 : min(bounds[part], index + 3)]))
    if not _keeps_full_stop(before, after, suffixed=suffix is not None):
        return 0
    return int(suffix.end() if suffix else stop)


def _merged(text: str, tokens: Tokens, stops: dict[int, int]) -> Tokens:
    """From each stop on, the tokens that start before its given end join the one before it."""
    forms, starts, ends = tokens
    kept = bytearray([True]) * len(forms)
    for stop, after in zip(stops, tokens.before(list(stops.values())), strict=True):
        if after > stop:
            kept[stop:after] = bytes(after - stop)
            host = kept.rindex(True, 0, stop)
            ends[host] = max(stops[stop], ends[after - 1])
            forms[host] = text[starts[host] : ends[host]]
    flags = np.frombuffer(kept, bool)
    return Tokens(list(compress(forms, kept)), starts[flags], ends[flags])


def _keeps_full_stop(before: list[str], after: list[str], suffixed: bool) -> bool:
    """Whether the last word of `before` is an abbreviation, an initial or an ordinal."""
    word = before[-1]
    key = lower(word)
    if key in wordlist("final abbreviations"):
        return True
    if key in wordlist("abbreviations"):
        return key not in wordlist("also words") or (word[0].isupper() and bool(after))
    if not after:
        return False
    if word.isdecimal():
        return suffixed or _is_ordinal(word, before[:-1], after)
    if len(word) == 1:  # an initial, or "s. 12"
        return word.isupper() or (word.isalpha() and after[0][0].isdigit())
    return bool(_ROMAN.fullmatch(word))


def _is_ordinal(number: str, before: list[str], after: list[str]) -> bool:
    following = after[0]
    if following[0].islower() or following in {",", "-"}:
        return True
    if len(number) > 3 or not following[0].isalpha():
        return False
    opens_sentence = not before or before[0][-1] in '.!?:("“'
    opens_title = len(after) == 2 and after[1][0].isupper()
    return (
        opens_sentence
        or opens_title
        or lower(before[0]) in wordlist("before ordinals")
        or lower(following).startswith(tuple(wordlist("after ordinals")))
    )
