"""`cekim lexicon`. Each command imports its own tool, so that `add` need not load pyfoma."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from ..errors import CekimError
from ..fst import Analyzer
from ..fst.lookup.tables import SHIPPED_GRAMMAR, read_tables, root_entries, root_files
from ..lexicon import Entry, format_entries, read_entries
from ..lexicon.columns import cells_of
from ..lexicon.delimited import format_row
from ..lexicon.editing import add_entry, remove_entries
from ..pipeline.formats.table import aligned
from ..text import fold, normalize
from ..workbench.inference import infer, new_entry
from ..workbench.paradigms import paradigm as paradigm_of
from . import options
from .main import say

_pos = click.option("--pos", help="Only this part of speech.")


@click.group()
def lexicon() -> None:
    """Maintain roots and the grammar.

    \b
    Example:
      cekim lexicon add zırtapok --pos Noun --like zırtapoğu --to my.tsv
    """


def _grammar(given: dict[str, Any]) -> Path:
    return Path(given["grammar"] or SHIPPED_GRAMMAR)


def _own_entries(given: dict[str, Any]) -> list[Entry]:
    return [entry for path in given["lexicon"] for entry in read_entries(path)]


def _all_entries(given: dict[str, Any]) -> list[Entry]:
    return [*root_entries(_grammar(given)), *_own_entries(given)]


def _entries_of(root: str, given: dict[str, Any]) -> list[Entry]:
    wanted = fold(normalize(root))
    found = [
        e for e in _all_entries(given) if fold(e.root) == wanted and given["pos"] in (None, e.pos)
    ]
    if not found:
        raise CekimError(f"{root}: no such root in the lexicon")
    return found


def _described(entry: Entry) -> str:
    return "  ".join(filter(None, cells_of(entry).values()))


def _table(rows: Sequence[Sequence[str]]) -> str:
    width = max(map(len, rows), default=0)
    return aligned([[f"  {row[0]}", *row[1:], *[""] * (width - len(row))] for row in rows])


@lexicon.command()
@click.argument("root")
@click.argument("more_forms", nargs=-1, metavar="")
@click.option("--pos", required=True, help="The part of speech: Noun, Adj, Verb, Adverb, ...")
@click.option(
    "--like", multiple=True, metavar="FORM...", help="Forms to work out the properties from."
)
@click.option("--to", "path", required=True, metavar="FILE", help="The root file; made if need be.")
@click.option("--property", "properties", multiple=True, help="A property that you know it has.")
@click.option("--pronunciation", default="", help="In Turkish letters, for a foreign name.")
@click.option("--stem", default="", help="A compound without its possessive.")
@click.option("--block", is_flag=True, help="Hide the shipped entries of this root instead.")
@options.grammar
def add(
    root: str, like: tuple[str, ...], more_forms: tuple[str, ...], path: str, **given: Any
) -> None:
    """Add a root, working out its properties from example forms.

    \b
    Example:
      cekim lexicon add zırtapok --pos Noun --like zırtapoğu --to my.tsv
    """
    if more_forms and not like:
        raise click.UsageError("a root is one word; give example forms after --like")
    tables = read_tables(_grammar(given))
    properties = [*given["properties"], *["block"] * given["block"]]
    draft = new_entry(tables, root, given["pos"], properties, given["pronunciation"], given["stem"])
    entry = infer(tables, draft, [*like, *more_forms])
    added = add_entry(Path(path), entry)
    print(f"{'added to' if added else 'already in'} {path}: {_described(entry)}")
    print("" if given["block"] else _table(paradigm_of(tables, entry)[:4]), end="")


@lexicon.command()
@click.argument("root")
@click.option("--from", "path", required=True, metavar="FILE", help="The root file.")
@_pos
def remove(root: str, path: str, pos: str | None) -> None:
    """Remove a root from your file.

    \b
    Example:
      cekim lexicon remove zırtapok --from my.tsv
    """
    gone = remove_entries(Path(path), normalize(root), pos)
    if not gone:
        raise CekimError(f"{path}: has no root '{root}'; to hide a shipped one, use `add --block`")
    print("".join(f"removed from {path}: {_described(entry)}\n" for entry in gone), end="")


@lexicon.command()
@click.argument("root")
@_pos
@options.lexicon
def show(root: str, **given: Any) -> None:
    """List the entries of a root, with file and line.

    \b
    Example:
      cekim lexicon show kitap
    """
    print("".join(f"{e.origin}: {_described(e)}\n" for e in _entries_of(root, given)), end="")


@lexicon.command()
@click.argument("root")
@_pos
@options.lexicon
def paradigm(root: str, **given: Any) -> None:
    """Show the inflection table of a root.

    \b
    Example:
      cekim lexicon paradigm kitap
    """
    tables = Analyzer.load(given["grammar"], _own_entries(given)).tables
    entries = [e for e in _entries_of(root, given) if "block" not in e.properties]
    for entry in entries:
        stems = tables.roots.stems(entry)
        blocked = stems and stems[0] not in tables.stems.of_root(entry.root)
        print(_described(entry) + "  (blocked)" * bool(blocked))
        regular = Entry(entry.root, entry.pos, tuple(p for p in entry.properties if p != "derived"))
        print("" if blocked else _table(paradigm_of(tables, entry if stems else regular)))


@lexicon.command()
@click.argument("files", nargs=-1, metavar="[FILE]...")
@options.grammar
def check(files: tuple[str, ...], **given: Any) -> None:
    """Find the mistakes in root files; without files, in the shipped ones.

    \b
    Example:
      cekim lexicon check my.tsv
    """
    from ..workbench.checking import check

    problems = list(check(read_tables(_grammar(given)), files or root_files(_grammar(given))))
    for problem in problems:
        say(problem)
    if problems:
        sys.exit(1)
    print("no problems")


@lexicon.command()
@options.corpora
@click.option("--top", type=click.IntRange(1), help="Only so many roots.")
@options.output
@options.lexicon
def suggest(top: int | None, **given: Any) -> None:
    """Propose roots for the unknown words of a text, as rows of a root file.

    \b
    Example:
      cekim lexicon suggest text.txt -o new.tsv
    """
    from ..workbench.corpus_words import count_words
    from ..workbench.suggesting import format_suggestions, suggest

    analyzer = Analyzer.load(given["grammar"], _own_entries(given))
    found = suggest(analyzer, count_words(given["corpora"], given["encoding"]))
    options.write(given["output"], format_suggestions(found[:top]))


@lexicon.command()
@click.argument("old")
@click.argument("new")
@click.option(
    "--corpus", multiple=True, required=True, metavar="FILE", help="The text to compare on."
)
@options.encoding
@options.output
def diff(
    old: str, new: str, corpus: tuple[str, ...], encoding: str | None, output: str | None
) -> None:
    """List the words that gain or lose analyses.

    OLD and NEW are each a root file, a built grammar folder, or the word `shipped`.

    \b
    Example:
      cekim lexicon diff shipped my.tsv --corpus text.txt
    """
    from ..workbench.comparing import differences, version
    from ..workbench.corpus_words import count_words

    rows = list(differences(version(old), version(new), count_words(corpus, encoding)))
    table = [["change", "word", "tokens", "analysis"], *rows]
    options.write(output, "".join(format_row(row) + "\n" for row in table))


@lexicon.command()
@click.argument("words", nargs=-1, required=True, metavar="WORD...")
@options.lexicon
def explain(words: tuple[str, ...], **given: Any) -> None:
    """Show the rule behind each change in a word, or why the word is refused.

    \b
    Example:
      cekim lexicon explain kitapı
    """
    from ..workbench.explaining import Explainer

    analyzer = Analyzer.load(given["grammar"], _own_entries(given))
    explainer = Explainer(analyzer, _grammar(given), _all_entries(given))
    print("\n".join(map(explainer.explain, words)), end="")


@lexicon.command()
@click.argument("folder")
@click.option("--roots", is_flag=True, help="Copy the shipped roots too, to edit them there.")
def copy(folder: str, roots: bool) -> None:
    """Copy the shipped grammar to a new folder, to edit it.

    \b
    Example:
      cekim lexicon copy my-grammar
    """
    from ..workbench.grammars import copy_grammar

    copy_grammar(Path(folder), roots)
    print(f"copied the grammar to {folder}")


@lexicon.command()
@click.argument("folder", required=False)
@options.grammar
def build(folder: str | None, grammar: str | None) -> None:
    """Compile a grammar folder, and run its examples.

    \b
    Example:
      cekim lexicon build my-grammar
    """
    from ..workbench.grammars import build_grammar

    target = folder or grammar
    if not target:
        raise click.UsageError("name the grammar's folder; `cekim lexicon copy FOLDER` makes one")
    count, failures = build_grammar(Path(target))
    for failure in failures:
        say(failure)
    if failures:
        raise CekimError(f"{len(failures)} of {count} examples fail, so the old tables stay")
    print(f"built {target}; all {count} examples pass")


@lexicon.command("import")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--pos", help="Read plain word lists of this part of speech, not Zemberek's files.")
@options.output
@options.grammar
def import_(files: tuple[str, ...], pos: str | None, **given: Any) -> None:
    """Turn Zemberek dictionaries or word lists into a root file.

    \b
    Example:
      cekim lexicon import words.txt --pos Noun -o imported.tsv
    """
    from ..lexicon.importing import import_entries

    roots = read_tables(_grammar(given)).roots
    entries = [entry for path in files for entry in import_entries(path, pos)]
    for entry in entries:
        for fault in roots.faults(entry):
            raise CekimError(f"{entry.origin}: {fault}")
    options.write(given["output"], format_entries(entries))


@lexicon.command()
@options.output
@options.lexicon
def export(**given: Any) -> None:
    """Write the transducer as AT&T text, for foma or HFST.

    \b
    Example:
      cekim lexicon export -o turkish.att
    """
    from ..workbench.exporting import att_lines

    tables = Analyzer.load(given["grammar"], _own_entries(given)).tables
    options.write(given["output"], "".join(att_lines(tables)))
