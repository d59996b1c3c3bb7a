"""`cekim lexicon`. Each command imports its own tool, so that `add` need not load pyfoma."""

import click

from . import auditing, changing, grammars, looking, tables, undoing


@click.group()
def lexicon() -> None:
    """Maintain roots and the grammar.

    \b
    Example:
      cekim lexicon add zırtapok --pos Noun --like zırtapoğu --to my.tsv
    """


for _command in (
    *(changing.add, changing.correct, changing.remove),
    *(undoing.history, undoing.undo, undoing.restore),
    *(looking.show, looking.paradigm, looking.explain, looking.check, auditing.audit),
    *(tables.suggest, tables.diff, tables.import_, tables.export),
    *(grammars.copy, grammars.build),
):
    lexicon.add_command(_command)
