from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from ...annotation import Candidate, Ending, Morph, Stem, Word
from ...annotation.words import Grammar
from .habits import Habits
from .phonology import Pair, Spelling
from .roots import Properties
from .stems import Kind

MAX_ANALYSES: int
SLOTS: int
LONGEST_SUFFIX: int
EDIT_POINTS: int
NEVER_SUGGESTED: int
MARKS: dict[str, int]  # the bits of `marks_of`
NAME: Properties
ACRONYM: Properties

_Search: TypeAlias = Callable[[str], object]
# What an unknown root might be: a cost; its last letter, which a suffix may have changed; its part
# of speech and properties; whether a root can be so; and whether it may have more by default.
GuessedKind: TypeAlias = tuple[float, str, str, Properties, _Search, _Search]

class Rules:
    """The compiled two-level rules. `moves[state, pair]` is the next state, or -1."""

    def __init__(self, pairs: Sequence[Pair], moves: memoryview) -> None: ...
    def extend(self, spellings: list[Spelling], symbols: Iterable[str]) -> list[Spelling]:
        """Every way to go on. What follows later may still rule some of them out."""

    def states_along(self, state: int, letters: str) -> list[int]:
        """That state, and the one after each letter if it is written as itself.

        A letter that cannot be is passed over.
        """

class Column:
    """The lines of a text, as a sequence. An object for each line would be slow to load."""

    text: str  # each line ends with a line feed

    def __init__(self, text: str) -> None: ...
    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[str]: ...
    def __getitem__(self, row: int) -> str: ...
    def is_sorted(self) -> bool: ...
    def rows_with(self, line: str) -> list[int]: ...

class Trie:
    """Columns with a row for each stem, in the order of their surfaces."""

    roots: Column
    surfaces: Column
    kind_of: Sequence[int]
    kinds: tuple[Kind, ...]
    sounds: dict[int, str]
    headwords: frozenset[str]  # listed, though the grammar derives them
    last_state: int  # the highest that a stem leads to

    def __init__(
        self,
        roots: Column,
        surfaces: Column,
        kind_of: Sequence[int],
        kinds: Sequence[Kind],
        sounds: Mapping[int, str],
        words: Iterable[str],
    ) -> None: ...
    def stem(self, row: int) -> Stem:
        """The stem in this row. It is made when it is first needed."""

    def beginning(self, letters: str) -> list[Stem]:
        """The standard stems that these lower-case letters begin with, the shortest first."""

class Walker:
    """An acceptor of endings. Its arcs are sorted by their state and their first letter.

    A row of `step_morphs` has the morphs of a step, padded with -1. A row of `arcs` is a step and
    its target. The arcs of a state and slot begin at `offsets[state * SLOTS + slot]`. `slots` has
    the slot of each code point.
    """

    states: int

    def __init__(
        self,
        morphs: Sequence[Morph],
        step_morphs: memoryview,
        offsets: memoryview,
        arcs: memoryview,
        slots: bytes,
    ) -> None: ...
    def ending(self, path: Sequence[int]) -> Ending:
        """The ending that is made of the steps with these numbers."""

    def with_tags(self, state: int, tags: str) -> list[Ending]:
        """The endings that leave the state and have these tags, the spoken ones too."""

    def attach(self, stems: Iterable[Stem], tail: str) -> list[Candidate]:
        """Each stem with each standard ending that spells `tail` after it."""

    def read(
        self,
        trie: Trie,
        letters: str,
        spoken: bool = False,
        loose: dict[str, str] | None = None,
    ) -> list[Candidate]:
        """Every stem and ending that spell lower-case letters, in one pass.

        `spoken` admits spoken suffixes and misspelt stems. `loose` gives, for a typed letter, the
        others that it may stand for.
        """

    def standard(self, trie: Trie, words: list[str], grammar: Grammar | None = None) -> list[Word]:
        """Each word with its `best` standard readings `in_order`. A name needs its capital."""

class GuessWalker:
    """The loops of guessing. A subclass gives it what the grammar says, in the private members."""

    _kinds: Callable[[str], list[GuessedKind]]  # by a root's last letter
    _model: Callable[[Properties], Candidate]  # a bare noun with these properties
    _states_after: Callable[[int, str, str, str, Properties], tuple[int, ...]]
    _with_defaults: Callable[[str, str, Properties], Properties]

    def __init__(self, walker: Walker, trie: Trie) -> None: ...
    def _before_apostrophe(self, word: str, rows: list[Candidate]) -> list[Candidate]: ...
    def unsuffixed(self, word: str, root: str, properties: Properties) -> Candidate:
        """The whole word as a guessed noun."""

    def with_name(self, word: str, rows: list[Candidate]) -> list[Candidate]:
        """A known word with a capital may also be a name that the lexicon lacks."""

    def with_names(self, words: list[Word]) -> list[int]:
        """The same in place. Gives the places of those that it leaves: unknown, or with an I."""

    def ranked(
        self, word: str, letters: str, cuts: list[int], states: list[int]
    ) -> list[Candidate]:
        """Each new root that ends at a cut, and each listed name, with its endings; best first.

        `letters` are the word's in lower case, and `states` those of the rules before each.
        """

class LooseWalker:
    """One walk, with loose letters and spoken suffixes, gives a word's lenient rows.

    It spells out and flags those that differ only in their letters. A subclass reads the rest, in
    the private methods. `found` are the word's strict rows, and a mask admits deviations.
    """

    def __init__(self, guesser: GuessWalker, habits: Habits) -> None: ...
    def _standard(self, word: str) -> list[Candidate]: ...
    def _restated(self, word: str, row: Candidate) -> list[Candidate]: ...
    def _in_parts(self, word: str) -> list[Candidate]: ...
    def _with_other_ending(self, word: str) -> list[Candidate]: ...
    def _names(
        self, word: str, walked: list[Candidate], others: list[Candidate]
    ) -> list[Candidate]: ...
    def _as_listed(self, word: str, letters: str) -> list[Candidate]: ...
    def _of_unknown(self, word: str, letters: str, rows: list[Candidate]) -> list[Candidate]: ...
    def read(self, word: str, found: list[Candidate], mask: int = -1) -> list[Candidate]:
        """All the lenient rows, those that deviate least first."""

    def loosely(self, word: str, found: list[Candidate], mask: int = -1) -> list[Candidate]:
        """Only those of the walk. The mask may spare it the loose letters."""

    def spelt(self, word: str, spelling: str) -> list[Candidate]:
        """The strict readings of a spelling, as lenient ones of the word."""

    def slips(self, word: str, spelling: str) -> tuple[str, ...]:
        """The deviations that turn a spelling into the typed word."""

class TolerantWalker:
    """The search for likely words near a misspelt one. Every cost is a small whole number.

    `edit_costs[typed, meant]` is by code point below `EDIT_POINTS`, with 0 for no letter. A changed
    letter that costs `loose` at most is not counted as an edit. A stem whose row costs
    `NEVER_SUGGESTED` is left out. `step_costs[before, own]` is by the `step_classes` of two steps
    in a row, where class 0 is the stem. `swap` is the cost of two letters the wrong way round, and
    `twice` of a letter once too often or too seldom. `first` is added for the first letter.
    """

    def __init__(
        self,
        walker: Walker,
        trie: Trie,
        edit_costs: memoryview,
        row_costs: memoryview,
        named_rows: memoryview,
        step_classes: memoryview,
        step_costs: memoryview,
        *,
        loose: int,
        swap: int,
        twice: int,
        first: int,
    ) -> None: ...
    def near(
        self, letters: str, edits: int, limit: int, margin: int, name: int
    ) -> list[tuple[str, int, bool]]:
        """The cheapest words within two `edits` at most, in no order. It releases the GIL.

        Each comes with the cost of its edits, and whether it is a name, which costs `name` more. A
        space is a letter like any other, so a result may be two words. None costs more than
        `limit` in all, or than `margin` over the best; with two edits, than half of that.
        """

def all_below(states: memoryview, count: int) -> bool:
    """Whether each is one of so many states, or is -1."""

def best(rows: list[Candidate]) -> list[Candidate]:
    """A name may lack its apostrophe, but only if the word has no other reading."""

def in_order(rows: list[Candidate]) -> list[Candidate]:
    """The longest root first, then by groups and tags, each notation once. It sorts in place."""

def together(rows: list[Candidate], more: list[Candidate], most: int = ...) -> list[Candidate]:
    """The rows, and then those of the others that have a new notation."""

def with_readings(rows: list[Candidate], readings: list[Candidate]) -> list[Candidate]:
    """The same with lenient rows, of which one that lacks only its dot replaces its strict twin.

    Strict analysis takes Istanbul for İstanbul, but only a lenient reading spells it so.
    """

def strict_rows(word: Word) -> list[Candidate]:
    """Those that are neither lenient nor guessed."""

def without_rare(words: list[Word]) -> list[Word]:
    """A root that the lexicon calls rare gives way to any other that is spelt no worse."""

def unsettled(words: list[Word]) -> list[int]:
    """The places of words without rows, of more than letters, or of Roman digits."""

def marks_of(word: str) -> int:
    """A bit of `MARKS` for each kind of character that it has.

    A `sign` is no letter, ASCII digit or plain apostrophe. An `inner capital` is in a word that
    begins in lower case. `letters` and `Roman` say that it has only letters, or only I, V and X.
    """

def as_typed(word: str) -> str:
    """In lower case, with I as i, which may stand for ı as well."""

def in_letters_of(word: str, letters: str) -> str:
    """Lower-case letters with the word's capitals and apostrophes, place by place."""

def spelling_of(word: str, walked: Candidate) -> str:
    """What a loose walk took the word for. A foreign root keeps its I: Intel."""
