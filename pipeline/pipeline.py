"""The analyzer, the tagger and the parser, put together."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from operator import length_hint
from typing import TYPE_CHECKING, Any

from ..annotation import Analysis, Document, Sentence
from ..fst import Analyzer, generate
from ..fst.lookup.tables import tables_file
from ..lexicon import Entry, read_entries
from ..storage import File, read_file
from ..storage.arrays import cut
from ..storage.collector import collector_paused
from .drafts import Draft, Text, drafted, in_batches

if TYPE_CHECKING:  # analysing a word needs neither, and starts sooner without them
    from ..parsers import Parser
    from ..taggers import Tagger, Vocabulary

PathName = str | os.PathLike[str]

_PIPE_CHARACTERS = 200_000


@dataclass(frozen=True)
class Recipe:
    """All that sets a pipeline apart from the shipped one. It is what gets pickled."""

    entries: tuple[Entry, ...] = ()
    tagger: File | None = None
    parser: File | None = None
    grammar: File | None = None


def load(
    lexicon: PathName | Entry | Iterable[PathName | Entry] | None = None,
    tagger: PathName | None = None,
    parser: PathName | None = None,
    *,
    grammar: PathName | None = None,
) -> "Pipeline":
    """The shipped pipeline, with any of your own root files, entries, models or grammar folder."""
    recipe = Recipe(
        _entries(lexicon),
        None if tagger is None else read_file(tagger),
        None if parser is None else read_file(parser),
        None if grammar is None else tables_file(grammar),
    )
    return Pipeline(recipe)._checked()


def _entries(lexicon: PathName | Entry | Iterable[PathName | Entry] | None) -> tuple[Entry, ...]:
    sources = [lexicon] if isinstance(lexicon, str | os.PathLike | Entry) else lexicon or ()
    groups = ([each] if isinstance(each, Entry) else read_entries(each) for each in sources)
    return tuple(entry for group in groups for entry in group)


def _size(text: Text) -> int:
    """In characters, roughly."""
    return 1 + (len(text) if isinstance(text, str) else 100 * length_hint(text, 5))


class Pipeline:
    """Made by `load`. It can be pickled, and threads may share it."""

    def __init__(self, recipe: Recipe) -> None:
        self._recipe = recipe

    def __reduce__(self) -> tuple[Any, ...]:
        return Pipeline, (self._recipe,)

    def with_lexicon(self, lexicon: PathName | Entry | Iterable[PathName | Entry]) -> "Pipeline":
        """A new pipeline with more entries. This one stays as it is."""
        extended = Pipeline(replace(self._recipe, entries=self._recipe.entries + _entries(lexicon)))
        vars(extended).update({k: v for k, v in vars(self).items() if k in ("_tagger", "_parser")})
        return extended._checked()

    def analyze(self, word: str, guess: bool = False, *, lenient: bool = False) -> list[Analysis]:
        if not isinstance(word, str):
            raise TypeError(f"expected a word as a str, not {type(word).__name__}")
        return self._analyzer.analyze(word, guess, lenient)

    def analyze_many(
        self, words: Iterable[str], guess: bool = False, *, lenient: bool = False
    ) -> list[list[Analysis]]:
        if isinstance(words, str | bytes):
            raise TypeError("expected several words; use analyze() for one")
        return self._analyzer.analyze_many(words, guess, lenient)

    def generate(self, analysis: str | Analysis, guess: bool = False) -> list[str]:
        guess = guess or (isinstance(analysis, Analysis) and analysis.guessed)
        return generate(self._analyzer, str(analysis), guess)

    def tag(self, text: Text) -> Document:
        """Choose an analysis for each token of a str, or of a list of lists of tokens."""
        return self._documents([text], parse=False)[0]

    def parse(self, text: Text) -> Document:
        """Tag, then link each token to its head."""
        return self._documents([text], parse=True)[0]

    def pipe(self, texts: Iterable[Text], *, parse: bool = True) -> Iterator[Document]:
        """A document for each text, in order. Only a batch of them is held at a time."""
        if isinstance(texts, str | bytes):
            raise TypeError("expected several texts; use tag() or parse() for one")
        for batch in in_batches(texts, _size, _PIPE_CHARACTERS):
            yield from self._documents(batch, parse)

    def to_conllu(self, document: Document) -> str:
        """A tagged or parsed document as Universal Dependencies, with a tree either way."""
        from .conllu import ud_sentences

        return "".join(ud_sentences(document.sentences, "1", self._tagger, self._parser))

    def _checked(self) -> "Pipeline":
        """The user's own parts are opened at once, so that a bad one is refused at once."""
        recipe = self._recipe
        parts = {
            "_analyzer": recipe.entries or recipe.grammar,
            "_tagger": recipe.tagger,
            "_parser": recipe.parser,
        }
        for name, given in parts.items():
            if given:
                getattr(self, name)
        return self

    @cached_property
    def _analyzer(self) -> Analyzer:
        return Analyzer.load(self._recipe.grammar, self._recipe.entries)

    @cached_property
    def _vocabulary(self) -> "Vocabulary":
        from ..taggers import Vocabulary

        return Vocabulary(self._analyzer)

    @cached_property
    def _tagger(self) -> "Tagger":
        from ..taggers import Tagger

        return Tagger.load(self._recipe.tagger)

    @cached_property
    def _parser(self) -> "Parser":
        from ..parsers import Parser

        return Parser.load(self._recipe.parser)

    def _documents(self, texts: Sequence[Text], parse: bool) -> list[Document]:
        with collector_paused(sum(map(_size, texts)) > _PIPE_CHARACTERS // 10):
            wholes, drafts, counts = drafted(texts)
            sentences = self._annotate(drafts, parse)
            for sentence in sentences:
                _ = sentence.tokens  # made later, they would set the collector off on all of this
            return list(map(Document, wholes, cut(sentences, counts)))

    def _annotate(self, drafts: Sequence[Draft], parse: bool) -> list[Sentence]:
        from .annotating import annotate

        return annotate(drafts, self._vocabulary, self._tagger, self._parser if parse else None)
