"""`cekim analyze`, `tag`, `parse` and `generate`."""

import sys
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import Any

import click

from ..errors import CekimError
from ..formats.writers import FORMATS
from ..pipeline import load
from ..pipeline.chunks import Chunk, with_ends, with_starts
from ..pipeline.jobs import Annotating
from ..pipeline.processes import workers_for
from ..text import read_lines
from . import inputs, options
from .main import say

_WORDS_BESIDE_A_PARSER = 16_000  # each of many workers then stays small, for little loss of speed

_reading = options.several(inputs.text, options.output, options.lexicon, inputs.jobs)
_annotating = options.several(
    _reading,
    click.option(
        "--format",
        type=click.Choice(list(FORMATS)),
        default="table",
        help="conllu: UD words; ig: a row for each inflectional group; "
        "gloss, gb4e: interlinear examples; vertical: for CWB and NoSketch Engine.",
    ),
    options.lenient,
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
@click.option("--pronounce", is_flag=True, help="Give SAMPA and IPA, with syllables and stress.")
def analyze(guess: bool, lenient: bool, gloss: bool, pronounce: bool, **given: Any) -> None:
    """List every analysis of each word.

    \b
    Example:
      cekim analyze --gloss --text "elmasında"
    """
    pipeline = load(given["lexicon"], grammar=given["grammar"])
    _run(Annotating(pipeline, "analyze", given["format"], guess, lenient, gloss, pronounce), given)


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
    lines = read_lines(sys.stdin.buffer, flush=sys.stdout.flush)
    for analysis in analyses or filter(None, map(str.strip, lines)):
        if forms := pipeline.generate(analysis, guess):
            print("\n".join(forms))
        else:
            say(f"{analysis}: no such word; the root is unknown, or the tags do not fit it")
            failed = True
    if failed:
        sys.exit(1)


def _annotate(command: str, given: dict[str, Any]) -> None:
    pipeline = load(given["lexicon"], given["tagger"], given["parser"], grammar=given["grammar"])
    if command == "parse":
        pipeline.engine = pipeline.engine.keeping(_WORDS_BESIDE_A_PARSER)
    job = Annotating(pipeline, command, given["format"], lenient=given["lenient"])
    if not given["scheduler"]:
        _run(job, given)
    elif not given["files"] or not given["output"] or given["text"] is not None:
        raise click.UsageError("--scheduler needs input files, and a folder as -o")
    else:
        _run_on_cluster(job, given)


def _run(job: Annotating, given: dict[str, Any]) -> None:
    chunks = _marked(inputs.chunks(given, answers=FORMATS[job.format].streams), job)
    if not FORMATS[job.format].streams:
        chunks = list(islice(chunks, 2))
        if len(chunks) > 1:
            raise CekimError(f"--format {job.format} makes one picture, of one short input")
    with (
        options.opened(given["output"]) as stream,
        workers_for(job, given["jobs"]) as workers,
        inputs.Progress(is_hidden=stream.isatty()) as progress,
    ):
        for _, text in progress.of(workers.map(chunks)):
            stream.write(text.encode("utf-8", "backslashreplace"))


def _marked(chunks: Iterable[Chunk], job: Annotating) -> Iterable[Chunk]:
    """With the bounds of documents. Only a format that closes them waits to see an end."""
    return with_ends(with_starts(chunks)) if FORMATS[job.format].closes else with_starts(chunks)


def _run_on_cluster(job: Annotating, given: dict[str, Any]) -> None:
    from ..pipeline.shards import Shards

    chunks, shards = _marked(inputs.chunks(given), job), Shards(Path(given["output"]), job)
    with (
        workers_for(job, scheduler=given["scheduler"]) as workers,
        inputs.Progress(is_hidden=False) as progress,
    ):
        for chunk, text in progress.of(workers.map(shards.unfinished(chunks))):
            shards.write(chunk, text)
    say(shards.close())
