"""The UD scores of the shipped models on IMST's test set, from raw text."""

from pathlib import Path

from . import shipped_ud


def measure(data: Path) -> None:
    """This stands apart so that work on the conversion never sees the test set's figures."""
    shipped_ud.measure(data, ("imst-ud-test",))
