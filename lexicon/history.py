"""The changes made to a root file, kept so that each can be undone.

They are stored in the user's state folder, not beside the file, which may be shared or synced.
"""

import hashlib
import json
import os
import warnings
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import CekimError, CekimWarning
from ..storage import replacing
from .entry import Entry
from .files import Row

_MOST_STEPS = 500


class Step(NamedTuple):
    """One change: all the rows of the roots that it touched, before and after it."""

    number: int
    before: tuple[Row, ...]
    after: tuple[Row, ...]
    undoes: int | None = None  # the number of the step that this one took back

    @property
    def roots(self) -> set[str]:
        """The roots that it touched."""
        return {row.entry.root for row in (*self.before, *self.after)}


def read_history(path: Path) -> list[Step]:
    """The oldest first. A history that is missing or damaged is empty."""
    try:
        steps = json.loads(_history_file(path).read_bytes())["steps"]
        return [Step(number, _rows(a), _rows(b), undoes) for number, a, b, undoes in steps]
    except (OSError, ValueError, KeyError, TypeError):
        return []


def write_history(path: Path, steps: Sequence[Step]) -> None:
    """The change itself is saved already, so a failure here is only a warning."""
    stored = {"file": str(path.resolve()), "steps": steps[-_MOST_STEPS:]}
    try:
        _history_file(path).parent.mkdir(parents=True, exist_ok=True)
        with replacing(_history_file(path)) as stream:
            stream.write(json.dumps(stored, default=asdict).encode())
    except (OSError, CekimError) as error:
        message = f"{path}: this change cannot be undone, since its history was not saved: {error}"
        warnings.warn(message, CekimWarning, stacklevel=2)


def standing(steps: Sequence[Step]) -> list[Step]:
    """The steps that have not been undone, and are no undoing themselves."""
    undone = {step.undoes for step in steps}
    return [s for s in steps if s.undoes is None and s.number not in undone and s.before != s.after]


def _history_file(path: Path) -> Path:
    state = os.environ.get("XDG_STATE_HOME") or os.path.expanduser("~/.local/state")  # noqa: PTH111 (never raises)
    name = hashlib.sha256(os.fsencode(path.resolve())).hexdigest()[:24]
    return Path(state) / "cekim" / f"{name}.json"


def _rows(stored: list[Any]) -> tuple[Row, ...]:
    return tuple(
        Row(Entry(**entry | {"properties": tuple(entry["properties"])}), sheet, line, (*a,), (*b,))
        for entry, sheet, line, a, b in stored
    )
