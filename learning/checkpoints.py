"""Saving a long PyTorch training as it goes, so that it can be taken up again."""

import pickle
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import torch

from ..errors import CekimError
from ..storage.atomic import replacing

_SECONDS = 120


class Checkpoint:
    """Keeps the state of networks and optimizers in a file, or nowhere if the path is empty."""

    def __init__(self, path: str, parts: Sequence[Any]) -> None:
        self._path, self._parts, self._saved = path, parts, time.monotonic()

    def resume(self) -> float:
        """Loads the file if there is one, and gives the share of the training that was done."""
        if not self._path or not Path(self._path).exists():
            return 0.0
        try:
            done, states = torch.load(self._path, map_location="cpu", weights_only=True)
            for part, state in zip(self._parts, states, strict=True):
                part.load_state_dict(state)
        except (EOFError, OSError, RuntimeError, TypeError, ValueError, pickle.UnpicklingError):
            raise CekimError(f"{self._path}: not a checkpoint of this training") from None
        return float(done)

    def reach(self, done: float) -> None:
        """Saves every few minutes, and at the end."""
        if self._path and (done >= 1 or time.monotonic() - self._saved > _SECONDS):
            with replacing(self._path) as stream:
                torch.save((done, [part.state_dict() for part in self._parts]), stream)
            self._saved = time.monotonic()
