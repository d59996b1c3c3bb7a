from array import array
from collections.abc import Callable, Collection, Iterable
from typing import Any, Protocol, TypeVar

from .batch import Batch
from .headwords import Stop
from .morphemes import Group, Morph, Morpheme
from .notation import Tags

Item = TypeVar("Item", str, Word)

class Grammar(Protocol):
    def pronounce(self, analysis: Analysis, ipa: bool = False) -> str: ...

class Stem:
    """A root in one of its spellings, and where the suffix network takes over."""

    root: str
    surface: str  # in lower case
    states: tuple[int, ...]
    name: bool  # needs a capital letter, and an apostrophe before inflections
    apostrophe: bool  # needs an apostrophe before any suffix
    guessed: bool
    sound: str  # how it is read, where that is not how it is spelt
    properties: tuple[str, ...]  # of its entry, with the defaults filled in
    headwords: Collection[str]  # derived words that the lexicon lists, such as `katıl+Verb`
    nonstandard: bool  # it is a misspelling of its root

    def __init__(
        self,
        root: str,
        surface: str,
        states: tuple[int, ...],
        name: bool = False,
        apostrophe: bool = False,
        guessed: bool = False,
        sound: str = "",
        properties: tuple[str, ...] = (),
        headwords: Collection[str] = (),
    ) -> None: ...
    def renamed(self, root: str, surface: str, name: bool, guessed: bool) -> Stem:
        """A stem that sounds and inflects as this one does."""

class Ending:
    """All the suffixes of a word: a path through the suffix network, which many words share."""

    morphs: tuple[Morph, ...]  # every suffix, with or without letters
    overt: list[Morph]  # those with letters
    suffixes: int  # how many those are
    path: bytes  # orders endings that have the same tags
    tags: str
    surface: str
    pos: str  # of the last group
    groups: tuple[Tags, ...]
    derivations: int
    spoken: bool
    joined: bool  # a name takes it with no apostrophe
    may_end_lemma: bool
    stops: tuple[Stop, ...]  # where the lemma may end, the furthest first

    def __init__(self, morphs: tuple[Morph, ...], path: bytes = b"") -> None: ...

class Candidate:
    """A row of a word: one way to read it."""

    stem: Stem
    ending: Ending
    flags: int  # a bit for each of its deviations; 0 for a strict reading
    deviations: tuple[str, ...]
    spelling: str  # the standard one, for a lenient reading
    notation: str
    needs_apostrophe: bool  # between the stem and the ending, in standard spelling

    def __init__(
        self, stem: Stem, ending: Ending, spelling: str = "", deviations: tuple[str, ...] = ()
    ) -> None: ...
    def lemma_in(self, form: str) -> str: ...

class Word:
    """What all occurrences of a token share, in sentences of one style."""

    text: str  # as it was typed
    form: str  # as it was looked up
    rows: tuple[Candidate, ...]
    count: int
    candidates: list[Analysis]  # a view of each row
    grammar: Grammar | None  # None after unpickling
    serial: int  # no other word of this process has the same
    style: int  # how its sentence was typed
    signs: tuple[str, ...]  # the deviations that it needs in order to be a word at all

    def __init__(
        self,
        text: str,
        form: str,
        rows: Iterable[Candidate],
        grammar: Grammar | None = None,
        style: int = 0,
        signs: tuple[str, ...] = (),
    ) -> None: ...
    def __getitem__(self, number: int) -> Analysis: ...
    def lemma(self, number: int) -> str: ...

class Analysis:
    """One reading of a word. Immutable; `str()` gives it in Oflazer's notation."""

    word: str
    standard: str
    deviations: tuple[str, ...]
    root: str
    lemma: str
    headword: str
    pos: str
    guessed: bool
    pronunciation: str
    ipa: str
    morphemes: tuple[Morpheme, ...]
    segmented: str
    gloss: str
    groups: tuple[Group, ...]

    # The row that it shows. These names are cekim's own, and may change.
    source: Word
    number: int
    row: Candidate
    stem: Stem
    ending: Ending
    stop: Stop  # where its lemma ends
    cuts: list[int]  # where each group starts in the word, and where the last ends

class Token:
    """A word or a punctuation mark in its sentence. Immutable."""

    index: int
    text: str
    start: int
    end: int
    analysis: Analysis
    standard: str
    lemma: str
    pos: str
    ranking: list[tuple[Analysis, float]]
    candidates: list[Analysis]
    confidence: float
    head: int | None
    head_group: int | None
    relation: str | None
    parent: Token | None
    children: list[Token]
    subtree: list[Token]

    def to_dict(self) -> dict[str, Any]: ...

class WordCache:
    """About so many words, by their text and a style. Those used longest ago are forgotten."""

    def __init__(self, size: int, longest: int) -> None:
        """It keeps no word of more than `longest` characters."""

    def __len__(self) -> int: ...
    def words(
        self, items: list[Item], style: int, make: Callable[[list[Item]], list[Word]]
    ) -> list[Word]:
        """The word with each item's text. `make` is given those that are missing, each once."""

def column() -> list[Any]:
    """An empty list for values that can form no cycle, which the collector therefore skips."""

def longest(texts: list[str]) -> int:
    """How many characters the longest has."""

def doubtful(words: list[Word], firsts: array[int]) -> list[int]:
    """The sentences that begin in lower case, or have a word with signs."""

def tokens_of(batch: Batch) -> list[Token]:
    """Those of a batch that has one tagged sentence."""

def views(words: list[Word], numbers: array[int]) -> list[Analysis]:
    """The candidate with the chosen number, of each word."""

def first_rows(words: list[Word]) -> array[int]:
    """How many candidates come before each word, and then how many there are."""

def likeliest(words: list[Word], probabilities: array[float]) -> array[int]:
    """For each word, the number of the first of its likeliest candidates."""
