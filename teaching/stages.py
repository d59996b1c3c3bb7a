"""The stages from corpora and raw text to the shipped models. Each leaves a file for the next."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from ..corpora import GoldSentence, read_corpus
from ..learning.frequencies import Frequencies
from ..lexicon import SHIPPED_ROOTS, read_entries
from ..pipeline import engine_of, load
from ..storage import Archive, read_archive, write_archive
from ..taggers import Settings
from ..taggers.counting import right_readings
from ..taggers.training import align, train_tagger
from .filling import Filler
from .gold import read_gold
from .pattern_files import read_patterns
from .raw import count_forms

# The teacher's two passes see the treebank 14 times. Trees are slower to learn than readings.
_TREEBANK_COPIES, _TEACHER_PATTERNS = 7, 20_000
_TEACHER = {"epochs": "2", "layers": "8", "precision": "bfloat16"}


class Stages:
    """`data` has the corpora, and `work` gets the files between the stages."""

    def __init__(self, data: Path, work: Path, threads: int) -> None:
        self._data, self._work, self._threads = data, work, str(threads)
        self._pipeline = load()
        self._vocabulary = engine_of(self._pipeline).vocabulary
        work.mkdir(parents=True, exist_ok=True)

    def frequencies(self) -> None:
        """Count roots and forms in the raw text and in the corpora."""
        # Every shipped root is listed, so that one which the table lacks is a user's own.
        entries = (entry for path in SHIPPED_ROOTS.glob("*.tsv") for entry in read_entries(path))
        forms = {entry.root: 0.0 for entry in entries} | count_forms(self._data)
        examples = align(self._vocabulary, [s for own in self._gold.values() for s in own])[0]
        readings = map(self._pipeline.analyze, forms)
        counted = Frequencies.count(forms, readings, list(right_readings(examples)))
        write_archive(self._work / "frequencies.npz", Archive("frequencies", {}, counted.store()))

    def teacher(self) -> None:
        """Train the network on the encoder."""
        sentences = [sentence for own in self._gold.values() for sentence in own]
        sentences += self._gold["twt"] * (_TREEBANK_COPIES - 1)
        sentences += self._patterns(_TEACHER_PATTERNS, seed=1)
        options = _TEACHER | {
            "encoder": str(self._data / "encoder"),
            "checkpoint": str(self._work / "teacher.checkpoint"),
            "threads": self._threads,
        }
        settings = Settings(options=options, frequencies=self._frequencies)
        teacher = train_tagger(self._vocabulary, sentences, (), "transformer", settings)[0]
        teacher.save(self._work / "teacher.npz")

    @cached_property
    def _gold(self) -> dict[str, list[GoldSentence]]:
        return read_gold(self._data, self._vocabulary)

    @cached_property
    def _frequencies(self) -> Frequencies:
        return Frequencies.restore(
            read_archive(self._work / "frequencies.npz", "frequencies").arrays
        )

    def _patterns(self, count: int, seed: int) -> Iterator[GoldSentence]:
        return Filler(read_patterns(), self._pipeline, self._frequencies, seed).sentences(count)
