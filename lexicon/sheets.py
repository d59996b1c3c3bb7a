"""A table of roots as plain values, whether it is a text file or a sheet of a workbook."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .columns import Header

Cells = tuple[str, ...]


class Line(NamedTuple):
    """A row's cells as they are written. Lines count from 1."""

    number: int
    cells: Cells


class Sheet(NamedTuple):
    """A header and the rows under it."""

    title: str  # empty for a text file
    header: Header
    header_line: int
    lines: Sequence[Line]


class Edit(NamedTuple):
    """What to do to a sheet. All else in the file stays as it is."""

    replaced: Mapping[int, Cells | None]  # by line; None deletes the row
    inserted: Sequence[Line]  # at the line that each is to have; past the end, it is appended
