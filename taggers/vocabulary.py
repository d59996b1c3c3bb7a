"""The cache of words, which carries their analyses and attributes from one call to the next."""

from collections.abc import Sequence
from itertools import chain, islice
from threading import Lock

import numpy as np

from ..fst import Analyzer
from ..storage import Array
from ..storage.arrays import numbering
from .words import Passage, Word, WordTable

MAX_CACHED_BYTES = 40_000_000


class Vocabulary:
    """When it is full, it keeps the half that the most passages have used of late."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self._lock = Lock()
        self._restart(WordTable.of([], []), np.zeros(0, np.intp))

    def _restart(self, table: WordTable, uses: Array) -> None:
        self._table, self._uses = table, uses
        self._rows, self._bytes = numbering(table.texts.tolist()), int(table.footprints.sum())

    def words(self, sentences: Sequence[Sequence[str]]) -> list[list[Word]]:
        return self.passage(sentences).sentences()

    def passage(self, sentences: Sequence[Sequence[str]]) -> Passage:
        lengths = list(map(len, sentences))
        with self._lock:
            try:
                numbers = self._numbers(sentences, sum(lengths))
            except BaseException:  # Ctrl-C, say: some words may have a number but no row
                self._restart(WordTable.of([], []), np.zeros(0, np.intp))
                raise
            return Passage(self._table, numbers, lengths)

    def _numbers(self, sentences: Sequence[Sequence[str]], tokens: int) -> Array:
        if self._bytes > MAX_CACHED_BYTES:
            self._forget()
        rows = self._rows
        forms = chain.from_iterable(sentences)
        numbers = np.fromiter(map(rows.__getitem__, forms), np.intp, tokens)
        # The words that were just given a number are the dictionary's last.
        if new := list(islice(reversed(rows), len(rows) - self._table.size))[::-1]:
            more = WordTable.of(new, self.analyzer.analyze_many(new, guess=True))
            self._table = self._table.extended(more)
            self._bytes += int(more.footprints.sum())
        if len(self._uses) < len(rows):
            self._uses = np.concatenate([self._uses, np.zeros(len(rows), np.intp)])
        self._uses[numbers] += 1
        return numbers

    def _forget(self) -> None:
        ranked = self._uses[: self._table.size].argsort(kind="stable")[::-1]
        footprints, room = self._table.footprints.take(ranked), MAX_CACHED_BYTES // 2
        fits = footprints <= room  # or one huge token would push out all that rank below it
        kept = np.sort(ranked[fits & ((footprints * fits).cumsum() <= room)])
        self._restart(self._table.only(kept), self._uses.take(kept) // 2)
