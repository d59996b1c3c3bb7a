"""Words with their candidates, worked out once for each distinct word."""

from collections.abc import Sequence
from itertools import chain
from operator import getitem
from typing import NamedTuple

import numpy as np

from ..annotation import Analysis
from ..storage import Array
from ..storage.arrays import cut, first_places, lengths_of, numbering, objects, records, spread
from .attributes import CANDIDATE_ATTRIBUTES, GUESSED, attributes

# A guess has a stem of its own, where other candidates share theirs.
_WORD_BYTES, _LETTER_BYTES, _CANDIDATE_BYTES, _GUESS_BYTES = 300, 4, 150, 300


class Word(NamedTuple):
    text: str
    candidates: Sequence[Analysis]


class WordTable(NamedTuple):
    """A row for each word. Past the last, an array may have room to spare."""

    size: int
    texts: Array
    options: Array  # the candidates
    counts: Array  # of the candidates
    footprints: Array  # roughly the bytes that a word takes
    starts: Array  # in `cells`
    cells: Array  # a row of attributes for a word, and after it one for each of its candidates

    @classmethod
    def of(cls, texts: Sequence[str], options: Sequence[Sequence[Analysis]]) -> "WordTable":
        counts = lengths_of(options)
        starts = first_places(counts + 1)
        cells = attributes(options, counts)
        guessed = cells[:, CANDIDATE_ATTRIBUTES.index("kind")] & GUESSED
        guessed[starts] = 0
        footprints = _WORD_BYTES + _LETTER_BYTES * lengths_of(texts) + _CANDIDATE_BYTES * counts
        footprints += _GUESS_BYTES * np.add.reduceat(guessed, starts, dtype=np.intp)
        return cls(len(texts), objects(texts), objects(options), counts, footprints, starts, cells)

    def extended(self, more: "WordTable") -> "WordTable":
        """The rows are put in the spare room, where they disturb no reader of this table."""
        size = self.size
        end = int(self.starts[size - 1] + self.counts[size - 1] + 1) if size else 0
        return WordTable(
            size + more.size,
            _written(self.texts, size, more.texts),
            _written(self.options, size, more.options),
            _written(self.counts, size, more.counts),
            _written(self.footprints, size, more.footprints),
            _written(self.starts, size, more.starts + end),
            _written(self.cells, end, more.cells),
        )

    def only(self, rows: Array) -> "WordTable":
        counts = self.counts.take(rows)
        cells = self.cells.take(spread(self.starts.take(rows), counts + 1)[0], axis=0)
        texts, options = self.texts.take(rows), self.options.take(rows)
        footprints, starts = self.footprints.take(rows), first_places(counts + 1)
        return WordTable(len(rows), texts, options, counts, footprints, starts, cells)


def _written(array: Array, start: int, rows: Array) -> Array:
    end = start + len(rows)
    if end > len(array):
        old, array = array, np.empty((2 * end, *array.shape[1:]), array.dtype)
        array[:start] = old[:start]
    array[start:end] = rows
    return array


class Passage(NamedTuple):
    """Sentences as numbers, so that Python handles a word once, however often it recurs."""

    table: WordTable
    numbers: Array  # the row of each token's word
    lengths: list[int]  # of each sentence

    @classmethod
    def of(cls, sentences: Sequence[Sequence[Word]]) -> "Passage":
        words, rows = list(chain.from_iterable(sentences)), numbering()
        numbers = np.array([rows[word.text] for word in words], np.intp)
        table = WordTable.of(list(rows), list(dict(words).values()))
        return cls(table, numbers, list(map(len, sentences)))

    def counts(self) -> Array:
        """Of each token's candidates."""
        return self.table.counts.take(self.numbers)

    def options(self) -> list[Sequence[Analysis]]:
        """Each token's candidates."""
        return self.table.options.take(self.numbers).tolist()  # type: ignore[no-any-return]

    def best(self, scores: Array) -> list[Analysis]:
        """Of each token, the first candidate with the highest score."""
        starts = first_places(counts := self.counts())
        highest = scores == np.maximum.reduceat(scores, starts).repeat(counts)
        places = np.flatnonzero(highest)
        firsts = places.take(first_places(np.add.reduceat(highest, starts, dtype=np.intp))) - starts
        return list(map(getitem, self.table.options.take(self.numbers), firsts.tolist()))

    def sentences(self) -> list[list[Word]]:
        rows, which = np.unique(self.numbers, return_inverse=True)
        words = records(Word, self.table.texts.take(rows), self.table.options.take(rows))
        return cut(objects(words).take(which).tolist(), self.lengths)
