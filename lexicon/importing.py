"""Importing other people's word lists."""

import os
from collections.abc import Iterator

from ..errors import error_at
from ..text import normalize, read_lines
from .entry import Entry
from .names import bare_root, part_of_speech
from .zemberek import read_zemberek


def import_entries(path: str | os.PathLike[str], pos: str | None) -> Iterator[Entry]:
    """A word a line, all of one part of speech, or without `pos`, a Zemberek dictionary."""
    if pos is None:
        yield from read_zemberek(path)
        return
    pos = part_of_speech(pos)
    for number, line in enumerate(read_lines(path), 1):
        words = normalize(line).split()
        if words and not words[0].startswith("#"):
            if len(words) > 1:
                raise error_at(path, number, f"expected one word, found '{line.strip()[:60]}'")
            yield Entry(bare_root(words[0], pos), pos, origin=f"{path}:{number}")
