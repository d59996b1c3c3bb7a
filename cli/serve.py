"""`cekim serve`."""

from pathlib import Path
from typing import Any

import click

from . import options
from .main import say


@click.command()
@click.argument("file", type=options.PATH, required=False)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8765,
    show_default=True,
    help="0 takes any free port.",
)
@click.option(
    "--corpus",
    type=options.PATH,
    metavar="FILE",
    help="Save corrected sentences here; made if need be.",
)
@click.option(
    "--audit",
    multiple=True,
    type=options.PATH,
    metavar="TEXT",
    help="More text for the audit; may be repeated.",
)
@options.lexicon
@options.tagger
@options.parser
def serve(file: str | None, port: int, lexicon: tuple[str, ...], **given: Any) -> None:
    """Open the workbench as a local web page.

    Changes to roots go to FILE, or without it to the last --lexicon.

    \b
    Example:
      cekim serve my.tsv --corpus corrected.ig
    """
    from ..pipeline import load
    from ..workbench.server import LOOPBACK, open_server
    from ..workbench.session import Session

    *others, own = (*lexicon, file) if file or not lexicon else lexicon
    base = load(
        [each for each in others if each and each != own],
        given["tagger"],
        given["parser"],
        grammar=given["grammar"],
    )
    roots, corpus = (Path(name) if name else None for name in (own, given["corpus"]))
    session = Session(base, roots, given["grammar"], corpus, given["audit"])
    for warning in session.check():  # a bad file is refused now, not at the first request
        say(f"warning: {warning}")
    server = open_server(session, port)
    print(f"The workbench is at http://{LOOPBACK}:{server.port}/ (Ctrl-C stops it)", flush=True)
    server.serve_forever()
