"""A trained tagger of any method, and its file."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..annotation import Analysis
from ..learning.methods import find_method
from ..storage import Archive, Array, File, read_archive, write_archive
from ..storage.archive import expecting_parts
from ..ud.conventions import Conventions
from .protocol import Method
from .words import Passage

SHIPPED_TAGGER = Path(__file__).with_name("models") / "default.npz"
METHODS = {"crf": "crf.Crf", "composite": "composite.Composite", "svm": "svm.Svm", "hmm": "hmm.Hmm"}


def method_class(name: str) -> type[Method]:
    return find_method(name, METHODS, __package__)  # type: ignore[no-any-return]


class Choices(NamedTuple):
    """For the tokens of a passage."""

    analyses: list[Analysis]  # the likeliest of each
    probabilities: Array  # of every candidate of every token


@dataclass(frozen=True)
class Tagger:
    name: str
    method: Method
    conventions: Conventions = field(default_factory=Conventions)
    # Hashes of the training sentences, so that a parser is not trained on memorised tags.
    seen: Array = field(default_factory=lambda: np.zeros(0, np.uint32))
    options: Mapping[str, str] = field(default_factory=dict)  # to train others like it

    def choose(self, passage: Passage) -> Choices:
        if not len(passage.numbers):
            return Choices([], np.zeros(0))
        probabilities = self.method.probabilities(passage)
        return Choices(passage.best(probabilities), probabilities)

    def save(self, path: str | os.PathLike[str]) -> None:
        own, arrays = self.method.store()
        conventions = vars(self.conventions)
        meta = {
            "method": self.name,
            "own": own,
            "conventions": conventions,
            "options": self.options,
        }
        write_archive(path, Archive("tagger", meta, {**arrays, "seen": self.seen}))

    @classmethod
    def load(cls, path: str | os.PathLike[str] | File | None = None) -> "Tagger":
        archive = read_archive(path or SHIPPED_TAGGER, "tagger")
        with expecting_parts(path or SHIPPED_TAGGER, "tagger"):
            meta = archive.meta
            method = method_class(meta["method"]).restore(meta["own"], archive.arrays)
            return cls(
                meta["method"],
                method,
                Conventions(**meta["conventions"]),
                archive.arrays["seen"],
                meta["options"],
            )
