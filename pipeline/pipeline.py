"""The public face of the analyzer, the tagger and the parser."""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from operator import length_hint
from typing import TYPE_CHECKING, Any

from ..annotation import Analysis, Document, Span
from ..engine import Engine, Recipe
from ..engine.splitting import Text, in_batches
from ..fst import generate
from ..fst.lookup.tables import tables_file
from ..lexicon import Entry, read_entries
from ..lexicon.validation import checked
from ..pickles import reduced, values_of
from ..storage import File, read_file
from ..tasks import inflecting
from ..tasks.normalizing import normalized
from .cells import text_of

if TYPE_CHECKING:
    from ..tasks.checking.checker import Checker
    from ..tasks.checking.findings import Finding
    from ..tasks.entities import Recognizer
    from ..tasks.paradigms import InflectionTable

PathName = str | os.PathLike[str]
Names = PathName | Mapping[str, str] | Iterable[PathName | tuple[str, str]]

_BATCH_CHARACTERS = 40_000  # each stage is quicker while its tables stay in the processor's cache

_FILES = ("tagger", "parser", "grammar", "entities")


def load(
    lexicon: PathName | Entry | Iterable[PathName | Entry] | None = None,
    tagger: PathName | None = None,
    parser: PathName | None = None,
    *,
    grammar: PathName | None = None,
    entities: PathName | None = None,
    names: Names | None = None,
) -> "Pipeline":
    """The shipped pipeline, with any of your own root files, entries, models or grammar folder.

    `entities` is a model from `cekim train entities`. `names` gives the types of names that are
    always entities: as a mapping, or as files with a name and its type in each row.
    """
    recipe = Recipe(
        _entries(lexicon),
        None if tagger is None else read_file(tagger),
        None if parser is None else read_file(parser),
        None if grammar is None else tables_file(grammar),
        None if entities is None else read_file(entities),
        () if names is None else _names(names),
    )
    pipeline = Pipeline(recipe)
    pipeline.engine.check()
    if recipe.entities:  # a bad one is refused at once
        _ = pipeline.recognizer
    return pipeline


@cache
def shipped() -> "Pipeline":
    """The one pipeline behind `cekim.analyze` and every other call that is given none."""
    return load()


def _entries(lexicon: PathName | Entry | Iterable[PathName | Entry] | None) -> tuple[Entry, ...]:
    sources = [lexicon] if isinstance(lexicon, str | os.PathLike | Entry) else lexicon or ()
    groups = ([checked(x)] if isinstance(x, Entry) else read_entries(x) for x in sources)
    return tuple(entry for group in groups for entry in group)


def _names(names: Names) -> tuple[tuple[str, str], ...]:
    from ..formats.readers.names import checked_name, read_names

    if isinstance(names, str | os.PathLike):
        return tuple(read_names(names))
    sources = names.items() if isinstance(names, Mapping) else names
    groups = (
        read_names(each) if isinstance(each, str | os.PathLike) else [checked_name(*each)]
        for each in sources
    )
    return tuple(name for group in groups for name in group)


def _size(text: Text) -> int:
    """In characters, roughly."""
    return 1 + (len(text) if isinstance(text, str) else 100 * length_hint(text, 5))


class Pipeline:
    """Made by `load`. It can be pickled, and threads may share it."""

    def __init__(self, recipe: Recipe) -> None:
        self.engine = Engine(recipe)  # its parts. They are cekim's own, and may change.

    def __reduce__(self) -> tuple[Any, ...]:
        recipe = self.engine.recipe
        files = {part: file and tuple(file) for part in _FILES for file in [getattr(recipe, part)]}
        rest = {"names": recipe.names, "most_words": self.engine.most_words}
        return reduced("Pipeline", entries=recipe.entries, **rest, **files)

    def __setstate__(self, state: Any) -> None:
        values = values_of("Pipeline", state)
        files = {part: File(*values[part]) for part in _FILES if values.get(part)}
        names = tuple((name, label) for name, label in values.get("names", ()))
        recipe = Recipe(tuple(values["entries"]), names=names, **files)
        self.engine = Engine(recipe, values.get("most_words"))

    @cached_property
    def recognizer(self) -> "Recognizer":
        """What finds its entities, opened when they are first asked for. It is cekim's own."""
        from ..tasks.entities import Recognizer

        return Recognizer(self.engine)

    def with_lexicon(self, lexicon: PathName | Entry | Iterable[PathName | Entry]) -> "Pipeline":
        """A new pipeline with more entries. This one stays as it is."""
        extended = Pipeline(self.engine.recipe)
        extended.engine = self.engine.with_entries(_entries(lexicon))
        extended.engine.check()
        return extended

    def analyze(self, word: str, guess: bool = False, *, lenient: bool = False) -> list[Analysis]:
        """Every analysis of a word; none for an unknown one, unless `guess` is set."""
        return self.engine.analyzer.analyze(word, guess, lenient)

    def analyze_many(
        self, words: Iterable[str], guess: bool = False, *, lenient: bool = False
    ) -> list[list[Analysis]]:
        """What `analyze` gives for each word."""
        if isinstance(words, str | bytes):
            raise TypeError("expected several words; use analyze() for one")
        return self.engine.analyzer.analyze_many(words, guess, lenient)

    def generate(self, analysis: str | Analysis, guess: bool = False) -> list[str]:
        """The spellings of an analysis. With `guess`, an unknown root is taken as regular."""
        guess = guess or (isinstance(analysis, Analysis) and analysis.guessed)
        return generate(self.engine.analyzer, str(analysis), guess)

    def inflect(self, word: object, tags: str = "", *, pronunciation: str | None = None) -> str:
        """The usual form of a word, name, phrase or number, for tags such as `A3pl+Dat`."""
        return inflecting.inflect(self.engine.analyzer, word, tags, pronunciation)

    def fill(self, template: str, /, *args: object, **values: object) -> str:
        """`str.format`, in which a format spec may end in tags: `{city:Loc}`, `{n:.1f:Dat}`."""
        return inflecting.fill(self.engine.analyzer, template, args, values)

    def paradigm(self, word: str) -> list["InflectionTable"]:
        """The inflection tables of a word, for each part of speech that it has."""
        from ..tasks.paradigms import paradigm

        return paradigm(self.engine.analyzer, word)

    def spell_out(self, value: object) -> str:
        """A number in words, or a text with its numbers, dates, times and amounts in words."""
        return inflecting.spell_out(self.engine.analyzer, value)

    def tag(self, text: Text, lenient: bool | None = None) -> Document:
        """Choose an analysis for each token of a str, or of a list of lists of tokens.

        Informal spellings are read in the sentences that show a sign of them; in all of them if
        `lenient` is True, and in none if it is False.
        """
        return self.engine.documents([text_of(text)], False, lenient)[0]

    def parse(self, text: Text, lenient: bool | None = None) -> Document:
        """Tag, then link each token to its head."""
        return self.engine.documents([text_of(text)], True, lenient)[0]

    def pipe(
        self, texts: Iterable[Text], *, parse: bool = True, lenient: bool | None = None
    ) -> Iterator[Document]:
        """A document for each text, in order. Only a batch of them is held at a time."""
        if isinstance(texts, str | bytes):
            raise TypeError("expected several texts; use tag() or parse() for one")
        for batch in in_batches(map(text_of, texts), _size, _BATCH_CHARACTERS):
            yield from self.engine.stream(batch, parse, lenient)

    def entities(self, text: Text, lenient: bool | None = None) -> list[Span]:
        """The names, dates and amounts of a text, in order. None overlaps another."""
        return self.recognizer.entities(text_of(text), lenient)

    def normalize(self, text: str, lenient: bool | None = None) -> str:
        """The text in standard spelling. Its case, spacing and punctuation stay as they are."""
        if not isinstance(whole := text_of(text), str):
            raise TypeError(f"expected a text as a str, not {type(text).__name__}")
        return normalized(whole, self.tag(whole, lenient).sentences)

    def suggest(self, word: str) -> list[str]:
        """What a misspelt word may stand for, the best first. A right word comes first itself."""
        if not isinstance(word, str):
            raise TypeError(f"expected a word as a str, not {type(word).__name__}")
        return self.checker.suggest(word)

    def check(
        self, text: str, *, language: str = "tr", disable: Iterable[str] = ()
    ) -> "list[Finding]":
        """The faults of spelling in a text, in order, but for those of the rules in `disable`.

        Their messages are in Turkish, or with `language="en"` in English.
        """
        if not isinstance(whole := text_of(text), str):
            raise TypeError(f"expected a text as a str, not {type(text).__name__}")
        return self.checker.check(whole, language, disable)

    def correct(self, text: str, *, disable: Iterable[str] = ()) -> str:
        """The text with the sure findings of `check` applied, and nothing else changed."""
        from ..tasks.checking.findings import applied

        return applied(str(text_of(text)), self.check(text, disable=disable))

    @cached_property
    def checker(self) -> "Checker":
        """What finds and mends its misspellings. It is cekim's own."""
        from ..tasks.checking.checker import Checker

        return Checker(self.engine.analyzer)

    def to_conllu(self, document: Document | Iterable[Document]) -> str:
        """One or several documents as Universal Dependencies, with a tree even if not parsed."""
        from ..formats.writers.conllu import write_documents

        documents = [document] if isinstance(document, Document) else document
        return "".join(write_documents(documents, self.engine))
