"""Lemmas as the terms of a search index or a vectorizer."""

from collections.abc import Collection
from dataclasses import dataclass

from ..text import lower
from .pipeline import Pipeline


@dataclass(frozen=True)
class Lemmatizer:
    """Call it on a text for its lemmas in lower case: `TfidfVectorizer(analyzer=Lemmatizer())`.

    `pos` keeps only those parts of speech; without it, all but punctuation. It can be pickled.
    """

    pos: Collection[str] | None = None
    pipeline: Pipeline | None = None

    def __call__(self, text: str) -> list[str]:
        from .. import _shipped

        tokens = (self.pipeline or _shipped()).tag(text).tokens
        kept = (t for t in tokens if (t.pos != "Punc" if self.pos is None else t.pos in self.pos))
        return [lower(token.lemma) for token in kept]
