"""Root files: reading, writing and importing them."""

from .entry import Entry
from .files import SHIPPED_ROOTS, format_entries, read_entries

__all__ = ["SHIPPED_ROOTS", "Entry", "format_entries", "read_entries"]
