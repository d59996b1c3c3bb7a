"""Keeping two writers of one file apart."""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import CekimError

_THREADS = threading.Lock()


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Hold off other threads and processes between reading a file and replacing it.

    The folder is locked, since the file itself gets replaced. Windows has no such lock, and
    there only threads are kept apart.
    """
    if path.exists() and not os.access(path, os.W_OK):
        raise CekimError(f"{path}: cannot write: the file is read-only")
    if sys.platform == "win32":
        with _THREADS:
            yield
        return
    import fcntl

    try:
        folder = os.open(path.resolve().parent, os.O_RDONLY)
    except OSError as error:
        raise CekimError(f"{path}: cannot write: {error.strerror}") from None
    try:
        fcntl.flock(folder, fcntl.LOCK_EX)
        yield
    finally:
        os.close(folder)
