"""The tables of this folder."""

from functools import cache
from pathlib import Path

from ..storage import tables


@cache
def table(name: str) -> list[tuple[str, ...]]:
    return tables.table(Path(__file__).with_name(name))
