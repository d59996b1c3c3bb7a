"""Putting some rows of a root file in the place of others, whatever the file's form."""

from collections.abc import Sequence
from pathlib import Path

from ..errors import CekimError
from ..storage import replacing
from . import delimited, workbooks
from .columns import USUAL_COLUMNS, Header
from .files import Row, read_sheets, table_content
from .sheets import Cells, Edit, Line, Sheet


def rewrite(path: Path, gone: Sequence[Row], new: Sequence[Row]) -> None:
    """Atomically. A new row on the line of one that goes takes its place."""
    _refuse_if_open(path)
    sheets = read_sheets(path) if path.exists() else []
    if not sheets or (workbooks.names_a_workbook(path) and not workbooks.is_workbook(path)):
        content = table_content(path, _whole_table(sheets, gone, new))
    elif workbooks.is_workbook(path):
        titles = [sheet.title for sheet in sheets]
        placed = [row if row.sheet in titles else row._replace(sheet=titles[0]) for row in new]
        edits = {
            sheet.title: _edit(sheet, *(_on(sheet, rows) for rows in (gone, placed)))
            for sheet in sheets
        }
        content = workbooks.edited(path, sheets, edits)
    else:
        content = delimited.edited(path, _edit(sheets[0], gone, new))
    with replacing(path) as stream:
        stream.write(content)


def _refuse_if_open(path: Path) -> None:
    """A spreadsheet would later save its own copy over the change. It marks what it has open."""
    real = path.resolve()
    for mark in (f"~${real.name}", f".~lock.{real.name}#"):  # Excel's, and LibreOffice's
        if real.with_name(mark).exists():
            raise CekimError(
                f"{path}: is open in a spreadsheet; close it there and try again "
                f"(if it is not, delete '{mark}')"
            )


def _on(sheet: Sheet, rows: Sequence[Row]) -> list[Row]:
    return [row for row in rows if row.sheet == sheet.title]


def _edit(sheet: Sheet, gone: Sequence[Row], new: Sequence[Row]) -> Edit:
    header = sheet.header
    for row in new:
        header = header.widened(row.entry)
    replaced: dict[int, Cells | None] = {row.line: None for row in gone}
    if header != sheet.header:
        replaced[sheet.header_line] = header.headings
    inserted = []
    for row in sorted(new, key=lambda row: row.line):
        if replaced.get(row.line, ()) is None:
            replaced[row.line] = _cells(header, row)
        else:
            inserted.append(Line(row.line, _cells(header, row)))
    return Edit(replaced, inserted)


def _cells(header: Header, row: Row) -> Cells:
    """The row as it was written, unless the columns have been moved since."""
    if row.headings and header.headings[: len(row.headings)] == row.headings:
        return row.cells
    old = dict(zip(row.headings, row.cells, strict=False))
    return header.cells(row.entry, [old.get(heading, "") for heading in header.headings])


def _whole_table(sheets: Sequence[Sheet], gone: Sequence[Row], new: Sequence[Row]) -> list[Cells]:
    """For a file that is made anew: a blank one, or text that has a workbook's name."""
    sheet = sheets[0] if sheets else Sheet("", Header.of(USUAL_COLUMNS), 1, [])
    edit = _edit(sheet, gone, new)
    lines = [Line(sheet.header_line, sheet.header.headings), *sheet.lines]
    kept = (edit.replaced.get(number, cells) for number, cells in lines)
    return [*(cells for cells in kept if cells), *(line.cells for line in edit.inserted)]
