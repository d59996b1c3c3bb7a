"""What a user's grammar folder records: its format, and what its tables were built from."""

import hashlib
import json
from pathlib import Path
from typing import NamedTuple

from ...storage import replacing

MANIFEST_FILE = "manifest.json"
FIRST_FORMAT, FORMAT = 1, 2  # a folder of the first format has no manifest until it is built

_COPYING_SECONDS = 5  # files that were copied together differ by less


class Manifest(NamedTuple):
    """The digest of each source file, under its path in the folder."""

    format: int = FIRST_FORMAT
    sources: dict[str, str] | None = None


def read_manifest(grammar: Path) -> Manifest:
    """A missing or damaged one says nothing."""
    try:
        stored = json.loads((grammar / MANIFEST_FILE).read_bytes())
        return Manifest(int(stored["format"]), dict(stored["sources"]))
    except (OSError, ValueError, KeyError, TypeError):
        return Manifest()


def write_manifest(grammar: Path, manifest: Manifest) -> None:
    """After the tables, so that a failure in between asks for another build."""
    with replacing(grammar / MANIFEST_FILE) as stream:
        stream.write(json.dumps(manifest._asdict(), indent=2).encode() + b"\n")


def source_digests(grammar: Path) -> dict[str, str]:
    """Comments, empty lines and line ends do not count."""
    digests = {}
    for path in _sources(grammar):
        lines = (line.strip() for line in path.read_bytes().splitlines())
        content = b"\n".join(line for line in lines if line and not line.startswith(b"#"))
        digests[path.relative_to(grammar).as_posix()] = hashlib.sha256(content).hexdigest()[:16]
    return digests


def changed_sources(tables: Path) -> list[str]:
    """The files beside the tables that were edited, added or deleted since those were built."""
    grammar = tables.parent
    built, now = read_manifest(grammar).sources, source_digests(grammar)
    if not now:  # the tables were passed on by themselves
        return []
    if built is None:
        since = tables.stat().st_mtime + _COPYING_SECONDS
        return [name for name in now if (grammar / name).stat().st_mtime > since]
    return sorted(name for name in now.keys() | built.keys() if now.get(name) != built.get(name))


def _sources(grammar: Path) -> list[Path]:
    patterns = ("*.txt", "morphotactics/*.txt", "rules/*.txt", "pronunciation/*.txt", "roots/*.tsv")
    return sorted(path for each in patterns for path in grammar.glob(each) if path.is_file())
