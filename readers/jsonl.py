"""JSON Lines: an object a line. Its keys are the columns, and `a.b` is a key inside another."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import chain, tee
from typing import Any, BinaryIO, NamedTuple

from ..errors import error_at
from .columns import Sample, first_rows, text_column, unused_name
from .protocol import Opening, Record, Table, Values


class _Row(NamedTuple):
    number: int
    written: str
    cells: dict[str, str]


class JsonLines(Table):
    """Each line is written back as it was read, with one more key before its last brace."""

    suffixes = (".jsonl", ".ndjson")
    can_be_joined = True

    @classmethod
    def recognises(cls, opening: Opening) -> bool:
        """A first line that is an object. In a .json file, a second one too."""
        lines = re.split(r"\s*[\r\n]\s*", opening.text.strip(), maxsplit=2)[:2]
        if opening.suffix == ".json" and len(lines) < 2:
            return False
        return re.fullmatch(r'\{\s*"[^"]*"\s*:.*\}', lines[0]) is not None

    def records(self) -> Iterator[Record]:
        """The chosen value of each line. A missing key and null are empty."""
        _, key, rows = self._split()
        return self._records(rows, key)

    def extend(self, stream: BinaryIO, heading: str, values: Values, *, to_file: bool) -> None:
        """Always UTF-8, as JSON Lines must be."""
        names, key, rows = self._split()
        heading = unused_name(heading, names)
        ahead, behind = tee(rows)
        for row, value in zip(behind, values(self._records(ahead, key)), strict=True):
            if heading in row.cells:
                raise error_at(self.name, row.number, f"the key '{heading}' is there already")
            line = row.written if row.written.endswith(("\r", "\n")) else row.written + "\n"
            if not line.isspace():
                body, _, end = line.rpartition("}")
                pair = json.dumps({heading: value}, ensure_ascii=False)[1:-1]
                comma = "" if body.strip() == "{" else ", "
                line = body + comma + pair + "}" + end
            stream.write(line.encode("utf-8", "backslashreplace"))

    def _split(self) -> tuple[list[str], str, Iterator[_Row]]:
        """The keys of the first rows, the chosen one, and all the rows."""
        rows = (self._row(number, line) for number, line in enumerate(self.lines(), 1))
        first = first_rows(rows, lambda row: len(row.written))
        names = list(dict.fromkeys(name for row in first for name in row.cells))
        if not names:
            return [], self.reading.column or "", chain(first, rows)
        sample = Sample(0, names, [[row.cells.get(name, "") for name in names] for row in first])
        return names, names[text_column(self.name, sample, self.reading.column)], chain(first, rows)

    def _records(self, rows: Iterable[_Row], key: str) -> Iterator[Record]:
        records = (Record(row.cells.get(key, ""), {"row": row.number}) for row in rows)
        is_escaped = self.content.sample.isascii()  # as pandas writes it
        return self.checked(records) if is_escaped else records

    def _row(self, number: int, line: str) -> _Row:
        if line.isspace():
            return _Row(number, line, {})
        try:
            value = json.loads(line, parse_int=str, parse_float=str, strict=False)
            if isinstance(value, dict):
                return _Row(number, line, dict(_cells(value)))
            cause = "expected a JSON object, in braces"
        except json.JSONDecodeError as error:
            cause = f"not a line of JSON: {error.msg}, at character {error.colno}"
        except RecursionError:
            cause = "the JSON is nested too deeply"
        raise error_at(self.name, number, cause)


def _cells(value: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, inner in value.items():
        if isinstance(inner, dict) and inner:
            yield from _cells(inner, f"{prefix}{key}.")
        else:
            yield prefix + key, _text(inner)


def _text(value: object) -> str:
    """The items of a list, and the values of objects in it, are paragraphs."""
    if isinstance(value, list | dict):
        items = value.values() if isinstance(value, dict) else value
        return "\n\n".join(filter(None, map(_text, items)))
    return value if isinstance(value, str) else ""
