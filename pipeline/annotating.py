"""Tagging and parsing sentences, a batch at a time."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..annotation import Columns, Sentence
from ..parsers.protocol import Tagged
from ..taggers import Tagger, Vocabulary
from .drafts import Draft, in_batches

if TYPE_CHECKING:
    from ..parsers import Parser

_BATCH_TOKENS = 40_000


def annotate(
    drafts: Sequence[Draft],
    vocabulary: Vocabulary,
    tagger: Tagger,
    parser: "Parser | None",
    lenient: bool | None,
) -> list[Sentence]:
    sentences: list[Sentence] = []
    for batch in in_batches(drafts, lambda draft: len(draft.forms), _BATCH_TOKENS):
        chosen = tagger.choose(
            tagger.passage(vocabulary, [draft.forms for draft in batch], lenient)
        )
        tagged = [Tagged(each.analyses, each.options) for each in chosen] if parser else []
        trees = parser.parse(tagged) if parser else [None] * len(batch)
        for draft, choices, links in zip(batch, chosen, trees, strict=True):
            columns = Columns(draft.forms, draft.ends, *choices, links)
            sentences.append(Sentence(draft.text, draft.start, columns, draft.given))
    return sentences
