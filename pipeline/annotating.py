"""Tagging and parsing sentences, a batch at a time."""

from array import array
from collections.abc import Sequence
from itertools import repeat
from typing import TYPE_CHECKING

import numpy as np

from ..annotation import Sentence
from ..annotation.document import Columns
from ..parsers.protocol import Tagged
from ..storage.arrays import cut, first_places, records
from ..taggers import Tagger, Vocabulary
from .drafts import Draft, in_batches

if TYPE_CHECKING:
    from ..parsers import Parser

_BATCH_TOKENS = 40_000


def annotate(
    drafts: Sequence[Draft], vocabulary: Vocabulary, tagger: Tagger, parser: "Parser | None"
) -> list[Sentence]:
    sentences: list[Sentence] = []
    for batch in in_batches(drafts, lambda draft: len(draft.forms), _BATCH_TOKENS):
        texts, starts, forms, ends, given = zip(*batch, strict=True)
        passage = vocabulary.passage(forms)
        choices, lengths = tagger.choose(passage), passage.lengths
        analyses, options = cut(choices.analyses, lengths), cut(passage.options(), lengths)
        counts = np.add.reduceat(passage.counts(), first_places(np.array(lengths)))
        # A NumPy view would keep the whole batch's array alive for one sentence.
        shares = cut(array("d", choices.probabilities.tobytes()), counts.tolist())
        trees = parser.parse(records(Tagged, analyses, options)) if parser else repeat(None)
        columns = records(Columns, forms, ends, options, analyses, shares, trees)
        sentences += map(Sentence, texts, starts, columns, given)
    return sentences
