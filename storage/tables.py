"""The small tab-separated tables that cekim ships."""

from functools import cache
from pathlib import Path


@cache
def table(path: Path) -> list[tuple[str, ...]]:
    """The rows under the header, each padded to its width."""
    lines = path.read_text("utf-8").splitlines()
    header, *rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return [(*row, *[""] * (len(header) - len(row))) for row in rows]
