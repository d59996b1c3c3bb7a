"""Sentences as columns, which each stage fills in turn. There is no other shape for them."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, fields
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from ..pickles import Values, reduced
from .words import Analysis, Word, column, first_rows, views


class Link(NamedTuple):
    """A dependency that leaves the last group of a word."""

    head: int | None  # the index of a token in the sentence; None for the root
    head_group: int | None
    relation: str


class UdWord(NamedTuple):
    """A syntactic word of Universal Dependencies: a token, or a part of one."""

    form: str
    lemma: str
    upos: str
    xpos: str
    features: str


class Given(NamedTuple):
    """What a CoNLL-U input said of a sentence besides its annotation, for the output to repeat."""

    comments: tuple[str, ...] = ()
    misc: tuple[tuple[str, ...], ...] = ()  # each token's attributes; empty for other inputs


NOTHING_GIVEN = Given()


@dataclass(slots=True, eq=False)
class Batch:
    """Any number of sentences. A column is empty until its stage has run."""

    # From splitting, by sentence. Sentence k has the tokens from bounds[k] to bounds[k + 1].
    texts: list[str] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)
    given: list[Given] = field(default_factory=list)
    bounds: "array[int]" = field(default_factory=partial(array, "i", [0]))
    # From splitting, by token. Offsets count from the beginning of the input.
    forms: list[str] = field(default_factory=column)
    ends: "array[int]" = field(default_factory=partial(array, "q"))
    # From the vocabulary, by token.
    words: list[Word] = field(default_factory=list)
    # From the tagger: the number of each word's chosen candidate, and each one's probability.
    chosen: "array[int]" = field(default_factory=partial(array, "i"))
    shares: "array[float]" = field(default_factory=lambda: array("d"))
    # From the parser, by token.
    links: list[Link] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.texts)

    @property
    def firsts(self) -> "array[int]":
        """Where each token's `shares` begin, and where the last end. Counted on each read."""
        return first_rows(self.words)

    @property
    def analyses(self) -> list[Analysis]:
        """The chosen candidates, made on each read."""
        return views(self.words, self.chosen)

    def analysis(self, token: int) -> Analysis:
        """A token's chosen candidate."""
        return self.words[token][self.chosen[token]]

    def by_sentence(self, values: list[Any]) -> list[list[Any]]:
        """A column of tokens, cut into sentences."""
        return [values[first:end] for first, end in pairwise(self.bounds)]

    def parts(self) -> Iterator["Batch"]:
        """Each sentence with copies of its columns, so that it does not keep the others alive."""
        if len(self.texts) == 1:
            yield self
            return
        firsts = self.firsts if self.shares else [0] * (len(self.forms) + 1)
        for number, (first, end) in enumerate(pairwise(self.bounds)):
            yield Batch(
                [self.texts[number]],
                [self.starts[number]],
                [self.given[number]],
                array("i", (0, end - first)),
                self.forms[first:end],
                self.ends[first:end],
                self.words[first:end],
                self.chosen[first:end],
                self.shares[firsts[first] : firsts[end]],
                self.links[first:end],
            )

    @staticmethod
    def joined(batches: Iterable["Batch"]) -> "Batch":
        """The sentences of batches that have been through the same stages."""
        whole = Batch()
        columns = [each.name for each in fields(Batch) if each.name != "bounds"]
        for batch in batches:
            whole.bounds.extend([len(whole.forms) + end for end in batch.bounds[1:]])
            for name in columns:
                getattr(whole, name).extend(getattr(batch, name))
        return whole

    @staticmethod
    def of_forms(sentences: Iterable[Sequence[str]]) -> "Batch":
        """Sentences of given tokens, each as if it were a text with a space between them."""
        batch = Batch()
        for forms in sentences:
            batch.texts.append(" ".join(forms))
            end = -1
            batch.ends.extend([end := end + 1 + len(form) for form in forms])
            batch.forms += forms
            batch.bounds.append(len(batch.forms))
        batch.starts, batch.given = [0] * len(batch), [NOTHING_GIVEN] * len(batch)
        return batch

    @staticmethod
    def of_analyses(sentences: Sequence[Sequence[Analysis]]) -> "Batch":
        """Sentences whose readings are settled. They have no `shares`."""
        batch = Batch.of_forms([each.source.text for each in own] for own in sentences)
        batch.words = [each.source for own in sentences for each in own]
        batch.chosen = array("i", [each.number for own in sentences for each in own])
        return batch

    def __reduce__(self) -> tuple[Any, ...]:
        """The columns of one sentence's tokens. The `Sentence` pickles the rest."""
        candidates = [word.candidates for word in self.words]
        return reduced(
            "Columns",
            forms=self.forms,
            ends=list(self.ends),
            candidates=candidates,
            chosen=[own[number] for own, number in zip(candidates, self.chosen, strict=True)],
            probabilities=list(self.shares),
            links=list(map(tuple, self.links)),
        )

    @staticmethod
    def from_values(values: Values) -> "Batch":
        """From what a pickle holds. A chosen analysis is the same object as its candidate."""
        rows = zip(values["forms"], values["candidates"], values["chosen"], strict=True)
        batch = Batch.of_analyses([[among(*row) for row in rows]])
        batch.ends, batch.shares = array("q", values["ends"]), array("d", values["probabilities"])
        for head, group, relation in values["links"] or ():  # old ones may have NumPy's integers
            numbers = [None if each is None else int(each) for each in (head, group)]
            batch.links.append(Link(numbers[0], numbers[1], relation))
        return batch


def among(text: str, candidates: Sequence[Analysis], chosen: Analysis) -> Analysis:
    """The chosen analysis as a reading of a token that has these candidates, and it too."""
    rows = [each.row for each in candidates]
    if chosen.row not in rows:
        rows.append(chosen.row)
    return Word(text, chosen.word, rows, chosen.source.grammar)[rows.index(chosen.row)]
