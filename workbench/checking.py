"""Finding the mistakes in root files."""

import os
import warnings
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..errors import CekimError, CekimWarning
from ..fst import Analyzer
from ..fst.lookup.tables import SHIPPED_GRAMMAR, Tables, root_entries, root_files
from ..lexicon import Entry, read_entries
from ..lexicon.editing import identity
from .audit_headwords import headword_faults, is_root
from .catalog import Catalog, by_spelling, is_block

COMPILED_BLOCK = "this block hides nothing among the grammar's own roots; delete the root's row"

_SEVERAL_VALUES = ("causative",)  # artır and arttır


def check(
    tables: Tables, paths: Sequence[str | os.PathLike[str]], grammar: Path = SHIPPED_GRAMMAR
) -> Iterator[str]:
    """Each problem as `file:line: cause`. What reading a file only warns of is a problem here."""
    first_seen: dict[Entry, str] = {}
    compiled = {path.resolve() for path in root_files(grammar)}
    for path in paths:
        try:
            entries, problems = read_with_warnings(path)
        except CekimError as error:
            entries, problems = [], [str(error)]
        yield from problems
        blocks = _block_faults(tables, entries, grammar, Path(path).resolve() in compiled)
        for entry in entries:
            faults = _faults(tables, entry) or blocks.get(entry, [])
            if identity(entry) in first_seen:
                faults.append(f"'{entry.root}' is a duplicate of {first_seen[identity(entry)]}")
            first_seen.setdefault(identity(entry), entry.origin)
            yield from (f"{entry.origin}: {fault}" for fault in faults)


def check_headwords(
    tables: Tables, paths: Sequence[str | os.PathLike[str]], grammar: Path = SHIPPED_GRAMMAR
) -> Iterator[str]:
    """The roots that cannot spell their own headword, in files that have no other problem."""
    compiled = {path.resolve() for path in root_files(grammar)}
    for path in paths:
        entries = read_entries(path)
        holding = tables if Path(path).resolve() in compiled else tables.with_entries(entries)
        for entry, fault in headword_faults(Analyzer(holding), entries):
            yield f"{entry.origin}: {fault}"


def read_with_warnings(path: str | os.PathLike[str]) -> tuple[list[Entry], list[str]]:
    """A file's entries, and what reading it warned of."""
    with collected_warnings() as said:
        entries = read_entries(path)
    return entries, said


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """When the block ends, the list holds cekim's warnings in it, which were not shown."""
    said: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", CekimWarning)
        yield said
    said += [str(each.message) for each in caught if each.category is CekimWarning]


def _faults(tables: Tables, entry: Entry) -> list[str]:
    faults = list(tables.roots.faults(entry))
    values = Counter(name.partition("=")[0] for name in entry.properties)
    faults += [
        f"'{name}' is given twice"
        for name, count in values.items()
        if count > 1 and name not in _SEVERAL_VALUES
    ]
    if not faults and is_root(entry) and not tables.roots.stems(entry):
        faults.append("these properties together leave the root no form")
    return faults


def _block_faults(
    tables: Tables, entries: Sequence[Entry], grammar: Path, compiled: bool
) -> dict[Entry, list[str]]:
    """A block works only in a file that is layered over the grammar's roots."""
    blocks = list(filter(is_block, entries))
    if compiled or not blocks:
        return {block: [COMPILED_BLOCK] for block in blocks}
    catalog = Catalog(tables, by_spelling(root_entries(grammar)), ())
    return {block: [fault] for block in blocks if (fault := catalog.block_fault(block))}
