"""What the tagger sees of a word and of each candidate, as hashes. Context plays no part here."""

import re
from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import chain
from operator import attrgetter, or_
from struct import Struct
from typing import NamedTuple

import numpy as np

from ...annotation import Analysis, Ending
from ...annotation.analysis import ending_of, stem_of
from ...annotation.notation import Tags, tag_groups
from ...storage import Array
from ...storage.arrays import cut, first_places, lengths_of, spread
from ...text import lower
from ..words import Word
from .hashing import hashed, hashed_pieces

WORD_ATTRIBUTES = ("form", "shape", "end2", "end3", "end4", "start4", "classes", "poses")
# What its candidates make possible. Features see these only in the words further off.
WORD_ROLES = ("punctuation", "verb_root", "verb", "genitive", "possessed", "plural")
_OF_ENDING = (
    *("tags", "last", "pos", "class", "final", "possessor", "agreement"),
    *("first", "chain", "first_pos", "proper"),
)
CANDIDATE_ATTRIBUTES = ("root", "kind", "suffix_length", "rank", *_OF_ENDING)

_pack, _pack_number = Struct(f"{len(_OF_ENDING)}I").pack, Struct("I").pack
_POSSESSOR = re.compile(r"P(?:[123]..|non)$")
_AGREEMENT = re.compile(r"A[123]..$")


class Description(NamedTuple):
    """A row for each attribute, and a column for each word or candidate."""

    words: Array  # the attributes, then the roles
    candidates: Array
    starts: Array  # of each word's candidates
    counts: Array


def description(words: Sequence[Word]) -> Description:
    if new := [word for word in words if word.features is None]:
        _describe(new)
    rows = [word.features for word in words]
    cells = np.frombuffer(b"".join(rows), np.uint32).reshape(-1, len(CANDIDATE_ATTRIBUTES))
    heights = lengths_of(rows) // cells[0].nbytes
    firsts = first_places(heights)
    return Description(cells.take(firsts, axis=0).T.copy(), cells.T.copy(), firsts + 1, heights - 1)


def _describe(words: Sequence[Word]) -> None:
    """Give each word its own row and then those of its candidates, as bytes, which join quickly."""
    options = [word.candidates for word in words]
    counts = lengths_of(options)
    theirs = _of_candidates(list(chain.from_iterable(options)), counts)
    own = _of_spellings([each[0].word for each in options])
    own += _possibilities(theirs, first_places(counts))

    cells = np.zeros((len(words) + counts.sum(), len(CANDIDATE_ATTRIBUTES)), np.uint32)
    firsts = first_places(counts + 1)
    cells[firsts, : len(own)] = np.array(own, np.uint32).T
    cells[spread(firsts + 1, counts)[0]] = np.array(
        [theirs[name] for name in CANDIDATE_ATTRIBUTES], np.uint32
    ).T
    rows = cut(cells.tobytes(), ((counts + 1) * cells[0].nbytes).tolist())
    for word, row in zip(words, rows, strict=True):
        word.features = row


def _of_spellings(texts: list[str]) -> list[Array]:
    """The attributes up to `start4`."""
    lengths = lengths_of(texts)
    ends = lengths.cumsum()
    starts = ends - lengths
    pieces = [(starts, ends), *((np.maximum(ends - n, starts), ends) for n in (2, 3, 4))]
    pieces.append((starts, np.minimum(starts + 4, ends)))
    letters = "".join(texts)
    # A capital sigma alone lowers differently at the end of a word.
    letters = "".join(map(lower, texts)) if "Σ" in letters else lower(letters)
    form, *parts = hashed_pieces(letters, *np.concatenate(pieces, axis=1)).reshape(len(pieces), -1)
    shapes = [1 if text.isalpha() and text[0].islower() else _shape(text) for text in texts]
    return [form, np.array(shapes), *parts]


def _of_candidates(candidates: list[Analysis], counts: Array) -> dict[str, Array]:
    stems, endings = list(map(stem_of, candidates)), map(ending_of, candidates)
    roots = list(map(attrgetter("root"), stems))
    rows = np.frombuffer(b"".join(map(_ending_row, endings)), np.uint32).reshape(len(stems), -1)
    lengths = lengths_of(roots)
    hashes = hashed_pieces("".join(roots), first_places(lengths), lengths.cumsum())
    guessed, name, apostrophe = (
        np.frombuffer(bytes(map(attrgetter(flag), stems)), np.uint8)
        for flag in ("guessed", "name", "apostrophe")
    )
    # Candidates come longest root first, and guesses likeliest first.
    changes = np.concatenate([[0], hashes[1:] != hashes[:-1]]).cumsum()
    return {
        "root": hashes,
        "kind": guessed + 2 * name + 4 * apostrophe,
        "suffix_length": np.minimum(lengths, 6) + 8 * np.minimum(rows[:, -1], 6),
        "rank": np.minimum(changes - changes[first_places(counts)].repeat(counts), 3),
        **dict(zip(_OF_ENDING, rows.T, strict=False)),
    }


def _possibilities(column: dict[str, Array], starts: Array) -> list[Array]:
    """The last two attributes of each word, and its roles."""

    def may_be(name: str, *values: str) -> Array:
        found = reduce(or_, [column[name] == hashed(value) for value in values])
        return np.logical_or.reduceat(found, starts)

    verbal = column["first_pos"] == hashed("Verb")
    roots = np.maximum.reduceat(column["root"] * verbal, starts)
    return [
        # A word's set of possible labels is known by their sum, or by a bit for each.
        np.add.reduceat(column["last"] * (column["kind"] & 1 == 0), starts, dtype=np.uint32),
        np.bitwise_or.reduceat(np.uint32(1) << column["pos"] % 31, starts),
        may_be("pos", "Punc"),
        roots,
        np.logical_and.reduceat(verbal | (column["kind"] > 0), starts) & (roots > 0),
        may_be("final", "Noun+Gen", "Pron+Gen"),
        may_be("possessor", "P3sg", "P3pl"),
        may_be("agreement", "A3pl"),
    ]


def _shape(text: str) -> int:
    first = text[0]
    if first.isalpha():
        case = 1 if first.islower() else 2 if not text.isupper() else 3 if len(text) > 2 else 4
        return case + 8 * ("'" in text) + 16 * (text[-1] == ".")
    return 5 + 8 * ("'" in text) + 16 * (text[-1] == ".") if first.isdigit() else 6


@lru_cache(1 << 16)
def _ending_row(ending: Ending) -> bytes:
    """Its attributes, then the number of its letters."""
    return _tags_row(ending.tags) + _pack_number(len(ending.surface))


@lru_cache(1 << 15)
def _tags_row(tags: str) -> bytes:
    first, *derived = groups = tag_groups(tags)
    derivations = "+".join([first[0], *["+".join(group[:2]) for group in derived]])
    whole, *kind = _first_group(first)
    return _pack(hashed(tags), *_last_group(groups[-1]), whole, hashed(derivations), *kind)


@lru_cache(1 << 12)
def _first_group(tags: Tags) -> list[int]:
    return list(map(hashed, ["+".join(tags), tags[0], str("Prop" in tags)]))


@lru_cache(1 << 12)
def _last_group(tags: Tags) -> list[int]:
    subclass = "" if len(tags) < 2 or _AGREEMENT.match(tags[1]) else tags[1]
    possessor, agreement = (next(filter(p.match, tags), "") for p in (_POSSESSOR, _AGREEMENT))
    whole, pos = "+".join(tags), tags[0]
    return list(
        map(hashed, [whole, pos, f"{pos}+{subclass}", f"{pos}+{tags[-1]}", possessor, agreement])
    )
