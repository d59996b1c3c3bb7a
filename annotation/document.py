"""Tagged and parsed text. A sentence holds columns; a token is a view of one of their rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import repeat
from operator import itemgetter
from typing import Any, NamedTuple

from .analysis import Analysis
from .given import NOTHING_GIVEN, Given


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


def ranked(options: Sequence[Analysis], shares: Sequence[float]) -> list[tuple[Analysis, float]]:
    return sorted(zip(options, shares, strict=True), key=itemgetter(1), reverse=True)


class Sentence:
    """A sentence and its tokens. Immutable."""

    __slots__ = ("_columns", "_given", "_start", "_text", "_tokens")

    def __init__(
        self, text: str, start: int, columns: Columns, given: Given = NOTHING_GIVEN
    ) -> None:
        self._text, self._start, self._columns, self._given = text, start, columns, given
        self._tokens: list[Token] = []

    @property
    def text(self) -> str:
        return self._text

    @property
    def start(self) -> int:
        return self._start

    @property
    def end(self) -> int:
        return self._start + len(self._text)

    @property
    def tokens(self) -> list["Token"]:
        if not self._tokens:
            columns = self._columns
            self._tokens = list(map(Token, repeat(columns), range(len(columns.forms))))
        return self._tokens

    @property
    def root(self) -> "Token | None":
        """The head of the whole sentence; None if it is not parsed."""
        return next((token for token in self.tokens if token.relation == "root"), None)

    def to_svg(self) -> str:
        """A drawing of the inflectional groups and the links between them."""
        from .drawing import draw

        return draw([self])

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __iter__(self) -> Iterator["Token"]:
        return iter(self.tokens)

    def __len__(self) -> int:
        return len(self._columns.forms)

    def __repr__(self) -> str:
        return f"<Sentence {self.text!r}>"


def columns_of(sentence: Sentence) -> Columns:
    """A sentence's annotation with no `Token` made, for cekim's own layers."""
    return sentence._columns


def given_of(sentence: Sentence) -> Given:
    """The comments and MISC of a sentence that was read from CoNLL-U."""
    return sentence._given


class Token:
    """A word or a punctuation mark in its sentence. Immutable."""

    __slots__ = ("_columns", "_index")

    def __init__(self, columns: Columns, index: int) -> None:
        self._columns = columns
        self._index = index

    @property
    def index(self) -> int:
        """The token's place in its sentence, from 0."""
        return self._index

    @property
    def text(self) -> str:
        return self._columns.forms[self._index]

    @property
    def start(self) -> int:
        return self.end - len(self.text)

    @property
    def end(self) -> int:
        return self._columns.ends[self._index]

    @property
    def analysis(self) -> Analysis:
        return self._columns.analyses[self._index]

    @property
    def lemma(self) -> str:
        return self._columns.analyses[self._index].lemma

    @property
    def pos(self) -> str:
        return self._columns.analyses[self._index].pos

    @property
    def ranking(self) -> list[tuple[Analysis, float]]:
        """Every candidate with its probability in this context, the likeliest first."""
        options = self._columns.options[self._index]
        start = sum(map(len, self._columns.options[: self._index]))
        return ranked(options, self._columns.probabilities[start : start + len(options)])

    @property
    def candidates(self) -> list[Analysis]:
        """Every analysis of the word, the chosen one first."""
        return [analysis for analysis, _ in self.ranking]

    @property
    def confidence(self) -> float:
        """The probability of the chosen analysis among the candidates."""
        return self.ranking[0][1]

    @property
    def head(self) -> int | None:
        """The index of the head token; None for the root, and before parsing."""
        links = self._columns.links
        return links[self._index].head if links else None

    @property
    def head_group(self) -> int | None:
        """Which of the head's `analysis.groups` the link lands on."""
        links = self._columns.links
        return links[self._index].head_group if links else None

    @property
    def relation(self) -> str | None:
        links = self._columns.links
        return links[self._index].relation if links else None

    @property
    def parent(self) -> "Token | None":
        return None if self.head is None else Token(self._columns, self.head)

    @property
    def children(self) -> list["Token"]:
        links = enumerate(self._columns.links or ())
        return [Token(self._columns, n) for n, link in links if link.head == self._index]

    @property
    def subtree(self) -> list["Token"]:
        """The token and all that depends on it, in the order of the text."""
        found = [self]
        for token in found:
            found.extend(token.children)
        return sorted(found, key=lambda token: token.index)

    def to_dict(self) -> dict[str, Any]:
        ranking = self.ranking
        return {
            "text": self.text,
            "start": self.start,
            "end": self.end,
            "analysis": str(self.analysis),
            "lemma": self.lemma,
            "pos": self.pos,
            "guessed": self.analysis.guessed,
            "confidence": round(ranking[0][1], 4),
            "candidates": [str(analysis) for analysis, _ in ranking],
            "head": self.head,
            "head_group": self.head_group,
            "relation": self.relation,
        }

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Token):
            return NotImplemented
        return self._columns is other._columns and self._index == other._index

    def __hash__(self) -> int:
        return hash((id(self._columns), self._index))

    def __repr__(self) -> str:
        return f"<Token {self.text!r} {self.analysis}>"


@dataclass(frozen=True)
class Document:
    text: str
    sentences: Sequence[Sentence]

    @property
    def tokens(self) -> list[Token]:
        return [token for sentence in self.sentences for token in sentence.tokens]

    def to_records(self) -> list[dict[str, Any]]:
        """One plain dictionary a token, as `pandas.DataFrame` takes them."""
        return [
            {"sentence": number, "index": token.index, **token.to_dict()}
            for number, sentence in enumerate(self.sentences)
            for token in sentence.tokens
        ]

    def __repr__(self) -> str:
        return f"<Document of {len(self.sentences)} sentences>"
