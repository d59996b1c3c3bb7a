"""`cekim analyze`, `tag`, `parse` and `generate`."""

import sys
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

import click

from ..errors import CekimError
from ..pipeline import load
from ..pipeline.chunks import INPUTS, Chunk, chunks_of
from ..pipeline.formats import FORMATS
from ..pipeline.jobs import Job, Result, run_job
from ..text import read_lines
from ..text.decoding import warn_if_misread
from . import options
from .main import say

_reading = options.several(
    click.argument("files", nargs=-1, metavar="[FILE]..."),
    click.option("--text", help="Take this text, not files or standard input."),
    click.option(
        "--input",
        "kind",
        type=click.Choice(INPUTS),
        default="text",
        help="lines: a sentence a line; words: a token a line.",
    ),
    options.encoding,
    options.output,
    options.lexicon,
    click.option(
        "--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Use N processes."
    ),
)
_annotating = options.several(
    _reading,
    click.option(
        "--format",
        type=click.Choice(list(FORMATS)),
        default="table",
        help="conllu: UD words; ig: a row for each inflectional group.",
    ),
    options.tagger,
    options.parser,
    click.option(
        "--scheduler", metavar="ADDRESS", help="Run on a Dask cluster; -o names a folder."
    ),
)


@click.command()
@_reading
@click.option(
    "--format",
    type=click.Choice([name for name, each in FORMATS.items() if each.lists_analyses]),
    default="table",
)
@click.option("--guess", is_flag=True, help="Guess at unknown words and names.")
@click.option("--lenient", is_flag=True, help="Also read ASCII spellings and spoken forms.")
@click.option("--gloss", is_flag=True, help="Explain the tags in plain language.")
@click.option("--pronounce", is_flag=True, help="Give SAMPA, with syllables and stress.")
def analyze(guess: bool, lenient: bool, gloss: bool, pronounce: bool, **given: Any) -> None:
    """List every analysis of each word.

    \b
    Example:
      cekim analyze --gloss --text "elmasında"
    """
    pipeline = load(given["lexicon"], grammar=given["grammar"])
    _run(
        Job(pipeline, "analyze", given["kind"], given["format"], guess, lenient, gloss, pronounce),
        given,
    )


@click.command()
@_annotating
def tag(**given: Any) -> None:
    """Choose each word's analysis in its context.

    \b
    Example:
      cekim tag --text "Yüz kişi denizde yüzdü."
    """
    _annotate("tag", given)


@click.command()
@_annotating
def parse(**given: Any) -> None:
    """Tag, and link the words of each sentence into a tree.

    \b
    Example:
      cekim parse --format conllu --text "Küçük odadayım."
    """
    _annotate("parse", given)


@click.command()
@click.argument("analyses", nargs=-1, metavar="[ANALYSIS]...")
@click.option("--guess", is_flag=True, help="Take an unknown root as regular.")
@options.lexicon
def generate(
    analyses: tuple[str, ...], guess: bool, lexicon: tuple[str, ...], grammar: str | None
) -> None:
    """Spell analyses, given here or on standard input.

    \b
    Example:
      cekim generate kitap+Noun+A3sg+P1sg+Dat
    """
    pipeline = load(lexicon, grammar=grammar)
    failed = False
    for analysis in analyses or filter(None, map(str.strip, read_lines(sys.stdin.buffer))):
        if forms := pipeline.generate(analysis, guess):
            print("\n".join(forms))
        else:
            say(f"{analysis}: no such word; the root is unknown, or the tags do not fit it")
            failed = True
    if failed:
        sys.exit(1)


def _annotate(command: str, given: dict[str, Any]) -> None:
    pipeline = load(given["lexicon"], given["tagger"], given["parser"], grammar=given["grammar"])
    job = Job(pipeline, command, given["kind"], given["format"])
    if not given["scheduler"]:
        _run(job, given)
    elif not given["files"] or not given["output"] or given["text"] is not None:
        raise click.UsageError("--scheduler needs input files, and a folder as -o")
    else:
        from ..pipeline.cluster import run_on_cluster

        say(run_on_cluster(job, _chunks(given), given["scheduler"], Path(given["output"])))


def _chunks(given: dict[str, Any]) -> Iterator[Chunk]:
    if given["text"] is not None:
        if given["files"]:
            raise click.UsageError("give files or --text, not both")
        warn_if_misread(given["text"], "--text")
        yield Chunk("--text", 1, given["text"], 0, 0)
        return
    for name in given["files"]:
        if name != "-" and not Path(name).exists():
            hint = "; to give the text itself, use --text" if not Path(name).suffix else ""
            raise CekimError(f"{name}: no such file{hint}")
    for number, name in enumerate(given["files"] or ["-"], 1):
        lines = read_lines(sys.stdin.buffer if name == "-" else name, given["encoding"])
        yield from chunks_of("<stdin>" if name == "-" else name, number, lines, given["kind"])


def _run(job: Job, given: dict[str, Any]) -> None:
    chunks: Iterable[Chunk] = _chunks(given)
    if not FORMATS[job.format].streams:
        chunks = list(islice(chunks, 2))
        if len(chunks) > 1:
            raise CekimError(f"--format {job.format} makes one picture, of one short input")
    said = set()
    with options.opened(given["output"]) as stream:
        for result in _with_progress(run_job(job, chunks, given["jobs"]), stream.isatty()):
            for message in result.warnings:
                if message not in said:
                    said.add(message)
                    say(f"warning: {message}")
            stream.write(result.text.encode("utf-8", "backslashreplace"))


def _with_progress(results: Iterator[Result], on_screen: bool) -> Iterator[Result]:
    """A bar from the second chunk on, unless it would mix with the results."""
    yield from islice(results, 1)
    second = list(islice(results, 1))
    if second:
        from tqdm import tqdm

        with tqdm(unit=" characters", unit_scale=True, disable=on_screen or None) as bar:
            for result in chain(second, results):
                bar.update(result.characters)
                yield result
