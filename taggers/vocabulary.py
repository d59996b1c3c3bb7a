"""The cache of words, which carries their analyses and attributes from one call to the next."""

from collections.abc import Sequence

from ..annotation.analysis import MAX_WORD_LENGTH
from ..fst.analyzer import Analyzer
from .styles import Style, begins_small, edited_word, restyled, style_of
from .words import Word

MAX_CACHED_CANDIDATES = 220_000  # each takes some 300 bytes, with its share of the word


class Vocabulary:
    """When it is full, it forgets the words that it has not met again since it was last full.

    Threads share it without a lock. At worst two of them analyse the same word.
    """

    def __init__(self, analyzer: Analyzer, limit: int = MAX_CACHED_CANDIDATES) -> None:
        self.analyzer = analyzer
        self._limit = limit
        self._by_style: list[dict[str, Word]] = [{} for _ in Style]
        self._candidates = 0

    def __len__(self) -> int:
        return sum(map(len, self._by_style))

    def words(
        self, sentences: Sequence[Sequence[str]], lenient: bool | None = None, weighed: bool = True
    ) -> list[list[Word]]:
        """Each token with the candidates that it has in a sentence typed as its own is.

        `lenient` overrules what the sentences show. `weighed` says that the tagger has learnt what
        deviations cost.
        """
        if self._candidates > self._limit:
            self._forget()
        passage = []
        for forms in sentences:
            words = [self._word(form, 0, None) for form in forms]
            if lenient is False:
                words = [self._word(w.text, Style.STRICT, w) if w.signs else w for w in words]
            elif lenient or _may_be_informal(words):
                style = style_of(words, bool(lenient))
                if style:
                    style = style if weighed else Style.UNWEIGHED
                    words = [self._word(word.text, style, word) for word in words]
            passage.append(words)
        return passage

    def _word(self, form: str, style: int, edited: Word | None) -> Word:
        """A word of any style but the edited one is made from that of the edited one."""
        known = self._by_style[style]
        word = known.get(form)
        if word is not None:
            word.met_again = True
            return word
        if edited is None:
            word = edited_word(self.analyzer, form)
        else:
            word = restyled(self.analyzer, edited, style)
        if len(form) <= MAX_WORD_LENGTH:
            known[form] = word
            self._candidates += word.count
        return word

    def _forget(self) -> None:
        """Keep the words that were met again, while they fill no more than two thirds of it."""
        room = 2 * self._limit // 3
        for style in range(len(self._by_style)):
            kept = {}
            for form, word in self._by_style[style].copy().items():
                if word.met_again and word.count <= room:
                    kept[form], word.met_again, room = word, False, room - word.count
            self._by_style[style] = kept
        self._candidates = 2 * self._limit // 3 - room


def _may_be_informal(words: list[Word]) -> bool:
    """A quick test, which most edited sentences fail."""
    for word in words:
        if word.signs:
            return True
    return len(words) > 0 and begins_small(words[0])
