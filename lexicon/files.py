"""Root files: tables with a header, as a text editor or a spreadsheet saves them."""

import csv
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..errors import CekimError, error_at, suggestion
from ..text import fold, normalize, read_lines, to_ascii
from .entry import Entry

SHIPPED_ROOTS = Path(__file__).with_name("roots")
COLUMNS = ("root", "pos", "properties", "pronunciation", "stem", "standard")

_DELIMITERS = "\t;,|"
_FORMULA = ("=", "+", "-", "@", "#", "\t", "\r")  # and # would begin a comment


def read_entries(path: str | os.PathLike[str]) -> list[Entry]:
    """Rows above the header, empty rows, `#` comments and columns of other names are skipped."""
    lines = list(read_lines(path))
    if not any(line.strip() for line in lines):
        return []
    above, delimiter, header = find_header(path, lines)
    entries = []
    for number, cells in _rows(path, lines, above + 1, delimiter):
        if not any(cells) or _names(cells) == header:
            continue
        if any(cells[len(header) :]):
            raise error_at(path, number, f"more cells than the header's {len(header)} columns")
        row = dict.fromkeys(COLUMNS, "") | dict(zip(header, cells, strict=False))
        for column in ("root", "pos"):
            if not row[column]:
                raise error_at(path, number, f"the '{column}' cell is empty")
        if len(row["root"].split()) > 1:
            raise error_at(path, number, f"the root '{row['root']}' is more than one word")
        # A spreadsheet may change the case of names. The values after = keep theirs.
        if row["pos"].isupper() or row["pos"].islower():
            row["pos"] = _names([row["pos"]])[0].capitalize()
        named = re.findall(r"([^\s,;=]+)([^\s,;]*)", row["properties"])
        properties = tuple(_names([name])[0] + value for name, value in named)
        texts = {name: row[name] for name in COLUMNS if name != "properties"}
        entries.append(Entry(**texts, properties=properties, origin=f"{path}:{number}"))
    return entries


def format_entries(entries: Iterable[Entry]) -> str:
    """A root file's text: sorted, without repeats."""
    rows = [cells_of(entry).values() for entry in sorted(set(entries))]
    return "".join(format_row(row).rstrip("\t") + "\n" for row in [COLUMNS, *rows])


def cells_of(entry: Entry) -> dict[str, str]:
    cells = {name: getattr(entry, name) for name in COLUMNS}
    return cells | {"properties": " ".join(entry.properties)}


def format_row(cells: Iterable[str], delimiter: str = "\t") -> str:
    """An apostrophe keeps a spreadsheet from taking a cell as a formula. Reading removes it."""
    guarded = (f"'{cell}" if cell.startswith(_FORMULA) else cell for cell in cells)
    quoted = (
        '"' + cell.replace('"', '""') + '"'
        if not set(cell).isdisjoint(f'{delimiter}"\n\r')
        else cell
        for cell in guarded
    )
    return delimiter.join(quoted)


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(_FORMULA) else cell


def _names(cells: Iterable[str]) -> list[str]:
    return [to_ascii(fold(cell.strip().strip('"').strip())) for cell in cells]


def find_header(path: str | os.PathLike[str], lines: list[str]) -> tuple[int, str, list[str]]:
    for index, line in enumerate(lines):
        for delimiter in _DELIMITERS:
            names = _names(normalize(line).split(delimiter))
            if "root" in names and "pos" in names:
                _check_header(path, index + 1, names)
                return index, delimiter, names
    raise CekimError(f"{path}:1: no header row with the columns 'root' and 'pos'")


def _check_header(path: str | os.PathLike[str], number: int, names: list[str]) -> None:
    """A misspelt or repeated column would silently lose what stands in it."""
    for name in names:
        if name in COLUMNS and names.count(name) > 1:
            raise error_at(path, number, f"the column '{name}' appears twice")
        if name not in COLUMNS and name.startswith(("prop", "pron", "stem")):
            cause = f"unknown column '{name}'{suggestion(name, list(COLUMNS))}"
            raise error_at(path, number, cause)


def _rows(
    path: str | os.PathLike[str], lines: list[str], skip: int, delimiter: str
) -> Iterator[tuple[int, list[str]]]:
    body = ["" if line.lstrip(' "').startswith("#") else line for line in lines[skip:]]
    reader = csv.reader(body, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            yield skip + reader.line_num, [_unguarded(normalize(cell).strip()) for cell in cells]
    except csv.Error as error:
        raise error_at(path, skip + reader.line_num, f"not a table row: {error}") from None
