"""Time and memory of `cekim lemmatize` on each kind of file, at a usual size and at ten times it.

Usage: scaling.py DATA [ROWS]. Prints a table for docs/files.md.
"""

import csv
import gzip
import html
import json
import lzma
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from itertools import cycle, islice
from pathlib import Path

import openpyxl

Rows = Iterable[tuple[int, str]]

_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def _joined(template: str, escape: Callable[[str], str] = str) -> Callable[[Path, Rows], None]:
    def write(path: Path, rows: Rows) -> None:
        with (gzip.open if path.suffix == ".gz" else open)(path, "wt", encoding="utf-8") as file:
            file.writelines(template.format(number, escape(text)) for number, text in rows)

    return write


def _csv(path: Path, rows: Rows) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "yorum"), *rows])


def _xlsx(path: Path, rows: Rows) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(("id", "yorum"))
    for number, text in rows:
        sheet.append((number, f"{number} {text}"))  # distinct, as real cells are
    book.save(path)


def _docx(path: Path, rows: Rows) -> None:
    body = "".join(f"<p><r><t>{html.escape(text)}</t></r></p>" for _, text in rows)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f'<document xmlns="{_WORD}">{body}</document>')


WRITERS = {
    "lines.txt": _joined("{1}\n"),
    "one-line.txt.gz": _joined("{1} "),
    "table.csv": _csv,
    "table.jsonl": _joined('{{"id": {0}, "yorum": {1}}}\n', json.dumps),
    "table.xlsx": _xlsx,
    "page.html": _joined("<p>{1}</p>\n", html.escape),
    "film.srt": _joined("{0}\n00:00:01,000 --> 00:00:02,000\n{1}\n\n"),
    "document.docx": _docx,
}


def measure(path: Path) -> tuple[float, float]:
    """CPU seconds and peak megabytes of the whole process."""
    output = path.with_name(f"lemmas{'.xlsx' if path.suffix == '.xlsx' else ''}")
    command = [sys.executable, "-P", "-m", "cekim", "lemmatize", str(path), "-o", str(output)]
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(data: Path, size: int) -> None:
    """The same sentences come round again, so that the vocabulary does not grow with the file."""
    with lzma.open(next(data.glob("raw/setimes*")), "rt", encoding="utf-8") as file:
        sentences = [line.strip() for line in islice(file, size)]
    print(f"| file | seconds, {size:,} rows | ten times | MB, {size:,} rows | ten times |")
    print("| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as pool:
        for name in WRITERS:
            path, figures = Path(folder, name), []
            for count in (size, 10 * size):
                # A child's peak starts from its parent's, so another process makes the files.
                pool.submit(_write, path, sentences, count).result()
                figures.append(measure(path))
            (time, memory), (more_time, more_memory) = figures
            print(f"| `{name}` | {time:.1f} | {more_time:.1f} | {memory:.0f} | {more_memory:.0f} |")


def _write(path: Path, sentences: list[str], count: int) -> None:
    WRITERS[path.name](path, enumerate(islice(cycle(sentences), count), 1))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 5000)
