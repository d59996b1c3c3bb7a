"""A trained tagger of any method, and its file."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..learning.methods import find_method
from ..storage import Archive, Array, File, read_archive, write_archive
from ..storage.checks import checked, restoring
from ..ud.conventions import Conventions
from .protocol import SHIPPED_TAGGER, Method
from .vocabulary import Vocabulary
from .words import Choices, Passage, choose

METHODS = {
    "crf": "crf.Crf",
    "composite": "composite.Composite",
    "svm": "svm.Svm",
    "hmm": "hmm.Hmm",
    "transformer": "transformer.Transformer",
}


def method_class(name: str) -> type[Method]:
    return find_method(name, METHODS, __package__)  # type: ignore[no-any-return]


@dataclass(frozen=True)
class Tagger:
    name: str
    method: Method
    conventions: Conventions = field(default_factory=Conventions)
    # Hashes of the training sentences, so that a parser is not trained on memorised tags.
    seen: Array = field(default_factory=lambda: np.zeros(0, np.uint32))
    options: Mapping[str, str] = field(default_factory=dict)  # to train others like it

    def passage(
        self,
        vocabulary: Vocabulary,
        sentences: Sequence[Sequence[str]],
        lenient: bool | None = None,
    ) -> Passage:
        """The sentences' words, with no lenient reading that this model could not weigh."""
        return vocabulary.words(sentences, lenient, self._weighs_deviations)

    @cached_property
    def _weighs_deviations(self) -> bool:
        return getattr(self.method, "weighs_deviations", False)

    def choose(self, passage: Passage) -> list[Choices]:
        """For each sentence, the likeliest candidate of each token."""
        probabilities = self.method.probabilities(passage) if any(passage) else np.zeros(0)
        return choose(passage, probabilities)

    def save(self, path: str | os.PathLike[str]) -> None:
        own, arrays = self.method.store()
        conventions = vars(self.conventions)
        meta = {
            "method": self.name,
            "own": own,
            "conventions": conventions,
            "options": self.options,
        }
        kind = getattr(self.method, "kind", "tagger")
        write_archive(path, Archive(kind, meta, {**arrays, "seen": self.seen}))

    @classmethod
    def load(cls, path: str | os.PathLike[str] | File | None = None) -> "Tagger":
        archive = read_archive(path or SHIPPED_TAGGER, "tagger")
        with restoring(path or SHIPPED_TAGGER, "tagger"):
            meta = archive.meta
            method = method_class(meta["method"]).restore(meta["own"], archive.arrays)
            if "conventions" not in meta:  # it was trained as a parser
                return cls(meta["method"], method)
            return cls(
                meta["method"],
                method,
                Conventions(**meta["conventions"]),
                checked(archive.arrays, "seen", np.uint32, None),
                meta["options"],
            )
