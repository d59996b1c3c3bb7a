"""Feature templates, and the weight that each feature of a lattice hashes to.

A template joins attributes of a candidate (before the bar) with attributes of the words at given
distances from it. A model file names its templates, so adding one here breaks no older model.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...storage import Array
from ..attributes import CANDIDATE_ATTRIBUTES, WORD_ATTRIBUTES, WORD_ROLES
from ..hashing import hashed
from .lattice import Lattice

BITS = 22

SINGLE = """
tags|; last|; chain|; class|; final possessor|; root first_pos|; root chain|; root tags|
root final|; root possessor|; root agreement|; tags|form@0; tags|classes@0; last|classes@0
class|poses@0; chain kind|; chain suffix_length|; suffix_length kind|
kind first_pos|shape@0 opening@0; chain|end3@0; tags|end4@0; kind proper|end3@0
kind proper|end2@0; kind proper|classes@0; root proper|shape@0 opening@0
kind proper|shape@0 shape@-1; kind proper|shape@0 shape@1; kind proper|shape@-1 shape@1
proper|shape@0 form@1; proper|shape@0 form@-1; proper|shape@0 shape@2; last|form@-1; last|form@1
class|form@-1; class|form@1; class|form@2; class|form@-2; root class|form@1; root class|form@-1
root class|classes@1; root class|classes@-1; root class|poses@1; root class|poses@-1
root class|shape@1; root first_pos|start4@1; root first_pos|start4@-1; last|classes@1
last|classes@-1; final|classes@1; class|classes@1; class|poses@1 poses@2; class|poses@-1 poses@1
final|poses@1 poses@2; final|classes@2; class|classes@2; final possessor|classes@-1
possessor|classes@-2; final possessor|end2@-1; final possessor|end2@-2; final|start4@1
final|end3@1; class|end3@1; final possessor|genitive@0; class|genitive@0; final possessor|verb@0
final|verb@0 verb_distance@0; final possessor|verb_distance@0; class|closing@0
root class|closing@0; last|closing@0 opening@0; final|possessed@0; agreement possessor|plural@0
class|verb_distance@0 closing@0; chain|closing@0 poses@1; class|verb@0; class|start4@1
chain|poses@1; first_pos|; first_pos kind|classes@0; chain suffix_length|shape@0
root first_pos|shape@0 opening@0
rank chain|; rank kind|; rank first_pos|; rank suffix_length|
"""
# The attributes of the left candidate, then those of the right one.
PAIRED = """
last|last; pos|pos; class|class; final|final; final|possessor; final possessor|final possessor
final agreement|possessor agreement; last|first; final|first_pos; class|chain; root class|class
class|root class; final|root first_pos; root class|final possessor; root|root
proper kind|proper kind
"""

_MIX = np.uint32(0x9E3779B1)
_SECOND = np.uint32(0x85EBCA6B)
_CONTEXT = ("opening", "closing", "genitive", "verb", "verb_distance", "possessed", "plural")
_REACH = 2
_BLOCK_CELLS = 64_000  # few enough to stay in the processor's cache from step to step


def templates(text: str) -> list[str]:
    return [each.strip() for each in text.replace("\n", ";").split(";") if each.strip()]


class Features:
    def __init__(self, single: Sequence[str], paired: Sequence[str]) -> None:
        self.single, self.paired = list(single), list(paired)
        own, context = zip(*(each.split("|") for each in single), strict=True)
        left, right = zip(*(each.split("|") for each in paired), strict=True)
        self._own, self._left, self._right = (
            _Sides([[CANDIDATE_ATTRIBUTES.index(name) for name in side.split()] for side in sides])
            for sides in (own, left, right)
        )
        seen = sorted({each for side in context for each in side.split()})
        self._context = _Sides([list(map(seen.index, side.split())) for side in context])
        names, places = (*WORD_ATTRIBUTES, *_CONTEXT), [each.split("@") for each in seen]
        self._seen = np.array([[names.index(name), int(at)] for name, at in places]).T[..., None]
        self._single_salts = np.array([[hashed(each)] for each in single], np.uint32)
        self._paired_salts = np.array([[hashed(f"pair {each}")] for each in paired], np.uint32)

    def indexes(self, lattice: Lattice) -> tuple[Array, Array]:
        """A row for each template; a column for each open candidate, or for each pair."""
        single, paired = (np.concatenate(list(blocks)) for blocks in self.blocks(lattice))
        return single, paired

    def blocks(self, lattice: Lattice) -> tuple[Iterator[Array], Iterator[Array]]:
        """The rows of `indexes`, a few at a time."""
        ambiguous = np.flatnonzero(lattice.counts > 1)
        owners = np.arange(len(ambiguous)).repeat(lattice.counts.take(ambiguous))
        context = self._context.values(self._window(lattice, ambiguous), owners)
        own = self._own.values(lattice.candidates.take(lattice.open, axis=1), None)
        left = self._left.values(lattice.candidates, lattice.lefts)
        right = self._right.values(lattice.candidates, lattice.rights)
        return _blocks(context, own, self._single_salts), _blocks(left, right, self._paired_salts)

    def _window(self, lattice: Lattice, tokens: Array) -> Array:
        """The attributes that the templates ask of the words around these; zero past a sentence."""
        places = np.arange(len(lattice.counts)) + _REACH * (lattice.sentence_of + 1)
        width = places[-1] + _REACH + 1
        sources = np.full(width, -1)
        sources[places] = np.arange(len(places))
        own = np.zeros((len(WORD_ATTRIBUTES) + len(_CONTEXT), len(places) + 1), np.uint32)
        own[:, :-1] = [*lattice.words[: len(WORD_ATTRIBUTES)], *_context(lattice)]
        rows, distances = self._seen
        return own.take(sources, axis=1).take(rows * width + distances + places[tokens])  # type: ignore[no-any-return]


class _Values(NamedTuple):
    """What one side of the templates comes to."""

    rows: Array  # one for each distinct side
    which: Array  # the row of each template
    columns: Array | None  # of each candidate or pair, unless they are the columns themselves

    @property
    def width(self) -> int:
        return len(self.rows.T if self.columns is None else self.columns)

    def of(self, templates: slice) -> Array:
        return self.rows.take(self.which[templates], axis=0)

    def spread(self, values: Array) -> Array:
        return values if self.columns is None else values.take(self.columns, axis=1, mode="wrap")


def _blocks(first: _Values, second: _Values, salts: Array) -> Iterator[Array]:
    step = 1 + _BLOCK_CELLS // (1 + first.width)
    for start in range(0, len(salts), step):
        templates = slice(start, start + step)
        hashes = first.of(templates)
        hashes *= _MIX
        hashes += salts[templates]
        hashes = first.spread(hashes)
        hashes ^= second.spread(second.of(templates))
        hashes *= _MIX
        hashes >>= np.uint32(32 - BITS)
        yield hashes


class _Sides:
    """One side of every template: up to two rows of a table of attributes, joined into one."""

    def __init__(self, sides: list[list[int]]) -> None:
        distinct = sorted({tuple(side[:2]) for side in sides}, key=lambda side: (-len(side), side))
        self._firsts = np.array([side[0] for side in distinct if side], np.intp)
        self._seconds = np.array([side[1] for side in distinct if side[1:]], np.intp)
        self._which = np.array([distinct.index(tuple(side[:2])) for side in sides])

    def values(self, table: Array, columns: Array | None) -> _Values:
        rows = np.zeros((len(self._firsts) + 1, table.shape[1]), np.uint32)
        table.take(self._firsts, axis=0, out=rows[:-1], mode="clip")
        rows[: len(self._seconds)] += table.take(self._seconds, axis=0) * _SECOND
        return _Values(rows, self._which, columns)


def _context(lattice: Lattice) -> list[Array]:
    """What the candidates of words further off make possible, in the order of `_CONTEXT`."""
    role = dict(zip(WORD_ROLES, lattice.words[len(WORD_ATTRIBUTES) :], strict=False))
    places = np.arange(len(lattice.counts))

    to_genitive, since_mark = _distances([role["genitive"], role["punctuation"]], lattice.positions)
    backwards = [role[name][::-1] for name in ("verb", "possessed", "punctuation")]
    to_verb, to_possessed, to_mark = _distances(backwards, lattice.remaining[::-1])[:, ::-1]
    plural = role["plural"][places - to_genitive] * (to_genitive > 0)
    return [
        np.minimum(lattice.positions, 1) + (since_mark == 1),
        np.minimum(lattice.remaining, 2) + 3 * (to_mark == 1),
        np.minimum(to_genitive, 6),
        role["verb_root"][places + to_verb] * (to_verb > 0),
        np.minimum(to_verb, 4),
        np.minimum(to_possessed, 5),
        plural + 2 * np.minimum(to_genitive, 4),
    ]


def _distances(flags: list[Array], reach: Array) -> Array:
    """In each row, from each place back to the nearest flag before it; 0 if none is in reach."""
    places = np.arange(len(reach), 2 * len(reach), dtype=np.int32)  # so that 0 is out of reach
    latest = np.zeros((len(flags), len(reach)), np.int32)
    np.maximum.accumulate(
        np.array(flags, np.int32)[:, :-1] * places[:-1], axis=1, out=latest[:, 1:]
    )
    gaps = places - latest
    return gaps * (gaps <= reach)
