"""What a column of a data frame holds besides strings."""

from numbers import Real
from typing import Any

_MISSING_TYPES = ("NoneType", "NAType", "NaTType")  # by name, so that pandas need not be imported


def text_of(cell: Any) -> Any:
    """A missing value as the empty text, and a number as its digits. Anything else stays."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Real):
        return str(cell).removesuffix(".0") if cell == cell else ""
    return "" if type(cell).__name__ in _MISSING_TYPES else cell
