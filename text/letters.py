"""Turkish casing, and the spellings of a word that count as one."""

import re
import unicodedata
from bisect import bisect
from itertools import accumulate

APOSTROPHES = "'’‘ʼ`´′＇"
# Soft hyphen, zero-width space, joiners, direction marks and the byte-order mark.
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"

_CLEAN = str.maketrans(APOSTROPHES + "‐‑", "'" * len(APOSTROPHES) + "--", INVISIBLE)
_CIRCUMFLEX = re.compile("[âîûÂÎÛ]")
_DOUBTFUL = re.compile("[^-.,'0-9A-Za-zÇĞİÖŞÜçğıöşüâîû]")  # text without these is surely normal
_NO_CIRCUMFLEX = str.maketrans("âîûÂÎÛ", "aiuAİU")
_ASCII = str.maketrans("çğıöşüâîûÇĞİÖŞÜÂÎÛ", "cgiosuaiuCGIOSUAIU")


def lower(text: str) -> str:
    """Lower case of the same length, with I to ı and İ to i."""
    return text.replace("I", "ı").replace("İ", "i").lower()


def upper(text: str) -> str:
    return text.replace("i", "İ").upper()


def capitalize(text: str) -> str:
    return upper(text[:1]) + text[1:]


def normalize(word: str) -> str:
    """Composed letters, one kind of apostrophe and hyphen, nothing invisible."""
    if not _DOUBTFUL.search(word):
        return word
    if not word.strip(APOSTROPHES):  # a quotation mark stays what it is
        return word
    # Python's str.lower() leaves a combining dot on the i that it makes of İ.
    return unicodedata.normalize("NFC", word.translate(_CLEAN)).replace("i\u0307", "i") or word


def normalize_all(words: list[str]) -> list[str]:
    """Each word stripped and normalised."""
    cleaned = list(words)
    places = [found.start() for found in _DOUBTFUL.finditer("".join(words))]
    ends = list(accumulate(map(len, words))) if places else []
    for index in {bisect(ends, place) for place in places}:
        cleaned[index] = normalize(words[index].strip())
    return cleaned


def without_circumflex(text: str) -> str:
    return text.translate(_NO_CIRCUMFLEX) if _CIRCUMFLEX.search(text) else text


def fold(text: str) -> str:
    """What is left when case and circumflex are ignored."""
    return without_circumflex(lower(text))


def to_ascii(text: str) -> str:
    """The text as typed on a keyboard without Turkish letters."""
    return text.translate(_ASCII)
