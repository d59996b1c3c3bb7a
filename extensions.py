"""Chooses between the compiled modules and their Python sources.

Python prefers an extension to the source beside it. In a checkout that would hide an edit, so
setup.py records the sources that it compiled there, and they are compared on import.
"""

import os
import sys
import zlib
from collections.abc import Iterable, Sequence
from importlib.machinery import EXTENSION_SUFFIXES, FileFinder, ModuleSpec, SourceFileLoader
from pathlib import Path

_ROOT = Path(__file__).parent
_RECORD = _ROOT / ".compiled"


def choose_modules() -> None:
    """Run every module uncompiled if CEKIM_UNCOMPILED is 1, or if an extension is out of date."""
    if os.environ.get("CEKIM_UNCOMPILED") == "1":
        sys.meta_path.insert(0, _SourceFinder())
    elif changed := _changed_source():
        print(f"cekim: {changed} has changed, so run `make compile` for speed", file=sys.stderr)
        sys.meta_path.insert(0, _SourceFinder())


def record_sources(declarations: Iterable[Path]) -> None:
    """Note the checksums of these .pxd files and of their modules."""
    names = [path.with_suffix(end).as_posix() for path in declarations for end in (".py", ".pxd")]
    _RECORD.write_text("".join(f"{_checksum(name)} {name}\n" for name in names), "utf-8")


def remove_extensions() -> None:
    """Delete the extensions that an earlier build left in the checkout."""
    for _, name in _recorded():
        (_ROOT / name).with_suffix(EXTENSION_SUFFIXES[0]).unlink(missing_ok=True)
    (_ROOT / f"_cython_runtime{EXTENSION_SUFFIXES[0]}").unlink(missing_ok=True)


def _recorded() -> list[list[str]]:
    lines = _RECORD.read_text("utf-8").splitlines() if _RECORD.exists() else []
    return [line.split(" ", 1) for line in lines]


def _changed_source() -> str | None:
    return next((name for checksum, name in _recorded() if checksum != _checksum(name)), None)


def _checksum(name: str) -> str:
    path = _ROOT / name
    return str(zlib.crc32(path.read_bytes())) if path.exists() else "missing"


class _SourceFinder:
    """Finds the modules of cekim, and no others, as Python sources."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        if not path or not name.startswith("cekim."):
            return None
        return FileFinder(path[0], (SourceFileLoader, [".py"])).find_spec(name)
