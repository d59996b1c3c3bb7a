"""Tagged and parsed text. A sentence holds columns; a token is a view of one of their rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from ..pickles import by_fields, reduced, values_of
from .batch import Batch, Given
from .drawing import draw
from .spans import Clause, Span
from .words import Token, tokens_of

_PHRASES = "cekim.tasks.phrases"  # it lies above this folder, and most runs do not need it


class Sentence:
    """A sentence and its tokens. Immutable."""

    __slots__ = ("_tokens", "batch")

    def __init__(self, batch: Batch) -> None:
        self.batch = batch  # of this sentence alone. It is cekim's own, and may change.
        self._tokens: list[Token] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        place = {"text": self.text, "start": self.start, **self.batch.given[0]._asdict()}
        return reduced("Sentence", columns=self.batch, **place)

    def __setstate__(self, state: Any) -> None:
        values = values_of("Sentence", state)
        self.batch, self._tokens = values["columns"], None
        self.batch.texts, self.batch.starts = [values["text"]], [values["start"]]
        self.batch.given = [Given(values["comments"], values["misc"])]

    @property
    def text(self) -> str:
        """The sentence as it stands in the input."""
        return self.batch.texts[0]

    @property
    def start(self) -> int:
        """Its offset in the input, in characters."""
        return self.batch.starts[0]

    @property
    def end(self) -> int:
        """The offset just past it."""
        return self.start + len(self.text)

    @property
    def tokens(self) -> list[Token]:
        """Made when they are first read."""
        if self._tokens is None:
            self._tokens = tokens_of(self.batch)
        return self._tokens

    @property
    def root(self) -> Token | None:
        """The head of the whole sentence; None if it is not parsed."""
        return next((token for token in self.tokens if token.relation == "root"), None)

    @property
    def noun_phrases(self) -> list[Span]:
        """Of a parsed sentence, in order. The `lemma` of each is its citation form."""
        return list(import_module(_PHRASES).noun_phrases(self))

    @property
    def clauses(self) -> list[Clause]:
        """Of a parsed sentence: each predicate, with its subject, object and complements."""
        return list(import_module(_PHRASES).clauses(self))

    def to_svg(self) -> str:
        """A drawing of the inflectional groups and the links between them."""
        return draw([self.batch])

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __iter__(self) -> Iterator[Token]:
        return iter(self.tokens)

    def __len__(self) -> int:
        return len(self.batch.forms)

    def __repr__(self) -> str:
        return f"<Sentence {self.text!r}>"


@by_fields
@dataclass(frozen=True)
class Document:
    """A text and its sentences."""

    text: str
    sentences: Sequence[Sentence]

    @property
    def tokens(self) -> list[Token]:
        """The tokens of all the sentences."""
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
