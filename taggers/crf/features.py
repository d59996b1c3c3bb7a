"""Feature templates, and the weight that each feature of a lattice hashes to.

A template joins attributes of a candidate (before the bar) with attributes of the words at given
distances from it. A model file names its templates, so adding one here breaks no older model.
"""

from collections.abc import Sequence

import numpy as np

from ...storage import Array
from .attributes import CANDIDATE_ATTRIBUTES, WORD_ATTRIBUTES, hashed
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
_CONTEXT: tuple[str, ...] = ("classes", "poses", "opening", "closing", "genitive", "verb")
_CONTEXT += ("verb_distance", "possessed", "plural")
_COLUMN = {name: number for number, name in enumerate((*CANDIDATE_ATTRIBUTES, "rank"))}
_REACH = 2


def templates(text: str) -> list[str]:
    return [each.strip() for each in text.replace("\n", ";").split(";") if each.strip()]


class Features:
    def __init__(self, single: Sequence[str], paired: Sequence[str]) -> None:
        self.single, self.paired = list(single), list(paired)
        own, context = zip(*(each.split("|") for each in single), strict=True)
        left, right = zip(*(each.split("|") for each in paired), strict=True)
        self._own, self._left, self._right = (
            _two_columns([[_COLUMN[name] for name in side.split()] for side in sides])
            for sides in (own, left, right)
        )
        names = (*WORD_ATTRIBUTES, *_CONTEXT)
        places = [[each.split("@") for each in side.split()] for side in context]
        self._context = _two_columns(
            [[(int(at) + _REACH) * len(names) + names.index(n) for n, at in p] for p in places]
        )
        self._single_salts = np.array([[hashed(each)] for each in single], np.uint32)
        self._paired_salts = np.array([[hashed(f"pair {each}")] for each in paired], np.uint32)

    def indexes(self, lattice: Lattice) -> tuple[Array, Array]:
        """A row for each template; a column for each open candidate, or for each pair."""
        candidates = np.vstack([lattice.candidates.T, lattice.ranks, np.zeros_like(lattice.ranks)])
        ambiguous = np.flatnonzero(lattice.counts > 1)
        context = _joined(_window(lattice).take(ambiguous, axis=1), self._context)
        context *= _MIX
        context += self._single_salts
        single = _joined(candidates.take(lattice.open, axis=1), self._own)
        single ^= context.repeat(lattice.counts[ambiguous], axis=1)
        paired = (_joined(candidates, self._left) * _MIX + self._paired_salts).take(
            lattice.lefts, axis=1
        )
        paired ^= _joined(candidates, self._right).take(lattice.rights, axis=1)
        for hashes in (single, paired):
            hashes *= _MIX
            hashes >>= np.uint32(32 - BITS)
        return single, paired


def _two_columns(rows: list[list[int]]) -> Array:
    """Row -1 of every attribute table holds zeros."""
    return np.array([[*row, -1, -1][:2] for row in rows]).T


def _joined(table: Array, columns: Array) -> Array:
    joined, pairs = table[columns[0]], np.flatnonzero(columns[1] >= 0)
    joined[pairs] += table[columns[1, pairs]] * _SECOND
    return joined  # type: ignore[no-any-return]


def _window(lattice: Lattice) -> Array:
    """The attributes of the words around each word; zero beyond its sentence."""
    own = np.concatenate([lattice.words.T, _context(lattice)])
    height, width = own.shape
    window = np.zeros(((2 * _REACH + 1) * height + 1, width), np.uint32)
    padded = np.zeros((height, width + 2 * _REACH), np.uint32)
    padded[:, _REACH:-_REACH] = own
    for number, at in enumerate(range(-_REACH, _REACH + 1)):
        inside = (lattice.positions >= -at) & (lattice.remaining >= at)
        rows = window[number * height : (number + 1) * height]
        np.multiply(padded[:, number : number + width], inside, out=rows)
    return window


def _context(lattice: Lattice) -> Array:
    """What the candidates of a word, and of words further off, make possible."""

    def column(name: str) -> Array:
        return lattice.candidates[:, _COLUMN[name]]

    def may_be(name: str, *values: str) -> Array:
        found = np.logical_or.reduce([column(name) == hashed(value) for value in values])
        return np.logical_or.reduceat(found, lattice.starts)

    def distance(flags: Array, ahead: bool) -> Array:
        """To the nearest other word with the flag; 0 if the sentence has none."""
        flags = flags[::-1] if ahead else flags
        places = np.arange(len(flags))
        latest = np.maximum.accumulate(np.where(flags, places, -len(flags)))
        gaps = places - np.concatenate([[-len(flags)], latest[:-1]])
        gaps = gaps[::-1] if ahead else gaps
        return gaps * (gaps <= (lattice.remaining if ahead else lattice.positions))  # type: ignore[no-any-return]

    # A word's set of possible labels is known by their sum, or by a bit for each.
    classes = np.add.reduceat(column("last") * (column("kind") & 1 == 0), lattice.starts)
    poses = np.bitwise_or.reduceat(np.uint32(1) << column("pos") % 31, lattice.starts)
    punctuation = may_be("pos", "Punc")
    verbal = column("first_pos") == hashed("Verb")
    roots = np.maximum.reduceat(column("root") * verbal, lattice.starts)
    to_verb = distance(
        np.logical_and.reduceat(verbal | (column("kind") > 0), lattice.starts) & (roots > 0), True
    )
    to_genitive = distance(may_be("final", "Noun+Gen", "Pron+Gen"), False)
    to_possessed = distance(may_be("possessor", "P3sg", "P3pl"), True)
    places = np.arange(len(roots))
    plural = may_be("agreement", "A3pl")[places - to_genitive] * (to_genitive > 0)
    rows = [
        classes,
        poses,
        np.minimum(lattice.positions, 1) + (distance(punctuation, False) == 1),
        np.minimum(lattice.remaining, 2) + 3 * (distance(punctuation, True) == 1),
        np.minimum(to_genitive, 6),
        roots[places + to_verb] * (to_verb > 0),
        np.minimum(to_verb, 4),
        np.minimum(to_possessed, 5),
        plural + 2 * np.minimum(to_genitive, 4),
    ]
    return np.array(rows, np.uint32)
