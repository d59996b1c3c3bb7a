"""Turkish casing, and the spellings of a word that count as one."""

import unicodedata

APOSTROPHES = "'’‘ʼ`´′＇"
# Soft hyphen, zero-width space, joiners, direction marks and the byte-order mark.
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"

_LIGATURES = {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "ﬅ": "st", "ﬆ": "st"}
_CLEAN = str.maketrans(
    dict.fromkeys(APOSTROPHES, "'")
    | dict.fromkeys("‐‑", "-")
    | dict.fromkeys(INVISIBLE, "")
    | _LIGATURES
)
_NO_CIRCUMFLEX = str.maketrans("âîûÂÎÛ", "aiuAİU")
_ASCII = str.maketrans("çğıöşüâîûÇĞİÖŞÜÂÎÛ", "cgiosuaiuCGIOSUAIU")


def lower(text: str) -> str:
    """Lower case of the same length, with I to ı and İ to i."""
    if _is_small(str(text)):
        return text
    if _has_capital_i(str(text)):
        text = text.replace("I", "ı").replace("İ", "i")
    return text.lower()


def _is_small(text: str) -> bool:
    for letter in text:
        if not 32 <= ord(letter) <= 64 and not 97 <= ord(letter) <= 122 and letter not in "çğıöşü":
            return False
    return True


def _has_capital_i(text: str) -> bool:
    for letter in text:
        if letter in "Iİ":
            return True
    return False


def has_turkish_letter(text: str) -> bool:
    """Whether it has a letter that a keyboard for English lacks."""
    for letter in text:
        if letter in "çğıöşüÇĞİÖŞÜ":
            return True
    return False


def may_be_misread(text: str) -> bool:
    """Whether it has a letter that a wrong code page makes of a Turkish one. Few texts do."""
    for letter in text:
        if letter in "ÃÄÅýþð":
            return True
    return False


def upper(text: str) -> str:
    """Upper case, with i to İ and ı to I."""
    return text.replace("i", "İ").upper()


def capitalize(text: str) -> str:
    """The text with a first capital; the rest stays as it is."""
    plain = str(text)
    return plain if not plain or plain[0].isupper() else upper(plain[0]) + plain[1:]


def normalize(word: str) -> str:
    """Composed letters, one kind of apostrophe and hyphen, no ligature, nothing invisible."""
    if is_plain(str(word)):
        return word
    if not word.strip(APOSTROPHES):  # a quotation mark stays what it is
        return word
    # Python's str.lower() leaves a combining dot on the i that it makes of İ.
    return unicodedata.normalize("NFC", word.translate(_CLEAN)).replace("i\u0307", "i") or word


def is_plain(text: str) -> bool:
    """Whether the text surely needs no normalising or mending."""
    for letter in text:
        if not (32 < ord(letter) < 127 and letter not in '`")') and letter not in "ÇĞİÖŞÜçğıöşüâîû":
            return False
    return True


def without_circumflex(text: str) -> str:
    """The text with a, i and u for â, î and û."""
    return text.translate(_NO_CIRCUMFLEX) if _has_circumflex(str(text)) else text


def _has_circumflex(text: str) -> bool:
    for letter in text:
        if letter in "âîûÂÎÛ":
            return True
    return False


def fold(text: str) -> str:
    """What is left when case and circumflex are ignored."""
    return without_circumflex(lower(text))


def to_ascii(text: str) -> str:
    """The text as typed on a keyboard without Turkish letters."""
    return text.translate(_ASCII)
