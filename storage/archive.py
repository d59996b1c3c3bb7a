"""The one file format of compiled tables and models: NumPy arrays and a JSON header in a zip.

Nothing is pickled, so opening a file never runs code.
"""

import hashlib
import io
import json
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import CekimError
from .atomic import replacing

FORMAT_VERSION = 1

Array = NDArray[Any]


class File(NamedTuple):
    """A file's content, which can travel to a machine that lacks the file."""

    name: str
    content: bytes


@dataclass(frozen=True)
class Archive:
    kind: str
    meta: Mapping[str, Any]
    arrays: Mapping[str, Array]


def pack_strings(strings: Iterable[str]) -> Array:
    """Strings without line breaks as one byte array."""
    return np.frombuffer("".join(f"{s}\n" for s in strings).encode(), np.uint8)


def unpack_strings(packed: Array) -> list[str]:
    return packed.tobytes().decode().split("\n")[:-1]


@contextmanager
def expecting_parts(source: str | os.PathLike[str] | File, kind: str) -> Iterator[None]:
    """For an intact file that something other than cekim wrote."""
    try:
        yield
    except KeyError as missing:
        name = source.name if isinstance(source, File) else source
        raise CekimError(f"{name}: not a cekim {kind}: it lacks {missing}") from None


def _checksum(archive: Archive) -> str:
    digest = hashlib.sha256(json.dumps([archive.kind, archive.meta], sort_keys=True).encode())
    for name, array in sorted(archive.arrays.items()):
        digest.update(f"{name}{array.dtype.str}{array.shape}".encode())
        digest.update(np.ascontiguousarray(array).data)
    return digest.hexdigest()


def write_archive(path: str | os.PathLike[str], archive: Archive) -> None:
    header = {
        "format": FORMAT_VERSION,
        "kind": archive.kind,
        "checksum": _checksum(archive),
        "meta": archive.meta,
    }
    members: dict[str, Any] = {"header": pack_strings([json.dumps(header)]), **archive.arrays}
    with replacing(path) as stream:
        np.savez_compressed(stream, **members)


def read_file(path: str | os.PathLike[str]) -> File:
    try:
        return File(os.fspath(path), Path(path).read_bytes())
    except OSError as error:
        raise CekimError(f"{path}: cannot read: {error.strerror}") from None


def read_archive(source: str | os.PathLike[str] | File, kind: str) -> Archive:
    path, content = source if isinstance(source, File) else read_file(source)
    try:
        with np.lib.npyio.NpzFile(io.BytesIO(content), allow_pickle=False) as members:
            header = json.loads(members["header"].tobytes())
            version = int(header["format"])
            if version > FORMAT_VERSION:
                raise CekimError(
                    f"{path}: format {version} is newer than this cekim reads "
                    f"({FORMAT_VERSION}); upgrade cekim"
                )
            arrays = {name: members[name] for name in members.files if name != "header"}
            archive = Archive(header["kind"], header["meta"], arrays)
            intact = header["checksum"] == _checksum(archive)
    except CekimError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        AttributeError,
        EOFError,
        KeyError,
        MemoryError,
        OSError,
        RuntimeError,
        TypeError,
        ValueError,
    ):
        raise CekimError(f"{path}: not a cekim {kind}, or truncated or damaged") from None
    if not intact:
        raise CekimError(f"{path}: altered since it was written (the checksum differs)")
    if archive.kind != kind:
        raise CekimError(f"{path}: holds a {archive.kind}, not a {kind}")
    return archive
