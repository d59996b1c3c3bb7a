"""A linguist's own copy of the grammar."""

import shutil
import warnings
from pathlib import Path

from ..errors import CekimError, CekimWarning
from ..fst.compiler import compile_grammar
from ..fst.compiler.examples import example_results
from ..fst.compiler.morphotactics import Morphotactics, read_morphotactics
from ..fst.compiler.oversights import oversights
from ..fst.compiler.rule_files import read_rules
from ..fst.lookup import manifest
from ..fst.lookup.tables import SHIPPED_GRAMMAR, TABLES_FILE, root_files, write_tables
from ..lexicon import SHIPPED_ROOTS
from .checking import COMPILED_BLOCK, read_with_warnings


def copy_grammar(folder: Path, roots: bool) -> None:
    """Make a folder with the shipped sources and tables, and if asked, the shipped roots."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise CekimError(f"{folder}: exists already; name a new folder")
    # The files of an installed package may be read-only, so their modes are not copied.
    for source, target in [(SHIPPED_GRAMMAR, folder), *[(SHIPPED_ROOTS, folder / "roots")] * roots]:
        for file in filter(Path.is_file, source.rglob("*")):
            copy = target / file.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
    digests = manifest.source_digests(folder)
    manifest.write_manifest(folder, manifest.Manifest(manifest.FORMAT, digests))


def morphotactics_of(folder: Path) -> Morphotactics:
    """As the sources now stand, without compiling them."""
    return read_morphotactics(folder, {lexical for lexical, _ in read_rules(folder).pairs})


def grammar_oversights(folder: Path) -> list[str]:
    """What would compile but cannot be meant, in the morphotactics and the folder's own roots."""
    found = oversights(morphotactics_of(folder))
    for path in root_files(folder) if (folder / "roots").is_dir() else ():
        entries, said = read_with_warnings(path)
        found += said
        found += [f"{e.origin}: {COMPILED_BLOCK}" for e in entries if "block" in e.properties]
    return found


def build_grammar(folder: Path) -> tuple[int, list[str]]:
    """The number of examples, and the mistakes. If there is any, the old tables stay.

    An oversight is found before any example is run. In a folder of the first format, which was
    built without these checks, it is only a warning.
    """
    shipped = folder.resolve() == SHIPPED_GRAMMAR.resolve()
    format_ = manifest.FORMAT if shipped else manifest.read_manifest(folder).format
    digests, overseen = manifest.source_digests(folder), grammar_oversights(folder)
    if overseen and format_ > manifest.FIRST_FORMAT:
        return 0, overseen
    for message in overseen:
        warnings.warn(message, CekimWarning, stacklevel=2)
    tables = compile_grammar(folder)
    results = list(example_results(folder, tables))
    failures = [f"{line.path}:{line.number}: {fault}" for line, fault in results if fault]
    if not failures:
        write_tables(folder / TABLES_FILE, tables)
        if not shipped:  # a test keeps those tables in step with their sources
            manifest.write_manifest(folder, manifest.Manifest(format_, digests))
    return len(results), failures
