"""`cekim lexicon audit`."""

from typing import TYPE_CHECKING, Any

import click

from ...errors import CekimError
from ...fst import Analyzer
from ...fst.lookup.tables import root_entries
from ...lexicon import Entry
from .. import inputs, options
from .common import grammar_of, own_entries, write_table

if TYPE_CHECKING:
    from ...workbench.audit import Finding

_HEADER = (
    *("finding", "root", "pos", "entry", "proposed", "remedy"),
    *("tokens for", "forms for", "tokens against", "forms against", "where"),
)


@click.command()
@click.argument("texts", nargs=-1, required=True, type=options.PATH, metavar="TEXT...")
@inputs.reading
@click.option("--top", type=click.IntRange(1), help="Only so many findings.")
@options.output
@options.lexicon
def audit(texts: tuple[str, ...], top: int | None, **given: Any) -> None:
    """List the roots that a text contradicts or does not need, with counts.

    With --lexicon, the roots of those files are audited; otherwise the grammar's.

    \b
    Example:
      cekim lexicon audit text.txt --lexicon my.tsv
    """
    from ...workbench.audit import audit
    from ...workbench.corpus_words import count_words

    own = own_entries(given)
    analyzer = Analyzer.load(given["grammar"], own)
    counts = count_words(texts, inputs.reading_of(given))
    if not counts:
        raise CekimError(f"{', '.join(texts)}: no words to weigh the roots against")
    findings = audit(analyzer, own if given["lexicon"] else root_entries(grammar_of(given)), counts)
    write_table(given["output"], [_HEADER, *map(_row, findings[:top])])


def _row(finding: "Finding") -> list[str]:
    entry, proposed = finding.entry, finding.proposed
    proposal = [_summary(proposed), "add" if finding.both_in_use else "replace"] if proposed else []
    return [
        *(finding.kind, entry.root, entry.pos, _summary(entry), *(proposal or ["", ""])),
        *(str(finding.own.tokens), " ".join(finding.own.forms)),
        *(str(finding.rival.tokens), " ".join(finding.rival.forms)),
        entry.origin,
    ]


def _summary(entry: Entry) -> str:
    """What an entry says besides its root and part of speech."""
    columns = {"stem": entry.stem, "pronunciation": entry.pronunciation}
    named = [f"{name}={value}" for name, value in columns.items() if value]
    return " ".join([*entry.properties, *named]) or "regular"
