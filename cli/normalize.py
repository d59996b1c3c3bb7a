"""`cekim normalize`."""

from typing import Any

import click

from ..pipeline import load
from ..pipeline.jobs import Normalizing
from . import inputs, options
from .rewriting import rewrite

_HEADING = "normalized"


@click.command()
@inputs.text
@options.output
@options.lenient
@options.lexicon
@options.tagger
@inputs.jobs
def normalize(**given: Any) -> None:
    """Give text in standard spelling, or a table with a column of it.

    Case, spacing and punctuation stay as they are.

    \b
    Example:
      cekim normalize --text "cok begendim, yine alicam"
    """
    pipeline = load(given["lexicon"], given["tagger"], grammar=given["grammar"])
    rewrite(Normalizing(pipeline, given["lenient"]), _HEADING, given)
