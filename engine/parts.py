"""The analyzer, the tagger and the parser, put together. `Pipeline` is its public face."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any

from ..annotation import Batch, Document, Sentence
from ..fst import Analyzer
from ..lexicon import Entry
from ..storage import File
from .splitting import Text, add_text, warn_if_overlong

if TYPE_CHECKING:  # analysing a word needs neither, and starts sooner without them
    from ..formats.ud.view import UdTrees
    from ..parsers import Parser
    from ..taggers import Tagger, Vocabulary
    from .ud_view import UdView


@dataclass(frozen=True)
class Recipe:
    """All that sets a pipeline apart from the shipped one. It is what gets pickled."""

    entries: tuple[Entry, ...] = ()
    tagger: File | None = None
    parser: File | None = None
    grammar: File | None = None
    entities: File | None = None
    names: tuple[tuple[str, str], ...] = ()  # each with its type


class Engine:
    """The parts of a pipeline, for cekim's own layers. Each is opened when it is first used."""

    def __init__(self, recipe: Recipe, most_words: int | None = None) -> None:
        """`most_words` is the size of its vocabulary, if that is not the usual one."""
        self.recipe, self.most_words = recipe, most_words

    def __reduce__(self) -> tuple[Any, ...]:
        return Engine, (self.recipe, self.most_words)

    @cached_property
    def analyzer(self) -> Analyzer:
        """The grammar, with the user's roots."""
        return Analyzer.load(self.recipe.grammar, self.recipe.entries)

    @cached_property
    def vocabulary(self) -> "Vocabulary":
        """The candidates of the words that were met so far."""
        from ..taggers import Vocabulary

        return Vocabulary(self.analyzer, self.most_words)

    @cached_property
    def tagger(self) -> "Tagger":
        """The user's tagger, or the shipped one."""
        from ..taggers import Tagger

        return Tagger.load(self.recipe.tagger)

    @cached_property
    def parser(self) -> "Parser":
        """The user's parser, or the shipped one."""
        from ..parsers import Parser

        return Parser.load(self.recipe.parser)

    def check(self) -> None:
        """Open the user's own parts, so that a bad one is refused at once."""
        if self.recipe.entries or self.recipe.grammar:
            _ = self.analyzer
        if self.recipe.tagger:
            _ = self.tagger
        if self.recipe.parser:
            _ = self.parser

    def with_entries(self, entries: tuple[Entry, ...]) -> "Engine":
        """An engine with more roots. It shares the models that are already open."""
        recipe = replace(self.recipe, entries=self.recipe.entries + entries)
        return self._shared_with(Engine(recipe, self.most_words), "tagger", "parser")

    def keeping(self, words: int) -> "Engine":
        """An engine whose vocabulary has this size. It shares all else that is already open."""
        return self._shared_with(Engine(self.recipe, words), "analyzer", "tagger", "parser")

    def _shared_with(self, other: "Engine", *shared: str) -> "Engine":
        vars(other).update({name: part for name, part in vars(self).items() if name in shared})
        return other

    def annotate(self, batch: Batch, parse: bool, lenient: bool | None = None) -> None:
        """Tag these sentences, and parse them if asked to."""
        self.tagger.tag(self.vocabulary, batch, lenient)
        if parse:
            self.parser.parse(batch)

    def documents(
        self, texts: Sequence[Text], parse: bool = False, lenient: bool | None = None
    ) -> list[Document]:
        """A document for each text. They are annotated together."""
        return list(self.stream(texts, parse, lenient))

    def stream(
        self, texts: Sequence[Text], parse: bool, lenient: bool | None
    ) -> Iterator[Document]:
        """The same, each made when it is asked for, so that it can be freed before the next."""
        if lenient not in (None, True, False):
            raise TypeError(f"lenient must be None, True or False, not {lenient!r}")
        batch, counted = Batch(), []
        for text in texts:
            before = len(batch.texts)
            counted.append((add_text(batch, text), len(batch.texts) - before))
        warn_if_overlong(batch)
        self.annotate(batch, parse, None if lenient is None else bool(lenient))
        sentences = map(Sentence, batch.parts())
        for whole, count in counted:
            yield Document(whole, list(islice(sentences, count)))

    def ud_trees(self, batch: Batch) -> "UdTrees":
        """Tagged or parsed sentences as Universal Dependencies."""
        return self._ud_view.trees(batch)

    @cached_property
    def _ud_view(self) -> "UdView":
        from .ud_view import UdView

        return UdView(self.tagger, self.parser)
