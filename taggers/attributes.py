"""What the CRF sees of a word and of each candidate, as hashes. Context plays no part here."""

import re
import sys
from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import chain
from operator import or_
from struct import pack

import numpy as np

from ..annotation import Analysis
from ..annotation.analysis import ending_of, stem_of
from ..annotation.notation import BOUNDARY
from ..storage import Array
from ..storage.arrays import code_points, first_places, lengths_of, spread
from ..text import lower
from .hashing import hashed, hashed_pieces

WORD_ATTRIBUTES = ("form", "shape", "end2", "end3", "end4", "start4", "classes", "poses")
# What its candidates make possible. Features see these only in the words further off.
WORD_ROLES = ("punctuation", "verb_root", "verb", "genitive", "possessed", "plural")
_OF_ENDING = (
    *("tags", "last", "pos", "class", "final", "possessor", "agreement"),
    *("first", "chain", "first_pos", "proper"),
)
CANDIDATE_ATTRIBUTES = ("root", "kind", "suffix_length", "rank", *_OF_ENDING)
GUESSED = 1  # a bit of `kind`

_ENDS = np.array([[sys.maxsize], [2], [3], [4]])  # the letters in `form`, `end2`, `end3` and `end4`
_POSSESSOR = re.compile(r"\+(P(?:[123][^+]{2}|non))(?![^+])")
_AGREEMENT = re.compile(r"\+(A[123][^+]{2})(?![^+])")


def attributes(options: Sequence[Sequence[Analysis]], counts: Array) -> Array:
    """From the candidates of some words: a row for each word, then one for each of its own."""
    if not options:
        return np.zeros((0, len(CANDIDATE_ATTRIBUTES)), np.uint32)
    candidates = list(chain.from_iterable(options))
    theirs, starts = _of_candidates(candidates, counts), first_places(counts)
    own = _of_spellings([candidates[first].word for first in starts.tolist()])
    own += _possibilities(theirs, starts)
    rows = np.zeros((len(CANDIDATE_ATTRIBUTES), len(candidates) + len(counts)), np.uint32)
    rows[:, : len(candidates)] = [theirs[name] for name in CANDIDATE_ATTRIBUTES]
    rows[: len(own), len(candidates) :] = own
    # The words come after all the candidates so far; this puts each before its own.
    order = spread(starts - 1, counts + 1)[0]
    order[first_places(counts + 1)] = np.arange(len(candidates), rows.shape[1])
    return rows.T.take(order, axis=0)


def _of_spellings(texts: list[str]) -> list[Array]:
    """The attributes up to `start4`."""
    lengths = lengths_of(texts)
    ends = lengths.cumsum()
    starts = ends - lengths
    written = "".join(texts)
    # A capital sigma alone lowers differently at the end of a word.
    letters = "".join(map(lower, texts)) if "Σ" in written else lower(written)
    form, *endings = hashed_pieces(letters, np.maximum(ends - _ENDS, starts), ends)
    (opening,) = hashed_pieces(letters, starts[None], np.minimum(starts + 4, ends))
    return [form, _shapes(texts, code_points(written), starts, ends), *endings, opening]


def _shapes(texts: list[str], points: Array, starts: Array, ends: Array) -> Array:
    """1 to 4: lower case, capitalised, capitals, one or two capitals. 5: a number. 6: a sign."""
    first = points.take(starts).view("U1")
    capitals = np.frombuffer(bytes(map(str.isupper, texts)), bool)
    case = np.where(np.strings.islower(first), 1, 2 + capitals * (1 + (ends - starts < 3)))
    marks = 8 * np.logical_or.reduceat(points == ord("'"), starts)
    marks += 16 * (points.take(ends - 1) == ord("."))
    others = np.where(np.strings.isdigit(first), 5 + marks, 6)
    return np.where(np.strings.isalpha(first), case + marks, others)


def _of_candidates(candidates: list[Analysis], counts: Array) -> dict[str, Array]:
    stems, endings = list(map(stem_of, candidates)), list(map(ending_of, candidates))
    roots = [stem.root for stem in stems]
    lengths, letters = lengths_of(roots), lengths_of([ending.surface for ending in endings])
    (hashes,) = hashed_pieces("".join(roots), first_places(lengths)[None], lengths.cumsum())
    kinds = bytes([stem.guessed + 2 * stem.name + 4 * stem.apostrophe for stem in stems])
    rows = np.frombuffer(b"".join(map(_tags_row, [each.tags for each in endings])), np.uint32)
    # Candidates come longest root first, and guesses likeliest first.
    changes = np.concatenate([[0], hashes[1:] != hashes[:-1]]).cumsum()
    return {
        "root": hashes,
        "kind": np.frombuffer(kinds, np.uint8),
        "suffix_length": np.minimum(lengths, 6) + 8 * np.minimum(letters, 6),
        "rank": np.minimum(changes - changes[first_places(counts)].repeat(counts), 3),
        **dict(zip(_OF_ENDING, rows.reshape(len(stems), -1).T, strict=True)),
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
        np.add.reduceat(column["last"] * (column["kind"] & GUESSED == 0), starts, dtype=np.uint32),
        np.bitwise_or.reduceat(np.uint32(1) << column["pos"] % 31, starts),
        may_be("pos", "Punc"),
        roots,
        np.logical_and.reduceat(verbal | (column["kind"] > 0), starts) & (roots > 0),
        may_be("final", "Noun+Gen", "Pron+Gen"),
        may_be("possessor", "P3sg", "P3pl"),
        may_be("agreement", "A3pl"),
    ]


@lru_cache(1 << 15)
def _tags_row(tags: str) -> bytes:
    """The attributes of an ending."""
    first, *derived = groups = tags.split(BOUNDARY)
    whole, pos, kind = _first_group(first)
    derivations = "".join([pos, *map(_derivation, derived)])
    return b"".join([_packed(tags), _last_group(groups[-1]), whole, _packed(derivations), kind])


@lru_cache(1 << 12)
def _first_group(group: str) -> tuple[bytes, str, bytes]:
    tags = group.split("+")[1:]
    return _packed(group[1:]), tags[0], _packed(tags[0]) + _packed(str("Prop" in tags))


@lru_cache(1 << 12)
def _derivation(group: str) -> str:
    return "+".join(group.split("+")[:3])


@lru_cache(1 << 12)
def _last_group(group: str) -> bytes:
    pos, *tags = group.split("+")[1:]
    subclass = tags[0] if tags and not _AGREEMENT.match(group, len(pos) + 1) else ""
    persons = [found[1] if (found := p.search(group)) else "" for p in (_POSSESSOR, _AGREEMENT)]
    names = [group[1:], pos, f"{pos}+{subclass}", f"{pos}+{tags[-1] if tags else pos}", *persons]
    return b"".join(map(_packed, names))


def _packed(name: str) -> bytes:
    return pack("I", hashed(name))
