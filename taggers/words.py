"""Words with their candidates, worked out once for each distinct word."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, compress, count
from operator import not_
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..annotation import Analysis
from ..fst import MAX_WORD_LENGTH, Analyzer
from ..storage import Array
from ..storage.arrays import cut, objects

Item = TypeVar("Item")

MAX_CACHED_WORDS = 60_000


class Word:
    """A token's text and candidates, with room for what a tagger works out from them alone."""

    __slots__ = ("candidates", "features", "text")

    def __init__(self, text: str, candidates: Sequence[Analysis]) -> None:
        self.text = text
        self.candidates = tuple(candidates)
        self.features: Any = None


class Passage(NamedTuple):
    """Sentences as numbers, so that Python handles a word once, however often it recurs."""

    words: list[Word]  # each once
    numbers: Array  # of each token's word
    lengths: list[int]  # of each sentence

    @classmethod
    def of(cls, sentences: Sequence[Sequence[Word]]) -> "Passage":
        return cls(*_numbered(sentences))

    def sentences(self) -> list[list[Word]]:
        return cut(objects(self.words)[self.numbers].tolist(), self.lengths)


def _numbered(sentences: Sequence[Sequence[Item]]) -> tuple[list[Item], Array, list[int]]:
    seen: dict[Item, int] = defaultdict(count().__next__)
    lengths = list(map(len, sentences))
    numbers = np.fromiter(
        map(seen.__getitem__, chain.from_iterable(sentences)), np.intp, sum(lengths)
    )
    return list(seen), numbers, lengths


class Vocabulary:
    """A bounded cache. When it is full, the words met only in its older half are forgotten."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self._recent: dict[str, Word] = {}
        self._older: dict[str, Word] = {}

    def words(self, sentences: Sequence[Sequence[str]]) -> list[list[Word]]:
        return self.passage(sentences).sentences()

    def passage(self, sentences: Sequence[Sequence[str]]) -> Passage:
        texts, numbers, lengths = _numbered(sentences)
        # Other threads only ever add to or replace the dictionaries that this call holds.
        recent, older = self._recent, self._older
        if len(recent) > MAX_CACHED_WORDS // 2:
            recent, older = self._recent, self._older = {}, recent
        found: list[Any] = list(map(recent.get, texts))
        unknown = []
        for index in list(compress(count(), map(not_, found))):
            if word := older.get(texts[index]):
                found[index] = recent[texts[index]] = word
            else:
                unknown.append(index)
        new = [texts[index] for index in unknown]
        for index, word in zip(
            unknown, map(Word, new, self.analyzer.analyze_many(new, guess=True)), strict=True
        ):
            found[index] = word
            if len(word.text) <= MAX_WORD_LENGTH:
                recent[word.text] = word
        return Passage(found, numbers, lengths)
