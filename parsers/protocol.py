"""What every parsing method offers, and what it learns from."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol, Self

from ..annotation import Analysis, Link
from ..storage import Array
from ..taggers.protocol import Settings, Stored


class Tagged(NamedTuple):
    """A sentence as the tagger leaves it."""

    analyses: Sequence[Analysis]
    options: Sequence[Sequence[Analysis]]


class Tree(NamedTuple):
    sentence: Tagged
    links: Sequence[Link]
    scheme: str  # ig or ud


class Method(Protocol):
    @classmethod
    def train(cls, trees: Sequence[Tree], dev: Sequence[Tree], settings: Settings) -> Self: ...

    @classmethod
    def restore(cls, meta: Mapping[str, Any], arrays: Mapping[str, Array]) -> Self: ...

    def store(self) -> Stored: ...

    @property
    def schemes(self) -> Sequence[str]:
        """The kinds of tree that it can give."""

    def parse(self, sentences: Sequence[Tagged], scheme: str) -> list[list[Link]]:
        """A tree with a single root for each sentence."""
