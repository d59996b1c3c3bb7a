"""The cache of words, which carries their analyses and attributes from one call to the next."""

from collections.abc import Hashable, Sequence

from ..fst import MAX_WORD_LENGTH, Analyzer
from .styles import Style, edited_word, restyled, style_of
from .words import Word

MAX_CACHED_CANDIDATES = 120_000  # each takes some 400 bytes, with its share of the word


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

    def words(
        self, sentences: Sequence[Sequence[str]], lenient: bool | None = None, weighed: bool = True
    ) -> list[list[Word]]:
        """Each token with the candidates that it has in a sentence typed as its own is.

        `lenient` overrules what the sentences show. `weighed` says that the tagger has learnt what
        deviations cost.
        """
        if 2 * self._candidates > self._limit:
            self._older, self._recent, self._candidates = self._recent, {}, 0
        passage = []
        for forms in sentences:
            words = [self._word(form) for form in forms]
            if lenient is False:
                words = [self._restyled(w, Style.STRICT) if w.signs else w for w in words]
            elif lenient or _may_be_informal(words):
                style = style_of(words, bool(lenient))
                if style != Style.EDITED:
                    style = style if weighed else Style.UNWEIGHED
                    words = [self._restyled(word, style) for word in words]
            passage.append(words)
        return passage

    def _word(self, form: str) -> Word:
        word = self._recall(form)
        if word is None:
            word = edited_word(self.analyzer, form)
            self._keep(form, word)
        return word

    def _restyled(self, edited: Word, style: Style) -> Word:
        key = (edited.text, style)
        word = self._recall(key)
        if word is None:
            word = restyled(self.analyzer, edited, style)
            self._keep(key, word)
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


def _may_be_informal(words: list[Word]) -> bool:
    """A quick test, which most edited sentences fail."""
    for word in words:
        if word.signs:
            return True
    return len(words) > 0 and words[0].text[:1].islower()
