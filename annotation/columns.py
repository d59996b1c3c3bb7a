"""The plain values that a sentence's annotation is made of."""

from collections.abc import Sequence
from typing import NamedTuple

from .analysis import Analysis


class Link(NamedTuple):
    """A dependency that leaves the last group of a word."""

    head: int | None  # the index of a token; None for the root
    head_group: int | None
    relation: str


class UdWord(NamedTuple):
    """A syntactic word of Universal Dependencies: a token, or a part of one."""

    form: str
    lemma: str
    upos: str
    xpos: str
    features: str


class Columns(NamedTuple):
    """A sentence's annotation. Tokens point here, not at their sentence, so no cycle forms."""

    forms: Sequence[str]
    ends: Sequence[int]
    options: Sequence[Sequence[Analysis]]
    analyses: Sequence[Analysis]
    probabilities: Sequence[float]  # of every option of every token
    links: Sequence[Link] | None
