"""The regular expression for tokens that are more than a word with marks around it."""

from functools import cache
from typing import Any

from .letters import APOSTROPHES, INVISIBLE

_HIDDEN = f"[{INVISIBLE}]"
_WORD = rf"[\p{{L}}\p{{N}}][\p{{L}}\p{{N}}\p{{M}}]*+(?:{_HIDDEN}++[\p{{L}}\p{{N}}\p{{M}}]++)*+"
_SUFFIX = rf"(?:[{APOSTROPHES}]{_WORD})"
_LETTER = r"\p{L}\p{M}*+"
_END = r"(?![\p{L}\p{N}\p{M}])"
_DOMAINS = "com|org|net|edu|gov|info|biz|io|tr|de|uk|eu|tv"

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

# Repeats before a character that may never come are bounded, so that matching stays linear.
URL = (
    rf"(?:(?i:https?://|ftp://|www\.)[^\s<>\"“”«»{APOSTROPHES}]*[\p{{L}}\p{{N}}/=_#-]"
    rf"|(?:[a-zA-Z0-9-]{{1,63}}+\.){{1,4}}(?:{_DOMAINS}){_END}(?:/[\w/.?=&%#-]*[\w/])?)"
)
EMAIL = r"\w[\w.+-]{0,63}+@[\w-]++(?:\.[\w-]++)+"
HANDLE = r"[#@]\w++"
EMOTICON = rf"(?:(?:[:;]['-]?|=(?=\)))(?:\)++|\(++|[DP]++{_END}|[dp/*]$)|<3++{_END}|\^_*+\^)"
FOOTNOTE = rf"[{SUPERSCRIPTS}]++|\[\d{{1,3}}\]"

_TOKEN = "|".join(
    [
        rf"{_WORD}$",
        rf"(?:{EMAIL}|{URL}|{HANDLE}){_SUFFIX}?",
        rf"[%‰]?\d++(?:[.,:/-]\d++)*+%?{_END}(?!-\p{{L}}){_SUFFIX}?",  # 2.450,75  %5'i
        rf"(?:\p{{Lu}}\p{{M}}*+\.){{2,8}}(?:\p{{Lu}}\p{{M}}*+)?{_END}{_SUFFIX}?",  # A.Ş.'nin
        rf"(?:{_LETTER}\.){{2,8}}{_END}{_SUFFIX}?",  # a.g.e.
        rf"\p{{Lu}}\p{{L}}{{0,12}}+(?:\+\+|#){_END}{_SUFFIX}?",  # C++'ta
        rf"(?:\p{{Lu}}\p{{L}}{{0,12}}+\+|[\p{{Sc}}%°]){_SUFFIX}",  # Disney+'ta  €'luk
        rf"(?<![\w.])\.(?:NET{_END}{_SUFFIX}?|\p{{Ll}}{{2,4}}{_SUFFIX})",  # .NET'te  .pdf'ler
        rf"{_WORD}(?:[-‐‑&]{_WORD})*+(?:{_SUFFIX}++(?:-[ıiuüIİUÜ]{_END})?)?",  # Kur'an-ı
        rf"(?<![\d)]){EMOTICON}(?![\p{{L}}\p{{N}}])",
        r"(?<=[\w.,;:!?\"”)\]])\[\d{1,3}\]",  # a footnote
        r"\.{2,}+|-{2,}+",
        r"\p{RI}{2}",  # a flag
        rf"[^\s\x1c-\x1f{INVISIBLE}](?:\p{{M}}|\p{{EMod}}|\u200d\p{{ExtPict}})*+",
    ]
)


@cache
def compiled(pattern: str) -> Any:
    """Compiling these, and importing `regex`, would double the time of a run on plain words."""
    import regex

    return regex.compile(pattern)


def pieces(run: str) -> list[str]:
    """The tokens of a run of characters without white space."""
    return compiled(_TOKEN).findall(run)  # type: ignore[no-any-return]
