"""The cache of words, which carries their analyses and attributes from one call to the next."""

from collections.abc import Hashable, Sequence

from ..fst import MAX_WORD_LENGTH, Analyzer
from .words import Word

MAX_CACHED_CANDIDATES = 160_000  # each takes some 400 bytes, with its share of the word


class Vocabulary:
    """Words are kept in two generations. One that is not met for a whole generation is forgotten.

    Threads share it without a lock. At worst two of them analyse the same word.
    """

    def __init__(self, analyzer: Analyzer, limit: int = MAX_CACHED_CANDIDATES) -> None:
        self.analyzer = analyzer
        self._limit = limit
        self._recent: dict[Hashable, Word] = {}
        self._older: dict[Hashable, Word] = {}
        self._candidates = 0  # of the recent words

    def __len__(self) -> int:
        return len(self._recent) + len(self._older)

    def words(self, sentences: Sequence[Sequence[str]]) -> list[list[Word]]:
        """Each token with its candidates. Within a call, equal tokens get the same `Word`."""
        if 2 * self._candidates > self._limit:
            self._older, self._recent, self._candidates = self._recent, {}, 0
        return [[self._word(form) for form in forms] for forms in sentences]

    def _word(self, form: str) -> Word:
        word = self._recall(form)
        if word is None:
            word = Word(form, self.analyzer.analyze(form, True))
            self._keep(form, word)
        return word

    def _recall(self, key: Hashable) -> Word | None:
        word = self._recent.get(key)
        if word is None:
            word = self._older.pop(key, None)
            if word is not None:
                self._keep(key, word)
        return word

    def _keep(self, key: Hashable, word: Word) -> None:
        if len(word.text) <= MAX_WORD_LENGTH:
            self._recent[key] = word
            self._candidates += len(word.candidates)
