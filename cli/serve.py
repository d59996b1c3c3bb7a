"""`cekim serve`."""

from pathlib import Path
from typing import Any

import click

from . import options


@click.command()
@click.argument("file", type=options.PATH, required=False)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8765,
    show_default=True,
    help="0 takes any free port.",
)
@options.lexicon
@options.tagger
@options.parser
def serve(file: str | None, port: int, lexicon: tuple[str, ...], **given: Any) -> None:
    """Open the workbench as a local web page.

    New roots go to FILE, or without it to the last --lexicon. No other file is written.

    \b
    Example:
      cekim serve my.tsv
    """
    from ..pipeline import load
    from ..workbench.server import LOOPBACK, Session, open_server

    *others, own = (*lexicon, file) if file or not lexicon else lexicon
    base = load(
        [each for each in others if each and each != own],
        given["tagger"],
        given["parser"],
        grammar=given["grammar"],
    )
    session = Session(base, Path(own) if own else None, given["grammar"])
    session.current()  # a bad file is refused now, not at the first request
    server = open_server(session, port)
    print(f"The workbench is at http://{LOOPBACK}:{server.port}/ (Ctrl-C stops it)", flush=True)
    server.serve_forever()
