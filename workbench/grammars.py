"""A linguist's own copy of the grammar."""

import shutil
from pathlib import Path

from ..errors import CekimError
from ..fst.compiler import compile_grammar
from ..fst.compiler.examples import example_results
from ..fst.lookup.tables import SHIPPED_GRAMMAR, TABLES_FILE, write_tables
from ..lexicon import SHIPPED_ROOTS


def copy_grammar(folder: Path, roots: bool) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise CekimError(f"{folder}: exists already; name a new folder")
    # The files of an installed package may be read-only, so their modes are not copied.
    for source, target in [(SHIPPED_GRAMMAR, folder), *[(SHIPPED_ROOTS, folder / "roots")] * roots]:
        for file in filter(Path.is_file, source.rglob("*")):
            copy = target / file.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)


def build_grammar(folder: Path) -> tuple[int, list[str]]:
    """The number of examples, and those that fail. If any does, the old tables stay."""
    tables = compile_grammar(folder)
    results = list(example_results(folder, tables))
    failures = [f"{line.path}:{line.number}: {fault}" for line, fault in results if fault]
    if not failures:
        write_tables(folder / TABLES_FILE, tables)
    return len(results), failures
