"""The lines of a grammar's source files."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from ...errors import CekimError, error_at, suggestion
from ...text import normalize, read_lines


@dataclass(frozen=True)
class Line:
    path: Path
    number: int
    text: str

    @property
    def words(self) -> list[str]:
        return self.text.split()

    @property
    def keyword(self) -> str:
        return self.words[0]

    @property
    def rest(self) -> str:
        return self.text.removeprefix(self.keyword).strip()

    def fields(self, *names: str) -> list[str]:
        """What follows the keyword, cut at free-standing bars. A lone `-` is empty."""
        fields = [field.strip() for field in f"{self.rest} ".split(" | ")]
        if len(fields) != len(names):
            raise self.error(f"expected {self.keyword} {' | '.join(names)}")
        return ["" if field == "-" else field for field in fields]

    def error(self, cause: str) -> CekimError:
        return error_at(self.path, self.number, cause)

    def unknown(self, what: str, name: str, valid: Iterable[str]) -> CekimError:
        return self.error(f"unknown {what} '{name}'{suggestion(name, list(valid))}")


def source_lines(paths: Iterable[Path]) -> Iterator[Line]:
    """Every line that is neither empty nor a comment."""
    for path in paths:
        for number, raw in enumerate(read_lines(path), 1):
            text = " ".join(normalize(raw).split())
            if text and not text.startswith("#"):
                yield Line(path, number, text)


def files_in(grammar: Path, folder: str) -> list[Path]:
    found = sorted((grammar / folder).glob("*.txt"))
    if not found:
        raise CekimError(f"{grammar / folder}: no .txt files; is {grammar} a grammar folder?")
    return found


def source_hash(grammar: Path, root_files: Iterable[Path]) -> str:
    """Changes whenever the tables would; a comment or an example does not change it."""
    lines = source_lines([*sorted(grammar.rglob("*.txt")), *root_files])
    content = "\n".join(line.text for line in lines if line.keyword not in ("EXAMPLE", "SPOKEN"))
    return hashlib.sha256(content.encode()).hexdigest()
