"""The lemma of an analysis: the longest beginning of the word that is a headword.

The grammar says where a headword may end. A suffix with the flag `headword` always makes one, a
suffix with the flag `listed` makes one if the lexicon lists the result, and none reaches past a
suffix with the flag `inflection`. Otherwise the lemma is the root.
"""

from bisect import bisect_left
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
    pos: str  # of the word that ends here
    if_listed: bool


def listing(word: str, pos: str) -> str:
    """A headword as the tables list it."""
    return f"{word}+{pos}"


def beginning_with(listings: Sequence[str], letters: str) -> tuple[str, ...]:
    """Those of the sorted listings that begin with the letters."""
    start = bisect_left(listings, letters)
    return tuple(listings[start : bisect_left(listings, letters + "\U0010ffff", start)])


def lemma_stops(morphs: Sequence[Morph]) -> tuple[Stop, ...]:
    """The stops of an ending, the furthest first. The last one needs no listing."""
    letters = tags = ""
    stops: list[Stop] = []
    for morph in morphs:
        tags += morph.tags
        if "headword" in morph.flags:
            stops = [Stop(letters + morph.citation, _last_pos(tags), False)]
        elif "listed" in morph.flags:
            stops.append(Stop(letters + morph.citation, _last_pos(tags), True))
        elif "inflection" in morph.flags:
            break
        letters += morph.surface
    if all(stop.if_listed for stop in stops):
        stops.insert(0, Stop("", _last_pos(tags.partition(BOUNDARY)[0]), False))
    return tuple(reversed(stops))


def _last_pos(tags: str) -> str:
    return tags.rpartition(BOUNDARY)[2].removeprefix("+").partition("+")[0]


def find_lemma(word: str, stem: Stem, stops: Sequence[Stop]) -> tuple[str, str]:
    """The lemma and its own part of speech, which need not be that of the whole word."""
    for letters, pos, if_listed in stops:
        if not if_listed or listing(stem.surface + letters, pos) in stem.headwords:
            break
    if not letters:
        return stem.root, pos
    if (stem.name or stem.apostrophe) and "'" in word:
        return stem.root, "Noun"
    return (stem.root if stem.name else _with_circumflexes(stem)) + letters, pos


def _with_circumflexes(stem: Stem) -> str:
    """The stem with any circumflex that the text left out, so both spellings share a lemma."""
    if stem.surface == stem.root:
        return stem.root
    restored = (
        own if _PLAIN.get(own) == letter else letter
        for own, letter in zip(stem.root, stem.surface, strict=False)
    )
    return "".join(restored) + stem.surface[len(stem.root) :]


def dictionary_form(lemma: str, pos: str) -> str:
    """The lemma as a dictionary prints it."""
    if pos != "Verb" or lemma == _WITHOUT_INFINITIVE:
        return lemma
    return lemma + next((_INFINITIVES[x] for x in reversed(lemma) if x in _INFINITIVES), "mek")
