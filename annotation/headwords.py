"""The lemma of an analysis: the longest beginning of the word that is a headword.

The grammar says where a headword may end. A suffix with the flag `headword` always makes one, a
suffix with the flag `listed` makes one if the lexicon lists the result, and none reaches past a
suffix with the flag `inflection`. Otherwise the lemma is the root.
"""

from collections.abc import Sequence
from typing import NamedTuple

from .notation import BOUNDARY
from .pieces import Morph, Stem

_PLAIN = {"â": "a", "î": "i", "û": "u"}
_INFINITIVES = dict.fromkeys("aıouâû", "mak") | dict.fromkeys("eiöüî", "mek")
_WITHOUT_INFINITIVE = "değil"


class Stop(NamedTuple):
    """A place in an ending where the lemma may end."""

    letters: str  # from the stem to here, spelt as at the end of a word
    group: int  # the inflectional group that ends here
    pos: str  # of that group
    if_listed: bool


def listing(word: str, pos: str) -> str:
    """A headword as the tables list it."""
    return f"{word}+{pos}"


def lemma_stops(morphs: Sequence[Morph]) -> tuple[Stop, ...]:
    """The stops of an ending, the furthest first. The last is the root's."""
    letters = tags = ""
    stops = []
    for morph in morphs:
        tags += morph.tags
        if "headword" in morph.flags or "listed" in morph.flags:
            stops.append(_stop(letters + morph.citation, tags, "headword" not in morph.flags))
        elif "inflection" in morph.flags:
            break
        letters += morph.surface
    return (*reversed(stops), _stop("", tags.partition(BOUNDARY)[0], False))


def _stop(letters: str, tags: str, if_listed: bool) -> Stop:
    pos = tags.rpartition(BOUNDARY)[2].removeprefix("+").partition("+")[0]
    return Stop(letters, tags.count(BOUNDARY), pos, if_listed)


def lemma_stop(word: str, stem: Stem, stops: tuple[Stop, ...]) -> Stop:
    """The stop at which this word's lemma ends."""
    if not ((stem.name or stem.apostrophe) and "'" in word):
        for stop in stops:
            if not stop.if_listed or stem.lists(listing(stem.surface + stop.letters, stop.pos)):
                return stop
    return stops[-1]


def find_lemma(word: str, stem: Stem, stops: tuple[Stop, ...]) -> tuple[str, str]:
    """The lemma and its own part of speech, which need not be that of the whole word."""
    stop = lemma_stop(word, stem, stops)
    if not stop.letters:
        return stem.root, stop.pos
    return (stem.root if stem.name else _with_circumflexes(stem)) + stop.letters, stop.pos


def _with_circumflexes(stem: Stem) -> str:
    """The stem with any circumflex that the text left out, so both spellings share a lemma."""
    if stem.surface == stem.root:
        return stem.root
    restored = [
        own if _PLAIN.get(own) == letter else letter
        for own, letter in zip(stem.root, stem.surface, strict=False)
    ]
    return "".join(restored) + stem.surface[len(stem.root) :]


def dictionary_form(lemma: str, pos: str) -> str:
    """The lemma as a dictionary prints it."""
    if pos != "Verb" or lemma == _WITHOUT_INFINITIVE:
        return lemma
    return lemma + next((_INFINITIVES[x] for x in reversed(lemma) if x in _INFINITIVES), "mek")
