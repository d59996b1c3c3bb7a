"""Cutting text into tokens. Every visible character lands in exactly one."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from .letters import APOSTROPHES, INVISIBLE, lower, normalize
from .wordlists import wordlist

Span = tuple[int, int]


class Tokens(NamedTuple):
    """A run of tokens, and where each ends in its text."""

    forms: list[str]
    ends: list[int]

    @classmethod
    def at(cls, text: str, spans: Sequence[Span]) -> "Tokens":
        return cls([text[start:end] for start, end in spans], [end for _, end in spans])

    def start(self, index: int = 0) -> int:
        return self.ends[index] - len(self.forms[index])

    def part(self, first: int, last: int | None) -> "Tokens":
        return Tokens(self.forms[first:last], self.ends[first:last])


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


def tokenize(text: str, start: int = 0, end: int | None = None) -> Tokens:
    """The tokens of `text[start:end]`."""
    forms: list[str] = []
    # No token holds a space, and most of what stands between spaces is a word or was seen before.
    for run in text[start:end].split():
        if run.isalpha():
            forms.append(run)
        elif run[-1] in _MARKS and (word := run[:-1]).isalpha():
            forms += word, run[-1]
        else:
            forms += _remembered(run) if len(run) < _LONGEST_REMEMBERED else _pieces(run)
    find = text.find
    ends = [start := find(form, start) + len(form) for form in forms]
    tokens, kept, index = Tokens(forms, ends), {}, -1
    for _ in range(forms.count(".")):
        index = forms.index(".", index + 1)
        if (
            index
            and ends[index - 1] + 1 == ends[index]
            and _may_keep_full_stop(forms[index - 1])
            and (stop := _end_with_full_stop(text, tokens, index, end))
        ):
            kept[index] = stop
    return _merged(text, tokens, kept) if kept else tokens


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


def _end_with_full_stop(text: str, tokens: Tokens, index: int, end: int | None) -> int:
    """Where the token before this stop ends if it takes the stop in, as Ltd.'nin does; or 0."""
    forms, stop = tokens.forms, tokens.ends[index]
    suffix = (
        compiled(_SUFFIX).match(text, stop, end) if text.startswith(_APOSTROPHES, stop) else None
    )
    before = list(map(normalize, forms[max(0, index - 2) : index]))
    after = list(map(normalize, forms[index + 1 : index + 3]))
    if not _keeps_full_stop(before, after, suffixed=suffix is not None):
        return 0
    return suffix.end() if suffix else stop


def _merged(text: str, tokens: Tokens, kept: dict[int, int]) -> Tokens:
    """Each of these stops joins the token before it, with all that starts before its given end."""
    forms: list[str] = []
    ends: list[int] = []
    done = 0
    for index, end in kept.items():
        forms += tokens.forms[done:index]
        ends += tokens.ends[done:index]
        done = index + 1
        while done < len(tokens.forms) and tokens.start(done) < end:
            done += 1
        start, ends[-1] = ends[-1] - len(forms[-1]), max(end, tokens.ends[done - 1])
        forms[-1] = text[start : ends[-1]]
    return Tokens(forms + tokens.forms[done:], ends + tokens.ends[done:])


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
