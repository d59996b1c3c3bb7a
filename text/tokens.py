"""Cutting text into tokens. Every visible character lands in exactly one."""

import re
from functools import cache, lru_cache
from typing import Any

from .letters import APOSTROPHES, INVISIBLE, lower, normalize
from .wordlists import wordlist

Span = tuple[int, int]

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
_LONGEST_REMEMBERED = 40
_LONGEST_ABBREVIATION = 7  # in the word lists, or as a Roman numeral
_ROMAN = re.compile(r"(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})")


@cache
def compiled(pattern: str) -> Any:
    """Compiling these, and importing `regex`, would double the time of a run on plain words."""
    import regex

    return regex.compile(pattern)


def tokenize(text: str, start: int = 0, end: int | None = None) -> list[Span]:
    """The spans of the tokens of `text[start:end]`."""
    spans: list[Span] = []
    stops = []
    find = text.find
    # No token holds a space, and most of what stands between spaces is a word or was seen before.
    for run in text[start:end].split():
        begin = find(run, start)
        start = begin + len(run)
        if run.isalpha():
            spans.append((begin, start))
            continue
        for first, last in (_remembered if len(run) < _LONGEST_REMEMBERED else _pieces)(run):
            if last - first == 1 and first and run[first] == ".":
                stops.append(len(spans))
            spans.append((begin + first, begin + last))
    kept = [
        (index, stop) for index in stops if (stop := _end_with_full_stop(text, spans, index, end))
    ]
    return _merged(spans, dict(kept)) if kept else spans


def _pieces(run: str) -> list[Span]:
    if run[:-1].isalpha() and run[-1] in ".,;:!?":
        return [(0, len(run) - 1), (len(run) - 1, len(run))]
    return [found.span() for found in compiled(_TOKEN).finditer(run)]


_remembered = lru_cache(1 << 14)(_pieces)


def _end_with_full_stop(text: str, spans: list[Span], index: int, end: int | None) -> int:
    """Where the token before this stop ends if it takes the stop in, as Ltd.'nin does; or 0."""
    (first, last), (begin, stop) = spans[index - 1 : index + 1]
    word = text[first:last]
    if last != begin or (word.isalpha() and len(word) > _LONGEST_ABBREVIATION):
        return 0
    suffix = (
        compiled(_SUFFIX).match(text, stop, end)
        if text.startswith(tuple(APOSTROPHES), stop)
        else None
    )
    before = [normalize(text[a:b]) for a, b in spans[max(0, index - 2) : index]]
    after = [normalize(text[a:b]) for a, b in spans[index + 1 : index + 3]]
    if not _keeps_full_stop(before, after, suffixed=suffix is not None):
        return 0
    return suffix.end() if suffix else stop


def _merged(spans: list[Span], ends: dict[int, int]) -> list[Span]:
    merged: list[Span] = []
    for index, (begin, stop) in enumerate(spans):
        if index in ends or (merged and begin < merged[-1][1]):
            merged[-1] = (merged[-1][0], max(merged[-1][1], ends.get(index, stop)))
        else:
            merged.append((begin, stop))
    return merged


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
