"""`cekim lexicon copy` and `build`."""

from pathlib import Path

import click

from ...errors import CekimError
from .. import options
from ..main import say


@click.command()
@click.argument("folder", type=options.PATH)
@click.option("--roots", is_flag=True, help="Copy the shipped roots too, to edit them there.")
def copy(folder: str, roots: bool) -> None:
    """Copy the shipped grammar to a new folder, to edit it.

    \b
    Example:
      cekim lexicon copy my-grammar
    """
    from ...workbench.grammars import copy_grammar

    copy_grammar(Path(folder), roots)
    print(f"copied the grammar to {folder}")


@click.command()
@click.argument("folder", type=options.PATH, required=False)
@options.grammar
def build(folder: str | None, grammar: str | None) -> None:
    """Compile a grammar folder, and run its examples.

    \b
    Example:
      cekim lexicon build my-grammar
    """
    from ...workbench.grammars import build_grammar

    target = folder or grammar
    if not target:
        raise click.UsageError("name the grammar's folder; `cekim lexicon copy FOLDER` makes one")
    count, failures = build_grammar(Path(target))
    for failure in failures:
        say(failure)
    if failures:
        cause = (
            f"{len(failures)} of {count} examples fail" if count else "the sources have mistakes"
        )
        raise CekimError(f"{cause}, so the old tables stay")
    print(f"built {target}; all {count} examples pass")
