"""The cache of words, which carries their candidates from one call to the next."""

from collections.abc import Sequence
from functools import partial

from ..annotation import Batch, Word
from ..annotation.words import WordCache, doubtful
from ..fst import MAX_WORD_LENGTH, Analyzer
from .styles import Style, edited, restyled, style_of

MAX_WORDS = 100_000  # each takes some 450 bytes


class Vocabulary:
    """Threads share it without a lock. At worst two of them analyse the same word."""

    def __init__(self, analyzer: Analyzer, limit: int | None = None) -> None:
        self.analyzer, self._cache = analyzer, WordCache(limit or MAX_WORDS, MAX_WORD_LENGTH)
        self._edited = partial(edited, analyzer)

    def __len__(self) -> int:
        return len(self._cache)

    def words(
        self, sentences: Sequence[Sequence[str]], lenient: bool | None = None
    ) -> list[list[Word]]:
        """The words of sentences that are given as tokens."""
        batch = Batch.of_forms(sentences)
        self.fill(batch, lenient)
        return batch.by_sentence(batch.words)

    def fill(self, batch: Batch, lenient: bool | None = None, weighed: bool = True) -> None:
        """Give each token the candidates that it has in a sentence typed as its own is.

        `lenient` overrules what the sentences show. `weighed` says that the tagger has learnt what
        deviations cost.
        """
        words = self._cache.words(batch.forms, Style.EDITED, self._edited)
        batch.words, bounds = words, batch.bounds
        for number in range(len(batch)) if lenient else doubtful(words, bounds):
            place = slice(bounds[number], bounds[number + 1])
            own = words[place]
            if lenient is False:
                words[place] = [self._in([w], Style.STRICT)[0] if w.signs else w for w in own]
            elif own and (style := style_of(own, bool(lenient))):
                words[place] = self._in(own, style if weighed else Style.UNWEIGHED)

    def _in(self, plain: list[Word], style: Style) -> list[Word]:
        """Edited words in another style."""
        return self._cache.words(
            plain, style, lambda new: [restyled(self.analyzer, word, style) for word in new]
        )
