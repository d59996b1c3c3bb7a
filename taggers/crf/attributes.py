"""What the tagger sees of a word and of each candidate, as hashes. Context plays no part here."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain
from operator import itemgetter
from struct import Struct
from typing import Any
from zlib import crc32

import numpy as np

from ...annotation import Ending
from ...annotation.analysis import ending_of, stem_of
from ...annotation.notation import Tags
from ...text import lower
from ..words import Word

WORD_ATTRIBUTES = ("form", "shape", "end2", "end3", "end4", "start4")
CANDIDATE_ATTRIBUTES = (
    *("root", "kind", "suffix_length"),
    *("tags", "last", "pos", "class", "final", "possessor", "agreement", "first", "chain"),
    *("first_pos", "proper"),
)

_PARTS = (slice(-2, None), slice(-3, None), slice(-4, None), slice(4))
_pack = Struct(f"{len(CANDIDATE_ATTRIBUTES) - 2}I").pack
_POSSESSOR = re.compile(r"P(?:[123]..|non)$")
_AGREEMENT = re.compile(r"A[123]..$")


def hashed(text: str) -> int:
    return crc32(text.encode("utf-8", "surrogatepass"))


def _all_hashed(texts: Sequence[str]) -> list[int]:
    try:
        return list(map(crc32, map(str.encode, texts)))
    except UnicodeEncodeError:
        return list(map(hashed, texts))


def describe_new(words: Iterable[Word]) -> None:
    if new := [word for word in dict.fromkeys(words) if word.features is None]:
        _describe(new)


def _describe(words: Sequence[Word]) -> None:
    """Give each word its own row and those of its candidates, as bytes, which join quickly."""
    options = [word.candidates for word in words]
    texts = [own[0].word for own in options]
    forms = list(map(lower, texts))
    parts = (list(map(itemgetter(part), forms)) for part in _PARTS)
    own = _rows([_all_hashed(forms), list(map(_shape, texts)), *map(_all_hashed, parts)])

    candidates = list(chain.from_iterable(options))
    stems = list(map(stem_of, candidates))
    roots = [stem.root for stem in stems]
    kinds = [stem.guessed + 2 * stem.name + 4 * stem.apostrophe for stem in stems]
    endings = np.frombuffer(b"".join(map(_ending_row, map(ending_of, candidates))), np.uint32)
    endings = endings.reshape(len(candidates), -1).T
    sizes = np.minimum(list(map(len, roots)), 6) + 8 * np.minimum(endings[0], 6)
    theirs = _rows([_all_hashed(roots), kinds, sizes, *endings[1:]])

    width, height, start = 4 * len(WORD_ATTRIBUTES), 4 * len(CANDIDATE_ATTRIBUTES), 0
    for word, at, count in zip(words, range(0, len(own), width), map(len, options), strict=True):
        end = start + height * count
        word.features = own[at : at + width], theirs[start:end]
        start = end


def _rows(columns: list[Any]) -> bytes:
    return np.array([np.asarray(each, np.uint32) for each in columns]).T.tobytes()


def _shape(text: str) -> int:
    first = text[0]
    if first.isalpha():
        case = 1 if first.islower() else 2 if not text.isupper() else 3 if len(text) > 2 else 4
        return case + 8 * ("'" in text) + 16 * (text[-1] == ".")
    return 5 + 8 * ("'" in text) + 16 * (text[-1] == ".") if first.isdigit() else 6


@lru_cache(1 << 16)
def _ending_row(ending: Ending) -> bytes:
    """The number of letters, then the attributes from `tags` on."""
    first, *derived = groups = ending.groups
    derivations = "+".join([first[0], *["+".join(group[:2]) for group in derived]])
    whole, *kind = _first_group(first)
    return _pack(
        len(ending.surface),
        hashed(ending.tags),
        *_last_group(groups[-1]),
        whole,
        hashed(derivations),
        *kind,
    )


@lru_cache(1 << 12)
def _first_group(tags: Tags) -> list[int]:
    return _all_hashed(["+".join(tags), tags[0], str("Prop" in tags)])


@lru_cache(1 << 12)
def _last_group(tags: Tags) -> list[int]:
    subclass = "" if len(tags) < 2 or _AGREEMENT.match(tags[1]) else tags[1]
    possessor, agreement = (next(filter(p.match, tags), "") for p in (_POSSESSOR, _AGREEMENT))
    whole, pos = "+".join(tags), tags[0]
    return _all_hashed([whole, pos, f"{pos}+{subclass}", f"{pos}+{tags[-1]}", possessor, agreement])
