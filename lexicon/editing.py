"""Changing a user's root file. Its comments, order, delimiter, line ends and encoding stay."""

import codecs
import gzip
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import CekimError
from ..storage import replacing
from ..text import read_lines
from ..text.decoding import detect_encoding
from .entry import Entry
from .files import COLUMNS, cells_of, find_header, format_row, read_entries


def add_entry(path: Path, entry: Entry) -> bool:
    """False if the file has this entry already. A missing file is made."""
    with _locked(path):
        lines = list(read_lines(path)) if path.exists() else []
        if not any(line.strip() for line in lines):
            lines = [format_row(COLUMNS) + "\n"]
        elif _same(entry) in map(_same, read_entries(path)):
            return False
        above, delimiter, header = find_header(path, lines)
        names = lines[above].rstrip("\r\n")
        line_end = lines[above][len(names) :] or "\n"
        cells = cells_of(entry)
        missing = [name for name, value in cells.items() if value and name not in header]
        lines[above] = delimiter.join([names, *missing]) + line_end
        if not lines[-1].endswith(("\r", "\n")):
            lines[-1] += line_end
        lines.append(
            format_row((cells.get(name, "") for name in (*header, *missing)), delimiter) + line_end
        )
        _write(path, lines)
    return True


def remove_entries(path: Path, root: str, pos: str | None) -> list[Entry]:
    with _locked(path):
        gone = [e for e in read_entries(path) if e.root == root and pos in (None, e.pos)]
        if gone:
            lines = list(read_lines(path))
            for entry in reversed(gone):
                first = last = int(entry.origin.rpartition(":")[2]) - 1
                while (
                    first and "".join(lines[first : last + 1]).count('"') % 2
                ):  # a cell of several lines
                    first -= 1
                del lines[first or last : last + 1]
            _write(path, lines)
    return gone


def _same(entry: Entry) -> tuple[object, ...]:
    return (*(cells_of(entry) | {"properties": sorted(entry.properties)}).values(),)


def _write(path: Path, lines: list[str]) -> None:
    old = path.read_bytes() if path.exists() else b""
    zipped = old.startswith(b"\x1f\x8b")
    old = gzip.decompress(old) if zipped else old
    encoding = "utf-8-sig" if old.startswith(codecs.BOM_UTF8) else detect_encoding(str(path), old)
    try:
        content = "".join(lines).encode(encoding)
    except UnicodeEncodeError:  # a letter that the old code page lacks; Excel reads this too
        content = "".join(lines).encode("utf-8-sig", "replace")
    with replacing(path) as stream:
        stream.write(gzip.compress(content) if zipped else content)


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """Two writers at once would lose a row. The folder is locked, as the file gets replaced."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    try:
        folder = os.open(path.resolve().parent, os.O_RDONLY)
    except OSError as error:
        raise CekimError(f"{path}: cannot write: {error.strerror}") from None
    try:
        fcntl.flock(folder, fcntl.LOCK_EX)
        yield
    finally:
        os.close(folder)
