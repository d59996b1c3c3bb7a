"""Attachment scores over the links between words, without punctuation."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..corpora import GoldSentence
from ..errors import CekimError
from ..learning.alignment import gold_links
from ..parsers import Parser, Tagged
from ..parsers.training import gold_analyses, with_candidates
from ..taggers import Tagger, Vocabulary
from ..taggers.training import tag_gold
from .report import Report

_LENGTHS = (1, 6, 11, 21, 31, 10**6)


class Attachment(NamedTuple):
    aligned: bool  # the gold head is one of the head word's groups
    word: bool
    group: bool
    label: bool


def parser_outcomes(
    parser: Parser,
    tagger: Tagger,
    vocabulary: Vocabulary,
    corpus: Sequence[GoldSentence],
    gold_tags: bool = False,
) -> list[list[Attachment]]:
    outcomes: list[list[Attachment]] = []
    for scheme in ("ig", "ud"):
        sentences = [each for each in corpus if each.scheme == scheme and each.has_tree]
        analyses = (gold_analyses if gold_tags else tag_gold)(tagger, vocabulary, sentences)
        tagged = with_candidates(vocabulary, sentences, analyses)
        outcomes += attachments(parser, sentences, tagged)
    if not outcomes:
        raise CekimError(f"{corpus[0].file}: no dependency links to score a parser on")
    return outcomes


def attachments(
    parser: Parser, sentences: Sequence[GoldSentence], tagged: Sequence[Tagged]
) -> Iterator[list[Attachment]]:
    """The sentences are all of one scheme. Relations are compared without their subtypes."""
    by_group = all(sentence.scheme == "ig" for sentence in sentences)
    trees = parser.parse(tagged) if by_group else parser.parse_ud(tagged)
    for sentence, (chosen, _), tree in zip(sentences, tagged, trees, strict=True):
        yield [
            Attachment(
                gold.head is None or gold.head_group is not None,
                gold.head == own.head,
                gold[:2] == own[:2] if by_group else gold.head == own.head,
                gold.relation.partition(":")[0] == own.relation.partition(":")[0],
            )
            for word, gold, own in zip(
                sentence.words, gold_links(sentence, chosen), tree, strict=True
            )
            if not word.is_punctuation
        ]


def parser_report(sentences: Sequence[Sequence[Attachment]]) -> Report:
    links = [link for sentence in sentences for link in sentence]
    report = Report()
    report.heading(
        f"Attachment of {len(links)} words in {len(sentences)} sentences, without punctuation"
    )
    report.share("IG-to-IG UAS", (link.group for link in links))
    report.share("IG-to-IG LAS", (link.group and link.label for link in links))
    report.share("word-to-word UAS", (link.word for link in links))
    report.share("word-to-word LAS", (link.word and link.label for link in links))
    report.share("gold heads that align with a group", (link.aligned for link in links))
    report.heading("Whole sentences")
    report.share("every head right", (all(link.group for link in each) for each in sentences))
    report.share(
        "every head and relation right",
        (all(a.group and a.label for a in each) for each in sentences),
    )
    report.heading("IG-to-IG UAS by sentence length")
    for low, high in pairwise(_LENGTHS):
        name = f"{low} to {high - 1} words" if high < _LENGTHS[-1] else f"{low} words or more"
        report.share(
            name, (link.group for each in sentences if low <= len(each) < high for link in each)
        )
    return report
