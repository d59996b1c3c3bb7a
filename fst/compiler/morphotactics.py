"""Reading the continuation classes."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..lookup.phonology import symbols_of
from .sources import Line, files_in, source_lines

END = "End"
FLAGS = (
    "headword",
    "inflection",
    "joined",
    "listed",
    "named",
    "spoken",
    "variant",
    "weak",
    "ends-weak",
    "strong",
)

_TAGS = re.compile(r"(\+[A-Z][A-Za-z0-9]+|\^DB(?=\+))*")
_ROW = re.compile(r"(\S+) (\S+) ([^][]+?)(?: \[([^][]*)\])?")


class Suffix(NamedTuple):
    tags: str
    lexical: str
    flags: tuple[str, ...] = ()


@dataclass(frozen=True)
class Row:
    """A suffix, and the classes that may follow it."""

    line: Line
    suffix: Suffix
    following: tuple[str, ...]


@dataclass(frozen=True)
class Morphotactics:
    starts: list[Row] = field(default_factory=list)
    classes: dict[str, list[Row]] = field(default_factory=dict)
    examples: list[Line] = field(default_factory=list)

    def rows(self) -> list[Row]:
        return [*self.starts, *(row for rows in self.classes.values() for row in rows)]


def read_morphotactics(grammar: Path, symbols: set[str]) -> Morphotactics:
    found = Morphotactics()
    current, opened_in = "", None
    for line in source_lines(files_in(grammar, "morphotactics")):
        if line.keyword == "START":
            _, _, tags, following = line.fields("part of speech", "properties", "tags", "classes")
            found.starts.append(Row(line, Suffix(tags, ""), tuple(following.split())))
        elif line.keyword == "CLASS":
            current, opened_in = line.rest, line.path
            if current in found.classes or current == END:
                raise line.error(f"the class '{current}' is already defined")
            found.classes[current] = []
        elif line.keyword in ("EXAMPLE", "SPOKEN"):
            if len(line.words) != 3:
                raise line.error(f"expected {line.keyword}, a word, and its result")
            found.examples.append(line)
        elif line.keyword[0] in "+^-" and opened_in == line.path:
            found.classes[current].append(_row(line))
        else:
            raise line.unknown("keyword", line.keyword, ["START", "CLASS", "EXAMPLE", "SPOKEN"])
    for row in found.rows():
        _check(row, found, symbols)
    return found


def _row(line: Line) -> Row:
    parts = _ROW.fullmatch(line.text)
    if not parts:
        raise line.error("expected tags, a suffix, the classes that follow, and [flags] if any")
    tags, lexical = ("" if part == "-" else part for part in parts.group(1, 2))
    suffix = Suffix(tags, lexical, tuple((parts[4] or "").split()))
    return Row(line, suffix, tuple(parts[3].split()))


def _check(row: Row, found: Morphotactics, symbols: set[str]) -> None:
    if not _TAGS.fullmatch(row.suffix.tags):
        raise row.line.error(f"'{row.suffix.tags}' is not a string of tags such as ^DB+Adj+With")
    for what, used, valid in (
        ("class", row.following, [*found.classes, END]),
        ("flag", row.suffix.flags, FLAGS),
        ("symbol", symbols_of(row.suffix.lexical), sorted(symbols)),
    ):
        for name in used:
            if name not in valid:
                raise row.line.unknown(what, name, valid)
