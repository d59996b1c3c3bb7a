"""What a word is made of, as the compiled grammar holds it."""

from typing import NamedTuple


class Morph(NamedTuple):
    """A suffix in one of its spellings. Many tags have a suffix with no letters."""

    tags: str
    lexical: str
    surface: str
    citation: str  # the spelling at the end of a word: lük for lüğ
    flags: tuple[str, ...]


class Stem(NamedTuple):
    """A root in one of its spellings, and where the suffix network takes over."""

    root: str
    surface: str  # in lower case
    states: tuple[int, ...]
    name: bool = False  # needs a capital letter, and an apostrophe before inflections
    apostrophe: bool = False  # needs an apostrophe before any suffix
    guessed: bool = False
    sound: str = ""  # how it is read, where that is not how it is spelt
    stress: int = 0  # the stressed syllable, where that is exceptional
    headwords: tuple[str, ...] = ()  # the listed ones that begin with it: katıl+Verb
