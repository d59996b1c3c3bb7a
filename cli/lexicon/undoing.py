"""`cekim lexicon history`, `undo` and `restore`."""

from pathlib import Path

import click

from ...errors import CekimError
from ...lexicon import editing
from ...lexicon.history import read_history, standing
from .. import options
from .common import described, report

_file = click.argument("path", type=options.PATH, metavar="FILE")


@click.command()
@_file
def history(path: str) -> None:
    """List the changes to a root file that can be undone, the latest last.

    \b
    Example:
      cekim lexicon history my.tsv
    """
    for step in standing(read_history(Path(path))):
        removed, added = editing.Change.of(step)
        rows = [*(f"- {described(e)}" for e in removed), *(f"+ {described(e)}" for e in added)]
        print(f"{step.number}  {';  '.join(rows)}")


@click.command()
@_file
@click.argument("number", type=int, required=False)
def undo(path: str, number: int | None) -> None:
    """Take back the last change to a root file, or the one of that NUMBER in `history`.

    \b
    Example:
      cekim lexicon undo my.tsv
    """
    change = editing.undo(Path(path), number)
    report(path, change)
    if not any(change):
        print(f"{path} is already as it was before that change")


@click.command()
@_file
def restore(path: str) -> None:
    """Make again the changes that an older copy of the file was saved over.

    \b
    Example:
      cekim lexicon restore my.tsv
    """
    change = editing.restore(Path(path))
    if not any(change):
        raise CekimError(f"{path}: no change has been lost")
    report(path, change)
