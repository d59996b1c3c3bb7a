"""A trained parser of any method, and its file."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..annotation import Link
from ..learning.methods import find_method
from ..storage import Archive, File, read_archive, write_archive
from ..storage.archive import expecting_parts
from ..ud.conversion import to_ud
from .protocol import Method, Tagged

SHIPPED_PARSER = Path(__file__).with_name("models") / "default.npz"
METHODS = {
    "biaffine": "biaffine.Biaffine",
    "next-first": "baselines.NextFirst",
    "next-last": "baselines.NextLast",
    "rules": "rules.Rules",
    "word": "statistical.WordModel",
    "ig": "statistical.GroupModel",
    "ig-final": "statistical.FinalGroupModel",
    "transition": "transition.Transition",
    "transformer": "transformer.Transformer",
}


def method_class(name: str) -> type[Method]:
    return find_method(name, METHODS, __package__)  # type: ignore[no-any-return]


@dataclass(frozen=True)
class Parser:
    name: str
    method: Method
    converts: bool = True  # UD relations come from the IG tree, even if there is a layer for them

    def parse(self, sentences: Sequence[Tagged]) -> list[list[Link]]:
        """Links between inflectional groups, or UD's if the model knows no others."""
        schemes = self.method.schemes
        return self.method.parse(sentences, "ig" if "ig" in schemes else "ud")

    def parse_ud(self, sentences: Sequence[Tagged]) -> list[list[Link]]:
        """UD relations between tokens."""
        schemes = self.method.schemes
        if "ud" in schemes and not (self.converts and "ig" in schemes):
            return self.method.parse(sentences, "ud")
        trees = zip(sentences, self.parse(sentences), strict=True)
        return [to_ud(links, sentence.analyses) for sentence, links in trees]

    def save(self, path: str | os.PathLike[str]) -> None:
        own, arrays = self.method.store()
        kind = getattr(self.method, "kind", "parser")
        write_archive(path, Archive(kind, {"method": self.name, "own": own}, arrays))

    @classmethod
    def load(cls, path: str | os.PathLike[str] | File | None = None) -> "Parser":
        archive = read_archive(path or SHIPPED_PARSER, "parser")
        with expecting_parts(path or SHIPPED_PARSER, "parser"):
            name = archive.meta["method"]
            return cls(name, method_class(name).restore(archive.meta["own"], archive.arrays))
