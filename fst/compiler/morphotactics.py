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

_KEYWORDS = ("START", "CLASS", "EXTEND", "TAG", "EXAMPLE", "SPOKEN")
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
    """All that the files of the `morphotactics` folder say."""

    starts: list[Row] = field(default_factory=list)
    classes: dict[str, list[Row]] = field(default_factory=dict)
    examples: list[Line] = field(default_factory=list)
    openings: dict[str, Line] = field(default_factory=dict)  # the CLASS line of each class
    tags: dict[str, str] = field(default_factory=dict)  # the meanings of the grammar's own tags

    def rows(self) -> list[Row]:
        """Those of the START lines too."""
        return [*self.starts, *(row for rows in self.classes.values() for row in rows)]


def read_morphotactics(grammar: Path, symbols: set[str]) -> Morphotactics:
    """A class may be extended in any file, whether that sorts before or after its own."""
    found = Morphotactics()
    extensions: list[tuple[Line, list[Row]]] = []
    current: list[Row] = []
    opened_in = None
    for line in source_lines(files_in(grammar, "morphotactics")):
        if line.keyword == "START":
            _, _, tags, following = line.fields("part of speech", "properties", "tags", "classes")
            found.starts.append(Row(line, Suffix(tags, ""), tuple(following.split())))
        elif line.keyword == "CLASS":
            if (name := line.rest) in found.classes or name == END:
                hint = f"; to add rows to it, write EXTEND {name}" * (name != END)
                raise line.error(f"the class '{name}' is already defined{hint}")
            current, opened_in = [], line.path
            found.classes[name], found.openings[name] = current, line
        elif line.keyword == "EXTEND":
            current, opened_in = [], line.path
            extensions.append((line, current))
        elif line.keyword == "TAG":
            name, meaning = line.fields("name", "meaning")
            found.tags[name.removeprefix("+")] = meaning
        elif line.keyword in ("EXAMPLE", "SPOKEN"):
            if len(line.words) != 3:
                raise line.error(f"expected {line.keyword}, a word, and its result")
            found.examples.append(line)
        elif line.keyword[0] in "+^-" and opened_in == line.path:
            current.append(_row(line))
        else:
            raise line.unknown("keyword", line.keyword, _KEYWORDS)
    for line, rows in extensions:
        if line.rest not in found.classes:
            raise line.unknown("class", line.rest, found.classes)
        found.classes[line.rest] += rows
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
