"""Tagging and parsing sentences, a batch at a time."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..annotation import Link, Sentence
from ..annotation.document import Columns
from ..parsers.protocol import Tagged
from ..taggers import Tagger, Vocabulary
from .drafts import Draft, in_batches

if TYPE_CHECKING:
    from ..parsers import Parser

_BATCH_TOKENS = 40_000


def annotate(
    drafts: Sequence[Draft], vocabulary: Vocabulary, tagger: Tagger, parser: "Parser | None"
) -> list[Sentence]:
    sentences = []
    for batch in in_batches(drafts, lambda draft: len(draft.forms), _BATCH_TOKENS):
        words = vocabulary.words([draft.forms for draft in batch])
        analyses, probabilities = tagger.choose(words)
        tagged, shares = [], []
        token = candidate = 0
        for own in words:
            options = [word.candidates for word in own]
            count = sum(map(len, options))
            tagged.append(Tagged(analyses[token : token + len(own)], options))
            shares.append(probabilities[candidate : candidate + count])
            token, candidate = token + len(own), candidate + count
        trees: Sequence[list[Link] | None] = parser.parse(tagged) if parser else [None] * len(batch)
        sentences += [
            Sentence(
                d.text,
                d.start,
                Columns(d.forms, d.spans, t.options, t.analyses, share, tree),
                d.comments,
            )
            for d, t, share, tree in zip(batch, tagged, shares, trees, strict=True)
        ]
    return sentences
