"""Writing a file so that a failure leaves the old one untouched."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import CekimError


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Yield a stream whose content replaces `path` only if the block ends normally."""
    given = Path(path)
    if given.is_dir():
        raise CekimError(f"{path}: is a folder, not a file")
    if given.exists() and not given.is_file():  # a pipe or a device cannot be replaced
        with given.open("wb") as direct:
            yield direct
        return
    target = given.resolve()
    draft = target.with_name(f".{target.name}.{os.urandom(4).hex()}.part")
    try:
        stream = draft.open("xb")
    except OSError as error:
        raise CekimError(f"{path}: cannot write: {error.strerror}") from None
    try:
        with stream:
            yield stream
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
