"""Raw sentences with the teacher's readings and trees."""

from collections.abc import Iterator, Sequence

from ..corpora import GoldSentence
from ..learning.transformer.model import Model
from ..parsers.protocol import Tagged
from ..parsers.transformer import best_trees
from ..pipeline import Pipeline
from .sentences import labelled


def label(
    teacher: Model, pipeline: Pipeline, sentences: Sequence[Sequence[str]]
) -> Iterator[GoldSentence]:
    """In the order of their lengths. The encoder reads each once, for its readings and its tree."""
    options = [pipeline.analyze_many(forms, guess=True) for forms in sentences]
    for opinion in teacher.read(options):
        tagged = [
            Tagged(
                [own[best] for own, best in zip(options[n], shares.argmax(1), strict=True)],
                options[n],
            )
            for n, shares in zip(opinion.indexes, opinion.probabilities(), strict=True)
        ]
        trees = best_trees(opinion, tagged, "ig")
        for index, own, links in zip(opinion.indexes, tagged, trees, strict=True):
            yield labelled(sentences[index], [[each] for each in own.analyses], links, "taught")
