"""Files that cekim writes: archives of arrays, and atomic replacement."""

from .archive import (
    Archive,
    Array,
    File,
    pack_strings,
    read_archive,
    read_file,
    read_views,
    unpack_strings,
    write_archive,
)
from .atomic import replacing

__all__ = [
    "Archive",
    "Array",
    "File",
    "pack_strings",
    "read_archive",
    "read_file",
    "read_views",
    "replacing",
    "unpack_strings",
    "write_archive",
]
