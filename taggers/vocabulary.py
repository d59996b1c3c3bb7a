"""The cache of words, which carries their analyses and attributes from one call to the next."""

from collections.abc import Sequence
from itertools import chain, islice
from threading import Lock

import numpy as np

from ..fst import MAX_WORD_LENGTH, Analyzer
from ..storage import Array
from ..storage.arrays import lengths_of, numbering
from .words import Passage, Word, WordTable

MAX_CACHED_WORDS = 60_000

_LETTERS_A_WORD = 16  # with longer words, the cache holds fewer


class Vocabulary:
    """When it is full, it keeps the half of its words that the most passages have used of late."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self._lock = Lock()
        self._restart(WordTable.of([], []), np.zeros(0, np.intp))

    def _restart(self, table: WordTable, uses: Array) -> None:
        texts = table.texts.tolist()
        self._table, self._uses = table, uses
        self._rows, self._letters = numbering(texts), len("".join(texts))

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
        if max(self._table.size, self._letters // _LETTERS_A_WORD) > MAX_CACHED_WORDS:
            self._forget()
        rows = self._rows
        numbers = np.fromiter(
            map(rows.__getitem__, chain.from_iterable(sentences)), np.intp, tokens
        )
        if new := list(islice(reversed(rows), len(rows) - self._table.size))[::-1]:
            options = self.analyzer.analyze_many(new, guess=True)
            self._table = self._table.extended(WordTable.of(new, options))
            self._letters += len("".join(new))
        if len(self._uses) < len(rows):
            self._uses = np.concatenate([self._uses, np.zeros(len(rows), np.intp)])
        self._uses[numbers] += 1
        return numbers

    def _forget(self) -> None:
        kept = self._uses[: self._table.size].argsort(kind="stable")[::-1][: MAX_CACHED_WORDS // 2]
        lengths = lengths_of(self._table.texts.take(kept))
        usual = lengths <= MAX_WORD_LENGTH
        room = (lengths * usual).cumsum() <= _LETTERS_A_WORD * MAX_CACHED_WORDS // 2
        kept = np.sort(kept[usual & room])
        self._restart(self._table.only(kept), self._uses.take(kept) // 2)
