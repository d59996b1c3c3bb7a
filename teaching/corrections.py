"""Mending the labels of corpora, by the rows of `corrections.tsv`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..annotation import Analysis
from ..formats.corpora import GoldSentence, GoldWord, Unit
from ..storage.tables import table
from ..taggers import Vocabulary
from ..text import capitalize, lower
from ..training.tagger import align

_THIRD_PERSON = re.compile(r"\bA3(sg|pl)\b")


class _Row(NamedTuple):
    before: re.Pattern[str]
    word: re.Pattern[str]
    after: re.Pattern[str]
    link: re.Pattern[str]
    keeps_label: bool
    reading: re.Pattern[str]


def corrected(
    sentences: Sequence[GoldSentence], corpus: str, vocabulary: Vocabulary
) -> Iterator[GoldSentence]:
    """The sentences with the corrections for the corpus of that name."""
    rows = [
        _Row(*map(re.compile, context), how == "also", re.compile(reading))  # type: ignore[call-arg, arg-type]
        for corpora, *context, how, reading, _ in table(Path(__file__).with_name("corrections.tsv"))
        if re.search(corpora, corpus)
    ]
    possible: dict[str, list[_Row]] = {}
    for sentence, example in zip(sentences, align(vocabulary, sentences)[0], strict=True):
        labels = [
            [analysis for analysis, right in zip(word.candidates, allowed, strict=True) if right]
            for word, allowed in zip(example.words, example.allowed, strict=True)
        ]
        seen = ["", *(_seen(own[0]) for own in labels), ""]
        words = list(sentence.words)
        for place, word in enumerate(example.words):
            before, own, after = seen[place : place + 3]
            if own not in possible:
                possible[own] = [row for row in rows if row.word.search(own)]
            for row in possible[own]:
                fits = row.before.search(before) and row.after.search(after)
                if fits and (not row.link.pattern or row.link.search(_links(sentence, place))):
                    right = [each for each in word.candidates if row.reading.search(_seen(each))]
                    if right:
                        words[place] = _labelled(
                            words[place], labels[place] * row.keeps_label + right
                        )
                        break
        yield replace(sentence, words=tuple(words))


def _seen(analysis: Analysis) -> str:
    return f"{'*' * analysis.word[0].isupper()}{lower(analysis.word)} {analysis} {analysis.pos}"


def _links(sentence: GoldSentence, place: int) -> str:
    lasts = [word.units[-1] for word in sentence.words] if sentence.has_tree else []
    dependents = [unit for unit in lasts if unit.head and unit.head[0] == place]
    relations = [unit.relation for unit in [*lasts[place : place + 1], *dependents]]
    return " ".join([*relations, f"owner={_owner(sentence, place)}"]) if lasts else ""


def _owner(sentence: GoldSentence, place: int) -> str:
    """The number of the word's possessor, or else of the nearest subject above it."""
    lasts = [word.units[-1] for word in sentence.words]

    def under(head: int, relation: str) -> list[Unit]:
        return [
            unit
            for n, unit in enumerate(lasts)
            if unit.relation == relation and unit.head and unit.head[0] == head and n != place
        ]

    owners = [unit for unit in under(place, "poss") if unit.lemma != "kendi"]
    if not owners and under(place, "nn"):
        return "compound"
    unit = lasts[place]
    while not owners and unit.head and unit.relation != "nsubj":
        above = lasts[unit.head[0]]
        owners = under(unit.head[0], "nsubj") or [above] * (above.pos == "Verb")
        unit = above
    number = owners and _THIRD_PERSON.search(owners[0].features)
    return number[1] if number else "unknown"


def _labelled(word: GoldWord, analyses: list[Analysis]) -> GoldWord:
    first, *others = dict.fromkeys(map(str, analyses))
    return replace(word, analysis=first, alternatives=tuple(others))


def recased(sentence: GoldSentence) -> GoldSentence:
    """A sentence of a lower-case corpus, with a capital for its first word and for its names."""
    first = next((word for word in sentence.words if word.text[0].isalnum()), None)
    words = (
        replace(word, text=capitalize(word.text))
        if word is first or "+Prop" in word.analysis or "'" in word.text
        else word
        for word in sentence.words
    )
    return replace(sentence, words=tuple(words))
