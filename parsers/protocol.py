"""What every parsing method offers, and what it learns from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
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


class Scored(NamedTuple):
    """A sentence's best tree, whatever constraints it breaks."""

    links: list[Link]
    # For a word, links that it could have, the cheapest first. A link's cost is the logarithm of
    # how many times less likely it is than the word's link in `links`.
    alternatives: Callable[[int], Iterable[tuple[float, Link]]]


class ScoringMethod(Protocol):
    """A method with this too has its trees over groups decoded under the constraints."""

    def score(self, sentences: Sequence[Tagged], scheme: str) -> list[Scored]:
        """The trees of a batch of some thousand words."""


class Method(Protocol):
    """A way to parse."""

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
