"""Words with their candidates, worked out once for each distinct word."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

from ..annotation import Analysis
from ..fst import MAX_WORD_LENGTH, Analyzer

MAX_CACHED_WORDS = 60_000


class Word:
    """A token's text and candidates, with room for what a tagger works out from them alone."""

    __slots__ = ("candidates", "features", "text")

    def __init__(self, text: str, candidates: Sequence[Analysis]) -> None:
        self.text = text
        self.candidates = tuple(candidates)
        self.features: Any = None


class Vocabulary:
    """A bounded cache. When it is full, the words met only in its older half are forgotten."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self._recent: dict[str, Word] = {}
        self._older: dict[str, Word] = {}

    def words(self, sentences: Sequence[Sequence[str]]) -> list[list[Word]]:
        # Other threads only ever add to or replace the dictionaries that this call holds.
        recent, older = self._recent, self._older
        if len(recent) > MAX_CACHED_WORDS // 2:
            recent, older = self._recent, self._older = {}, recent
        unknown = []
        for text in set(chain.from_iterable(sentences)).difference(recent):
            if text in older:
                recent[text] = older[text]
            else:
                unknown.append(text)
        candidates = self.analyzer.analyze_many(unknown, guess=True)
        recent.update(zip(unknown, map(Word, unknown, candidates), strict=True))
        found = [list(map(recent.__getitem__, sentence)) for sentence in sentences]
        if max(map(len, unknown), default=0) > MAX_WORD_LENGTH:  # too large to keep
            self._recent = {k: v for k, v in recent.copy().items() if len(k) <= MAX_WORD_LENGTH}
        return found
