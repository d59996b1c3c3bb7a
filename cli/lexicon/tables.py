"""`cekim lexicon suggest`, `diff`, `import` and `export`: the commands that write a table."""

from typing import Any

import click

from ...errors import CekimError
from ...fst import Analyzer
from ...fst.lookup.tables import read_tables
from ...lexicon.files import entry_table
from .. import inputs, options
from .common import grammar_of, own_entries, write_table


@click.command()
@click.argument("corpora", nargs=-1, required=True, type=options.PATH, metavar="CORPUS...")
@inputs.reading
@click.option("--top", type=click.IntRange(1), help="Only so many roots.")
@options.output
@options.lexicon
def suggest(top: int | None, **given: Any) -> None:
    """Propose roots for the unknown words of a text, as rows of a root file.

    \b
    Example:
      cekim lexicon suggest text.txt -o new.tsv
    """
    from ...workbench.corpus_words import count_words
    from ...workbench.suggesting import suggest, suggestion_table

    analyzer = Analyzer.load(given["grammar"], own_entries(given))
    found = suggest(analyzer, count_words(given["corpora"], inputs.reading_of(given)))
    write_table(given["output"], suggestion_table(found[:top]))


@click.command()
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@click.option(
    "--corpus",
    multiple=True,
    required=True,
    type=options.PATH,
    metavar="FILE",
    help="The text to compare on.",
)
@inputs.reading
@options.output
def diff(old: str, new: str, corpus: tuple[str, ...], **given: Any) -> None:
    """List the words that gain or lose analyses.

    OLD and NEW are each a root file, a built grammar folder, or the word `shipped`.

    \b
    Example:
      cekim lexicon diff shipped my.tsv --corpus text.txt
    """
    from ...workbench.comparing import difference_table, version
    from ...workbench.corpus_words import count_words

    words = count_words(corpus, inputs.reading_of(given))
    write_table(given["output"], difference_table(version(old), version(new), words))


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@click.option("--pos", help="Read plain word lists of this part of speech, not Zemberek's files.")
@options.output
@options.grammar
def import_(files: tuple[str, ...], pos: str | None, **given: Any) -> None:
    """Turn Zemberek dictionaries or word lists into a root file.

    \b
    Example:
      cekim lexicon import words.txt --pos Noun -o imported.tsv
    """
    from ...lexicon.importing import import_entries

    roots = read_tables(grammar_of(given)).roots
    entries = [entry for path in files for entry in import_entries(path, pos)]
    for entry in entries:
        for fault in roots.faults(entry):
            raise CekimError(f"{entry.origin}: {fault}")
    write_table(given["output"], entry_table(sorted(set(entries))))


@click.command()
@options.output
@options.lexicon
def export(**given: Any) -> None:
    """Write the transducer as AT&T text, for foma or HFST.

    \b
    Example:
      cekim lexicon export -o turkish.att
    """
    from ...workbench.exporting import att_lines

    tables = Analyzer.load(given["grammar"], own_entries(given)).tables
    options.write(given["output"], "".join(att_lines(tables)))
