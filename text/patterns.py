"""The regular expression for tokens that are more than a word with marks around it."""

from functools import cache
from typing import Any

from .letters import APOSTROPHES, INVISIBLE
from .wordlists import wordlist


def _any_of(name: str) -> str:
    return "|".join(sorted(wordlist(name), key=lambda word: (-len(word), word)))


_HIDDEN = f"[{INVISIBLE}]"
_WORD = rf"[\p{{L}}\p{{N}}][\p{{L}}\p{{N}}\p{{M}}]*+(?:{_HIDDEN}++[\p{{L}}\p{{N}}\p{{M}}]++)*+"
_SUFFIX = rf"(?:[{APOSTROPHES}]{_WORD})"
_LETTER = r"\p{L}\p{M}*+"
_END = r"(?![\p{L}\p{N}\p{M}])"
_DOMAINS = "com|org|net|edu|gov|info|biz|io|tr|de|uk|eu|tv|co|ai|app|dev|xyz|fm|ly|gg|ru|fr|nl"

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

_PART = r"[\p{L}\p{N}\p{M}_]"
_NAME = rf"{_PART}{{1,60}}+(?:-{_PART}{{1,60}}+){{0,12}}"
_EXTENSIONS = rf"\.(?:{_any_of('extensions')}|{_any_of('extensions').upper()}){_END}"
_EXTENSION = "(?&extension)"  # the list is slow to compile, so it stands in the pattern once
_FILE = rf"{_NAME}(?:\.{_NAME}){{0,6}}(?:{_EXTENSION}|\.(?:NET|IO|[ch](?!\.)){_END})"
_STEP = rf"(?:\.?{_NAME}(?:\.{_NAME}){{0,6}}|\.\.(?=[/\\])|\*(?:{_EXTENSION})?)"
_PATH = "|".join(
    [
        rf"(?:[A-Z]:|\\|%[A-Z]{{2,20}}%|\.\.?)(?:\\{_STEP})++\\?|[A-Z]:\\",
        rf"(?:~|\.\.?|[A-Z]:|\$[A-Z_]{{2,20}}|/{_STEP})(?:/{_STEP})++/?",
        rf"/(?:{_any_of('folders')}){_END}/?",
        rf"/?(?:\.?{_NAME}[/\\]){{0,12}}{_FILE}",
        rf"\*?(?P<extension>{_EXTENSIONS})",
    ]
)
# Turkish typed without a space after its stop looks the same, but for letters such as these.
_UNTURKISH = r"(?:[qx]|[stp]h[^aeiou]|th\b|[a-z][A-Z][a-z]|\b(?:os|re|np|pd|sys|self|this|std)\b)"
_IDENTIFIER = "|".join(
    [
        rf"(?=[\w.]{{0,60}}?(?:{_UNTURKISH}|[^\W_]_[^\W_]|\(\)))"
        rf"[A-Za-z_][A-Za-z\d_]++(?:\.[a-z_][A-Za-z\d_]++)++{_END}(?:\(\))?",  # os.path
        r"[A-Za-z_]\w{0,60}+(?:(?:::\w++)++(?:\(\))?|\(\))",  # print()
        rf"__[a-z]\w{{0,30}}__|_?{_WORD}(?:_++{_WORD})++(?:-{_WORD})*+",  # user_id
        rf"--[a-z]{{2,}}+(?:-[a-z]++)*+{_END}(?!-)",  # --dry-run
        r"(?:Ctrl|CTRL|Alt|ALT|Shift|Cmd|Win)(?:\+\w++)++",
        rf"(?:[A-Z]{{2}}:[A-Z]{{2}}|[A-Z]/[A-Z]|(?i:{_any_of('slashed names')})){_END}(?![/+#])",
        r"localhost:\d++",
    ]
)
_PRERELEASE = r"-(?:alpha|beta|rc|dev)(?:\.(?=\d))?"
_VERSION = "|".join(
    [
        rf"\p{{L}}{{1,20}}+-?\d++(?:\.\d++)++[a-z\d]*+(?:{_PRERELEASE}\d*+)?",  # v2.3.1
        rf"\d++(?:\.\d++){{1,3}}(?:{_PRERELEASE}|(?<=\.\d+\.\d+)(?:a|b|rc)(?=\d))\d*+",
        r"\d++(?:\.\d++)*+\.x",
    ]
)
PLACEHOLDER = "|".join(
    [
        rf"%(?:\(\w{{1,60}}\)|\d\$)[-+0]?\d*+(?:\.\d++)?[sdifrx@]{_END}",  # %(name)s  %1$s
        rf"%(?:l{{0,2}}[sdifrux@]|(?:-?\d++|\d*+\.\d++)[sdf]){_END}|%[A-Z_]{{2,30}}%",
        r"\{\{ ?[\w.]{1,60} ?\}\}|[$%]?\{[\w.]{0,60}(?:[:!][^\s{}]{1,12})?\}",
        rf"\$[A-Za-z_]\w++{_END}",
    ]
)
# What names a thing in the manner of an address, and so is never a Turkish word.
LABEL = (
    rf"(?:{EMAIL}|{URL}|{HANDLE}|{PLACEHOLDER}"
    rf"|(?<![\w./\\])(?:{_PATH})|(?<![\w-])(?:{_IDENTIFIER})|(?:{_VERSION}){_END})"
)
_DECIMAL = r"\d++(?:[.,]\d++)*+"
MEASURE = (
    rf"(?:(?:{_DECIMAL})?(?i:{_any_of('measures')})[23²³]?(?:/\d*+\p{{L}}{{1,4}}+[23²³]?){{1,3}}"
    rf"|°[CF]){_END}"
)
CLAUSE = rf"\d++/(?:\d++-)*+\p{{L}}{_END}(?:[-/](?:\d++|\p{{L}}){_END})*+"  # 114/1-d of a law

_TOKEN = "|".join(
    [
        rf"{_WORD}$",
        rf"(?:{MEASURE}|{LABEL}|{CLAUSE}){_SUFFIX}?",
        rf"[%‰]?\d++(?:[.,:/x×+-]\d++)*+%?{_END}(?!-(?!Y?TL)\p{{L}}){_SUFFIX}?",  # 2.450,75  %5'i
        rf"(?:\p{{Lu}}\p{{M}}*+\.){{2,8}}(?:\p{{Lu}}\p{{M}}*+)?{_END}{_SUFFIX}?",  # A.Ş.'nin
        rf"(?:{_LETTER}\.){{2,8}}{_END}{_SUFFIX}?",  # a.g.e.
        rf"\p{{Lu}}\p{{L}}{{0,12}}+(?:\+\+|#){_END}{_SUFFIX}?",  # C++'ta
        rf"(?:\p{{Lu}}\p{{L}}{{0,12}}+\+|[\p{{Sc}}%°]){_SUFFIX}",  # Disney+'ta  €'luk
        rf"(?<![\w.])\.(?:NET{_END}{_SUFFIX}?|\p{{Ll}}{{2,4}}{_SUFFIX})",  # .NET'te  .pdf'ler
        rf"(?:\p{{Lu}}|(?<![\w.]))(?:\.{{3}}|…|\*{{3,9}}+){_SUFFIX}",  # ...'ın, of a withheld name
        r"(?<=\d)\.-(?!\d)",  # 500.-TL
        rf"(?:\d++(?:[.,x×]\d++){{0,8}}[.,](?=\d))?"  # 3.5mm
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
    return [found[0] for found in compiled(_TOKEN).finditer(run)]
