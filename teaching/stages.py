"""The stages from corpora and raw text to the shipped models. Each leaves a file for the next."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, pairwise
from pathlib import Path
from random import Random

from tqdm import tqdm

from ..formats.corpora import GoldSentence, read_corpora, read_corpus
from ..lexicon import SHIPPED_ROOTS, read_entries
from ..parsers.model import SHIPPED_PARSER
from ..pipeline import load
from ..storage import Archive, read_archive, write_archive
from ..taggers import Settings, Tagger, Vocabulary
from ..taggers.frequencies import Frequencies
from ..taggers.protocol import SHIPPED_TAGGER, right_readings
from ..taggers.transformer import Transformer
from ..text import split_sentences
from ..training.tagger import align
from .corrections import corrected
from .counting import count_usage
from .filling import Filler
from .gold import read_gold
from .marked import everyday_examples
from .pattern_files import read_patterns
from .pupils import pupil_parser, pupil_tagger
from .raw import GENRES, balanced, count_forms, distinct_lines, sample
from .reordering import reordered
from .sentences import as_taught, queries, write_corpus
from .twins import Twins

_TEACHER = {
    "encoder": "FacebookAI/xlm-roberta-base",
    "layers": "10",
    "fixed": "1",
    "rate": "0.00007",
    "epochs": "1",
    "precision": "bfloat16",
}
# Trees are slower to learn than readings. So each round has the treebank whole, and such a share
# of the other sentences, which are seen once. Of their corpora, every nth sentence is taken.
_TEACHER_ROUNDS = (0.16, 0.15, 0.14, 0.12, 0.11, 0.09, 0.08, 0.06, 0.05, 0.04)
_TEACHER_STEPS = {"boun": 1, "gb": 2, "starlang": 4, "trmor-2018": 1, "trmor-a": 2, "trmor-b": 3}
_EVERYDAY_COPIES = 2
_TEACHER_PATTERNS, _TEACHER_TWINS = 14_000, 9_000
_PARSER_PATTERNS, _PUPIL_TWINS, _ADVISER_SHARE = 50_000, 50_000, 0.4
_TAGGER_PATTERNS = 120_000
_TAUGHT_SENTENCES = 172_000
_TAGGER_PARTS = 28  # the first files of taught text, which mix the genres best
_WORDS = 1_000_000  # room for every word that training meets, in each style of typing
_PART, _LONGEST = 4_000, 60  # sentences in a file of taught text; tokens in such a sentence


class Stages:
    """`data` has the corpora, and `work` gets the files between the stages."""

    def __init__(self, data: Path, work: Path, threads: int) -> None:
        self._data, self._work, self._threads = data, work, str(threads)
        self._pipeline = load()
        self._vocabulary = Vocabulary(self._pipeline.engine.analyzer, limit=_WORDS)
        work.mkdir(parents=True, exist_ok=True)

    def frequencies(self) -> None:
        """Count roots and forms in the raw text and in the corpora, and how words are used."""
        # Every shipped root is listed, so that one which the table lacks is a user's own.
        entries = (entry for path in SHIPPED_ROOTS.glob("*.tsv") for entry in read_entries(path))
        forms = {entry.root: 0.0 for entry in entries} | count_forms(self._data)
        examples = align(self._vocabulary, [s for own in self._gold.values() for s in own])[0]
        readings = map(self._pipeline.analyze, forms)
        counted = Frequencies.count(forms, readings, list(right_readings(examples)))
        counted.usage = count_usage(self._pipeline, counted, distinct_lines(self._data))
        write_archive(self._work / "frequencies.npz", Archive("frequencies", {}, counted.store()))

    def teacher(self) -> None:
        """Train the network and its encoder."""
        sentences = [
            each for name, step in _TEACHER_STEPS.items() for each in self._gold[name][::step]
        ]
        sentences += self._patterns(_TEACHER_PATTERNS, seed=1)
        examples = align(self._vocabulary, sentences)[0]
        examples += list(everyday_examples(self._vocabulary)) * _EVERYDAY_COPIES
        examples += self._twins.examples(self._text, _TEACHER_TWINS, self._vocabulary)
        Random(1).shuffle(examples)
        treebank = align(self._vocabulary, self._gold["twt"])[0]
        ends = [round(share * len(examples)) for share in accumulate(_TEACHER_ROUNDS, initial=0)]
        rounds = [[*treebank, *examples[start:end]] for start, end in pairwise(ends)]
        options = _TEACHER | {
            "checkpoint": str(self._work / "teacher.checkpoint"),
            "threads": self._threads,
        }
        settings = Settings(options=options, frequencies=self._frequencies)
        teacher = Tagger("transformer", Transformer.train_in_rounds(rounds, settings))
        teacher.save(self._work / "teacher.npz")

    def adviser(self) -> None:
        """Train a tagger on all but the taught text, to advise the teacher."""
        self._tagger((), _ADVISER_SHARE).save(self._work / "adviser.npz")

    def taught(self) -> None:
        """Have the teacher label raw text, a file at a time. Files that exist are kept."""
        import torch

        from .labelling import consistent, label, quantize

        torch.set_num_threads(int(self._threads))
        teacher = Tagger.load(self._work / "teacher.npz").method
        assert isinstance(teacher, Transformer)
        quantize(teacher.model)
        advisers = [Tagger.load(self._work / "adviser.npz"), Tagger.load()]
        sentences = self._raw_sentences()
        (folder := self._work / "taught").mkdir(exist_ok=True)
        for part, start in enumerate(tqdm(range(0, len(sentences), _PART), "taught")):
            if not (path := folder / f"taught-{part:02}.ig").exists():
                own = sentences[start : start + _PART]
                parsed = list(consistent(label(teacher.model, advisers, self._vocabulary, own)))
                twins = (self._twins.of_parsed(*each) for each in parsed)
                write_corpus(folder / f"twins-{part:02}.ig", filter(None, twins))
                write_corpus(path, (as_taught(*each) for each in parsed))

    def tagger(self) -> None:
        """Train the shipped tagger on the taught text, our own sentences and the corpora."""
        self._tagger(self._taught("taught", _TAGGER_PARTS), 1).save(SHIPPED_TAGGER)

    def parser(self) -> None:
        """Train the shipped parser on the trees of the same."""
        dev = read_corpus(self._data / "twt/dev.conllu")
        taught = self._taught()
        made = [*taught, *reordered(taught, seed=3), *self._patterns(_PARSER_PATTERNS, seed=3)]
        options = {"checkpoint": str(self._work / "parser.checkpoint"), "threads": self._threads}
        parser = pupil_parser(self._vocabulary, Tagger.load(), self._gold, made, dev, options)
        parser.save(SHIPPED_PARSER)

    def checker(self) -> None:
        """Count words and their neighbours in edited text, and learn de, ki and mi from it."""
        from .checker import train_checker

        train_checker(self._data)

    def _tagger(self, taught: Sequence[GoldSentence], share: float) -> Tagger:
        """`share` is of the patterns and the twins."""
        dev = read_corpus(self._data / "trmor/trmor2016.dev")
        made = [*taught, *queries(taught), *self._patterns(int(share * _TAGGER_PATTERNS), seed=2)]
        twins = self._twins.examples(self._text, int(share * _PUPIL_TWINS), self._vocabulary)
        return pupil_tagger(
            self._vocabulary, self._gold, made, twins, dev, self._frequencies, typing=bool(taught)
        )

    def _taught(self, kind: str = "*", most: int | None = None) -> list[GoldSentence]:
        """`kind` is `taught` or `twins`."""
        folder = self._work / "taught"
        paths = sorted(folder.glob(f"{kind}-*.ig"))[:most] or [folder / "taught-00.ig"]
        sentences = [replace(each, origin="taught:0") for each in read_corpora(paths)]
        return list(corrected(sentences, "taught", self._vocabulary))

    def _raw_sentences(self) -> list[tuple[str, ...]]:
        """The sample, and the text of the corpora that have no trees over groups.

        They are mixed, but the large genres come later on the whole.
        """
        random = Random(1)
        untreed = (s for name, own in self._gold.items() if name != "twt" for s in own)
        places = {tuple(each.tokens): random.random() for each in untreed}
        for genre in GENRES:
            for line in sample(self._data, genre, random):
                for forms in split_sentences(line).forms():
                    if not genre.informal or self._is_standard(forms):
                        places[tuple(forms)] = random.random() * genre.lateness
        sentences = [each for each in places if len(each) <= _LONGEST]
        return sorted(sentences, key=places.__getitem__)[:_TAUGHT_SENTENCES]

    def _is_standard(self, forms: Sequence[str]) -> bool:
        """The teacher knows no lenient readings, and would take a misspelling for a new root."""
        return all(self._pipeline.analyze(form) for form in forms if form.islower())

    @cached_property
    def _gold(self) -> dict[str, list[GoldSentence]]:
        return read_gold(self._data, self._vocabulary)

    @cached_property
    def _text(self) -> list[str]:
        return balanced(self._data)

    @cached_property
    def _twins(self) -> Twins:
        return Twins(self._pipeline, self._text, seed=1)

    @cached_property
    def _frequencies(self) -> Frequencies:
        return Frequencies.restore(
            read_archive(self._work / "frequencies.npz", "frequencies").arrays
        )

    def _patterns(self, count: int, seed: int) -> Iterator[GoldSentence]:
        return Filler(read_patterns(), self._pipeline, self._frequencies, seed).sentences(count)
