"""Root files as text. An edit keeps comments, delimiter, line ends and encoding."""

import codecs
import csv
import gzip
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ..errors import CekimError, error_at
from ..text import read_lines
from ..text.charsets import detect_encoding
from .columns import Header
from .sheets import Edit, Line, Sheet

_DELIMITERS = "\t;,|"
_FORMULA = ("=", "+", "-", "@", "#", "\t", "\r")  # and # would begin a comment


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


def unguarded(cell: str) -> str:
    """The cell without the apostrophe that `format_row` put before it."""
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(_FORMULA) else cell


def read_sheets(path: str | os.PathLike[str]) -> list[Sheet]:
    """The file's one table, or none if the file is blank."""
    lines = list(read_lines(path))
    if not any(line.strip() for line in lines):
        return []
    number, delimiter, header = _find_header(path, lines)
    return [Sheet("", header, number, [row for row, _ in _rows(path, lines, number, delimiter)])]


def edited(path: Path, edit: Edit) -> bytes:
    """The content of a file that has a table, after the edit."""
    lines = list(read_lines(path))
    above, delimiter, _ = _find_header(path, lines)
    line_end = lines[above - 1][len(lines[above - 1].rstrip("\r\n")) :] or "\n"
    if not lines[-1].endswith(("\r", "\n")):
        lines[-1] += line_end
    # A row with a cell of several lines becomes one piece, so that nothing can come between.
    pieces = dict(enumerate(lines, 1))
    for row, last in _rows(path, lines, above, delimiter):
        pieces[row.number] += "".join(map(pieces.pop, range(row.number + 1, last + 1)))
    for number, cells in edit.replaced.items():
        pieces[number] = "" if cells is None else format_row(cells, delimiter) + line_end
    result = list(filter(None, pieces.values()))
    for number, cells in edit.inserted:
        result.insert(max(number - 1, above), format_row(cells, delimiter) + line_end)
    return encoded_like(path, "".join(result))


def encoded_like(path: Path, text: str) -> bytes:
    """The text in the encoding that the file has now, and gzipped if that is."""
    old = path.read_bytes()
    zipped = old.startswith(b"\x1f\x8b")
    old = gzip.decompress(old) if zipped else old
    encoding = "utf-8-sig" if old.startswith(codecs.BOM_UTF8) else detect_encoding(str(path), old)
    try:
        content = text.encode(encoding)
    except UnicodeEncodeError:  # a letter that the old code page lacks; Excel reads this too
        content = text.encode("utf-8-sig", "replace")
    return gzip.compress(content) if zipped else content


def _find_header(path: str | os.PathLike[str], lines: Sequence[str]) -> tuple[int, str, Header]:
    for number, line in enumerate(lines, 1):
        for delimiter in filter(line.__contains__, _DELIMITERS):
            header = Header.of([cell.strip().strip('"') for cell in line.split(delimiter)])
            if header.is_complete:
                return number, delimiter, header
    raise no_header(path)


def no_header(path: str | os.PathLike[str]) -> CekimError:
    """The error for a file that is no root file."""
    return error_at(path, 1, "no header row with the columns 'root' and 'pos' (or 'kök' and 'tür')")


def _rows(
    path: str | os.PathLike[str], lines: Sequence[str], skip: int, delimiter: str
) -> Iterator[tuple[Line, int]]:
    """Each row under the header, with the number of its last line. A comment is an empty row."""
    body = ["" if line.lstrip(' "').startswith("#") else line for line in lines[skip:]]
    reader = csv.reader(body, delimiter=delimiter, skipinitialspace=True, strict=True)
    last = skip
    try:
        for cells in reader:
            first, last = last + 1, skip + reader.line_num
            yield Line(first, tuple(map(unguarded, cells))), last
    except csv.Error as error:
        raise error_at(path, skip + reader.line_num, f"not a table row: {error}") from None
