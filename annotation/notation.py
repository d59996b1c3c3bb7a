"""Oflazer's notation: `ev+Noun+A3sg+P1sg+Loc^DB+Adj+Rel`."""

import re
from functools import lru_cache

BOUNDARY = "^DB"

Tags = tuple[str, ...]

# A root may itself hold a plus sign, as in `++Punc` or `C+++Noun`.
_NOTATION = re.compile(r"(.+?)((?:\+[A-Z][A-Za-z0-9]+|\^DB)+)", re.DOTALL)


def split_notation(notation: str) -> tuple[str, str] | None:
    """The root and the tags that follow it, or None if this is not an analysis."""
    found = _NOTATION.fullmatch(notation)
    return (found[1], found[2]) if found and found[2].startswith("+") else None


def tag_groups(tags: str) -> tuple[Tags, ...]:
    """`+Noun+Loc^DB+Adj` as (("Noun", "Loc"), ("Adj",))."""
    return tuple(map(_group, tags.split(BOUNDARY)))


@lru_cache(1 << 12)
def _group(tags: str) -> Tags:
    return tuple(tags.split("+")[1:])
