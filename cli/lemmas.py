"""`cekim lemmatize` and `cekim count`."""

import os
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any, BinaryIO

import click

from ..errors import CekimError
from ..pipeline import Pipeline, load
from ..pipeline.chunks import Chunk, chunks_of
from ..pipeline.formats.escaping import escaped
from ..pipeline.lemma_jobs import Counting, Lemmatizing
from ..pipeline.terms import Selection
from ..pipeline.workers import workers_for
from ..readers import Input, Reader, Record, Table
from ..readers.columns import as_text
from ..readers.delimited import text_cell
from ..readers.kinds import suffix_of
from ..readers.workbook import Workbook
from ..text import read_lines
from . import inputs, options

_HEADING = "lemmas"
_COUNT_HEADINGS = ("lemma", "pos", "count")

Opened = tuple[Input, Reader, Chunk]
Lemmas = Callable[[Iterable[Chunk]], Iterator[tuple[Chunk, list[str]]]]

_options = options.several(
    inputs.text,
    options.output,
    click.option(
        "--pos",
        multiple=True,
        metavar="TAGS",
        help="Keep only these parts of speech, such as Noun,Adj.",
    ),
    click.option("--drop-stop-words", is_flag=True, help="Leave out ve, bir, için and the like."),
    click.option(
        "--stop-words",
        type=options.PATH,
        metavar="FILE",
        help="Leave out your own words instead; the file has one a line.",
    ),
    click.option("--negation", is_flag=True, help="Mark negation: beğen_NEG for beğenmedim."),
    click.option("--headwords", is_flag=True, help="Give dictionary forms: beğenmek, not beğen."),
    click.option("--keep-case", is_flag=True, help="Keep the capitals of names."),
    options.lexicon,
    options.tagger,
    inputs.jobs,
    click.option("--scheduler", metavar="ADDRESS", help="Run on a Dask cluster."),
)


@click.command()
@_options
def lemmatize(**given: Any) -> None:
    """Give a line of lemmas for each line, or a table with a column of them.

    If -o names a folder, each input gets a file there.

    \b
    Example:
      cekim lemmatize reviews.xlsx --column yorum -o lemmas.xlsx
    """
    files, output = inputs.files(given), given["output"]
    is_folder = bool(output) and (output.endswith(("/", os.sep)) or Path(output).is_dir())
    with (
        workers_for(Lemmatizing(*_models(given)), given["jobs"], given["scheduler"]) as workers,
        inputs.Progress(is_hidden=not output and sys.stdout.isatty()) as progress,
    ):

        def lemmas(chunks: Iterable[Chunk]) -> Iterator[tuple[Chunk, list[str]]]:
            return progress.of(workers.map(chunks))

        if is_folder:
            _to_folder(inputs.readers(given, files), lemmas, Path(output), files)
        else:
            _to_file(inputs.readers(given, files), lemmas, output, is_shared=len(files) > 1)


@click.command()
@_options
def count(**given: Any) -> None:
    """Count lemmas: lemma, part of speech and count, the commonest first.

    If -o ends in .csv or .xlsx, the result is such a table, with a header.

    \b
    Example:
      cekim count reviews.csv --column yorum --drop-stop-words
    """
    chunks, counts = inputs.chunks(given), Counter[tuple[str, str]]()
    with options.opened(given["output"]) as stream:
        with (
            workers_for(Counting(*_models(given)), given["jobs"], given["scheduler"]) as workers,
            inputs.Progress(is_hidden=False) as progress,
        ):
            for _, own in progress.of(workers.map(chunks)):
                counts.update(own)
        rows = [(escaped(lemma), pos, number) for (lemma, pos), number in counts.items()]
        rows.sort(key=lambda row: (-row[2], row))
        _write_counts(stream, rows, suffix_of(given["output"] or ""))


def _models(given: inputs.Given) -> tuple[Pipeline, Selection]:
    stop_words = given["drop_stop_words"]
    if given["stop_words"]:
        lines = (line for line in read_lines(given["stop_words"]) if not line.startswith("#"))
        stop_words = [word.strip(",;") for line in lines for word in line.split()]
    pos = [name for names in given["pos"] for name in names.replace(",", " ").split()]
    selection = Selection(
        pos or None, stop_words, given["negation"], given["headwords"], given["keep_case"]
    )
    return load(given["lexicon"], given["tagger"], grammar=given["grammar"]), selection


def _to_folder(readers: Iterable[Opened], lemmas: Lemmas, folder: Path, files: list[Input]) -> None:
    """A table keeps its name. Anything else becomes lines, so its name gains `.txt`."""
    read = {Path(each.name).resolve() for each in files}
    written: set[Path] = set()
    for each, reader, empty in readers:
        if not isinstance(each.source, str):
            raise CekimError(f"{folder}: is a folder, and {each.name} has no name to go by")
        name = Path(each.name).relative_to(each.folder or Path(each.name).parent)
        keeps_name = isinstance(reader, Table) or suffix_of(each.name) == ".txt"
        target = folder / (name if keeps_name else f"{name}.txt")
        if target.resolve() in read:
            raise CekimError(f"{target}: is an input too, and would be lost; give another folder")
        if target in written:
            raise CekimError(f"{target}: two inputs would be written here; rename {each.name}")
        written.add(target)
        target.parent.mkdir(parents=True, exist_ok=True)
        _to_file([(each, reader, empty)], lemmas, str(target), is_shared=False)


def _to_file(readers: Iterable[Opened], lemmas: Lemmas, path: str | None, is_shared: bool) -> None:
    """Files that are not tables go to the workers together, so that small ones keep them busy."""
    with options.opened(path) as stream:
        for is_table, alike in groupby(readers, lambda each: isinstance(each[1], Table)):
            if not is_table:
                _check_output(None, path, is_shared)
                chunks = (
                    c for _, reader, empty in alike for c in chunks_of(empty, reader.records())
                )
                _write_lines(stream, lemmas(chunks))
                continue
            for _, table, empty in alike:
                assert isinstance(table, Table)
                _check_output(table, path, is_shared)
                values = partial(_values, lemmas, empty)
                table.extend(stream, _HEADING, values, to_file=path not in (None, "-"))


def _values(lemmas: Lemmas, empty: Chunk, records: Iterator[Record]) -> Iterator[str]:
    return (value for _, values in lemmas(chunks_of(empty, records)) for value in values)


def _check_output(table: Table | None, path: str | None, is_shared: bool) -> None:
    """The result has the input's format. Under another's name it would be a broken file."""
    suffix = suffix_of(path or "")
    if table and is_shared and not table.can_be_joined:
        raise CekimError(f"{table.name}: a table needs a file of its own; give -o FOLDER/")
    if table and table.is_binary:
        if path is None or suffix in (".csv", ".tsv", ".txt", ".jsonl"):
            raise CekimError(f"{table.name}: the result is a workbook too; give -o FILE.xlsx")
    elif suffix in Workbook.suffixes:
        raise CekimError(f"{path}: the result has the input's format, and that is not a workbook")


def _write_lines(stream: BinaryIO, results: Iterable[tuple[Chunk, list[str]]]) -> None:
    is_open = False  # whether lemmas stand on a line that the next record goes on with
    for chunk, values in results:
        for record, value in zip(chunk.records, values, strict=True):
            space = " " if is_open and value[:1] not in ("", "\n") else ""
            is_open = record.ends_midline and (not value.endswith("\n") if value else is_open)
            line_end = "" if record.ends_midline else "\n"
            stream.write((space + value + line_end).encode())


def _write_counts(stream: BinaryIO, rows: list[tuple[str, str, int]], suffix: str) -> None:
    if suffix == ".xlsx":
        from openpyxl import Workbook as NewWorkbook
        from openpyxl.cell import WriteOnlyCell

        book = NewWorkbook(write_only=True)
        sheet = book.create_sheet(_HEADING)
        for lemma, *rest in [_COUNT_HEADINGS, *rows]:
            cell = WriteOnlyCell(sheet, lemma)
            cell.data_type = "s"  # openpyxl would make a formula of what begins with =
            sheet.append([cell, *rest])
        book.save(stream)
    elif suffix == ".csv":
        lines = (f"{text_cell(lemma)},{pos},{n}\n" for lemma, pos, n in [_COUNT_HEADINGS, *rows])
        stream.write("".join(lines).encode("utf-8-sig"))
    else:
        stream.writelines(f"{as_text(lemma)}\t{pos}\t{n}\n".encode() for lemma, pos, n in rows)
