"""Tagging and parsing sentences, a batch at a time."""

from collections.abc import Sequence
from itertools import repeat
from typing import TYPE_CHECKING

from ..annotation import Columns, Sentence
from ..taggers import Tagger, Vocabulary
from .drafts import Draft, in_batches

if TYPE_CHECKING:
    from ..parsers import Parser

_BATCH_TOKENS = 20_000


def annotate(
    drafts: Sequence[Draft],
    vocabulary: Vocabulary,
    tagger: Tagger,
    parser: "Parser | None",
    lenient: bool | None,
) -> list[Sentence]:
    """Tag the sentences, and parse them if there is a parser."""
    sentences: list[Sentence] = []
    for batch in in_batches(drafts, lambda draft: len(draft.forms), _BATCH_TOKENS):
        chosen = tagger.choose(
            tagger.passage(vocabulary, [draft.forms for draft in batch], lenient)
        )
        parsed = parser.parse_revising(chosen) if parser else zip(chosen, repeat(None))
        for draft, (choices, links) in zip(batch, parsed, strict=True):
            columns = Columns(draft.forms, draft.ends, *choices, links)
            sentences.append(Sentence(draft.text, draft.start, columns, draft.given))
    return sentences
