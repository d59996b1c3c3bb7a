"""One reading of a word: a stem and an ending, each shared with many other words."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from sys import intern

from ..once import once
from .headwords import Stop, dictionary_form, find_lemma, lemma_stops
from .notation import BOUNDARY, Tags, tag_groups
from .pieces import Morph, Stem

MAX_WORD_LENGTH = 100


@dataclass(frozen=True, slots=True)
class Morpheme:
    """A piece of a word as written (`nda`) and as the grammar lists it (`ndA`)."""

    surface: str
    lexical: str


@dataclass(frozen=True, slots=True)
class Group:
    """An inflectional group: its tags, and the part `word[start:end]` that spells it."""

    tags: Tags
    surface: str
    start: int
    end: int

    @property
    def pos(self) -> str:
        return self.tags[0]

    def __str__(self) -> str:
        return "+".join(self.tags)


class Ending:
    """A complete path through the suffix network. What follows from it is worked out on demand."""

    def __init__(
        self, morphs: tuple[Morph, ...], tags: str, surface: str, path: tuple[int, ...]
    ) -> None:
        self.morphs, self.tags, self.surface, self.path = morphs, tags, surface, path
        self.order = chr(tags.count(BOUNDARY)) + tags  # fewer groups come first

    @once
    def groups(self) -> tuple[Tags, ...]:
        return tag_groups(self.tags)

    @once
    def pos(self) -> str:
        return intern(self.tags.rpartition(BOUNDARY)[2].split("+", 2)[1])

    @once
    def group_lengths(self) -> list[int]:
        """In letters. The stem comes before those of the first."""
        lengths = [0]
        for morph in self.morphs:
            lengths.extend([0] * morph.tags.count(BOUNDARY))
            lengths[-1] += len(morph.surface)
        return lengths

    @once
    def overt(self) -> list[Morph]:
        return [morph for morph in self.morphs if morph.surface]

    @once
    def spoken(self) -> bool:
        return any("spoken" in morph.flags for morph in self.morphs)

    @once
    def joined(self) -> bool:
        """Whether a name takes this ending with no apostrophe."""
        return not self.overt or "joined" in self.overt[0].flags

    @once
    def stops(self) -> tuple[Stop, ...]:
        """Where the lemma may end, the furthest first."""
        return lemma_stops(self.morphs)


def needs_apostrophe(stem: Stem, ending: Ending) -> bool:
    return bool(ending.surface) if stem.apostrophe else stem.name and not ending.joined


class Analysis:
    """One reading of a word. Immutable; `str()` gives it in Oflazer's notation."""

    __slots__ = ("_ending", "_lemma", "_spelling", "_stem", "_word")

    def __init__(self, word: str, stem: Stem, ending: Ending, spelling: str = "") -> None:
        self._word = word
        self._stem = stem
        self._ending = ending
        self._spelling = spelling
        self._lemma = ""  # until it is first asked for

    @property
    def word(self) -> str:
        """The word that was analysed, with composed letters and a plain apostrophe."""
        return self._word

    @property
    def standard(self) -> str:
        """The standard spelling. It differs from `word` only for a lenient reading."""
        return self._spelling or self._word

    @property
    def root(self) -> str:
        return self._stem.root

    @property
    def lemma(self) -> str:
        """The headword that a reader would look up; for a verb, the bare stem."""
        if not self._lemma:
            self._lemma, _ = find_lemma(self._word, self._stem, self._ending.stops)
        return self._lemma

    @property
    def headword(self) -> str:
        """The lemma as a dictionary prints it: a verb has its infinitive, `katılmak`."""
        return dictionary_form(*find_lemma(self._word, self._stem, self._ending.stops))

    @property
    def pos(self) -> str:
        """The part of speech of the last inflectional group."""
        return self._ending.pos

    @property
    def guessed(self) -> bool:
        """True if the root is not in the lexicon."""
        return self._stem.guessed

    @property
    def pronunciation(self) -> str:
        """SAMPA with syllables and stress, by the shipped rules. Empty for digits and symbols."""
        from .. import _shipped  # the rules live above this layer, so they are fetched on demand

        return _shipped()._engine.analyzer.pronounce(self)

    @property
    def ipa(self) -> str:
        """The pronunciation in the International Phonetic Alphabet."""
        from .. import _shipped

        return _shipped()._engine.analyzer.pronounce(self, ipa=True)

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        """The root and the suffixes. Their surfaces join up to the word."""
        overt = self._ending.overt
        cuts = self._cuts([len(morph.surface) for morph in overt])
        lexical = [self.root, *(morph.lexical for morph in overt)]
        return tuple(
            Morpheme(self._word[start:end], form)
            for (start, end), form in zip(pairwise(cuts), lexical, strict=True)
        )

    @property
    def groups(self) -> tuple[Group, ...]:
        """The inflectional groups. Their surfaces join up to the word; some are empty."""
        cuts = group_cuts(self)
        return tuple(
            Group(tags, self._word[start:end], start, end)
            for tags, (start, end) in zip(self._ending.groups, pairwise(cuts), strict=True)
        )

    def _cuts(self, lengths: list[int]) -> list[int]:
        """Offsets of pieces counted from the word's end. An apostrophe joins what follows it."""
        word = self._word
        cuts = [len(word)]
        for length in reversed(lengths):
            start = cuts[-1] - length
            if length:
                start -= word.count("'", start, cuts[-1])
                start -= word[start - 1] == "'"
            cuts.append(start)
        return [0, *reversed(cuts)]

    def __str__(self) -> str:
        return self._stem.root + self._ending.tags

    def __repr__(self) -> str:
        return f"<Analysis {self}{' (guessed)' if self.guessed else ''}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Analysis):
            return NotImplemented
        return (self._word, str(self), self.guessed) == (other._word, str(other), other.guessed)

    def __hash__(self) -> int:
        return hash((self._word, str(self)))


def group_cuts(analysis: Analysis) -> list[int]:
    """Where each group starts in the word, and where the last ends."""
    if BOUNDARY not in analysis._ending.tags:
        return [0, len(analysis._word)]
    return analysis._cuts(analysis._ending.group_lengths[1:])


# For cekim's own layers; the parts of an analysis are not public.
stem_of: Callable[[Analysis], Stem] = attrgetter("_stem")
ending_of: Callable[[Analysis], Ending] = attrgetter("_ending")
