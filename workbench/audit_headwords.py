"""Proving that each root analyses and generates its own headword."""

from collections.abc import Iterable, Iterator

from ..fst import Analyzer
from ..fst.generator import generate
from ..lexicon import Entry
from ..text import fold


def is_root(entry: Entry) -> bool:
    """False for the rows that only list a derived headword, or hide other rows."""
    return {"derived", "block"}.isdisjoint(entry.properties)


def headword_faults(analyzer: Analyzer, entries: Iterable[Entry]) -> Iterator[tuple[Entry, str]]:
    """The entries, of those that the analyzer holds, that cannot spell their root; and why.

    A root with a `paradigm` is exempt, since it may need a suffix: the pronoun of `hepimiz`.
    """
    for entry in entries:
        if is_root(entry) and not any(each.startswith("paradigm=") for each in entry.properties):
            fault = (_nonstandard_fault if entry.standard else _fault)(analyzer, entry)
            if fault:
                yield entry, fault


def _fault(analyzer: Analyzer, entry: Entry) -> str:
    found = map(str, analyzer.analyze(entry.root))
    own = [each for each in found if each.startswith(f"{entry.root}+{entry.pos}")]
    if not own:
        return f"'{entry.root}' itself is not a form of this {entry.pos}"
    if not any(entry.root in generate(analyzer, each) for each in own):
        return f"'{entry.root}' is not generated from {own[0]}"
    return ""


def _nonstandard_fault(analyzer: Analyzer, entry: Entry) -> str:
    found = analyzer.analyze(entry.root, lenient=True)
    if fold(entry.standard) not in (fold(each.standard) for each in found):
        return f"'{entry.root}' is not read as '{entry.standard}'"
    return ""
