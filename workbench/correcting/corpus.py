"""The file of corrected sentences. It holds one version of each, and `cekim train` reads it."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path

from ...errors import CekimError
from ...storage import replacing
from ...storage.locking import locked
from ...text import read_lines
from .blocks import Block, read_block


class ConflictError(CekimError):
    """The file has a version of a sentence that the one being saved was not made from."""

    def __init__(self, path: Path, theirs: Sequence[Block]) -> None:
        super().__init__(f"{path}: this sentence has meanwhile been saved from elsewhere")
        self.theirs = theirs


class Corpus:
    """The file is read again whenever it has changed, so other writers lose nothing."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._last: tuple[bytes, list[Block], str] = (b"", [], "")

    def blocks(self) -> list[Block]:
        """The saved sentences, in the file's order."""
        return self._read()[0]

    def change(self, added: Sequence[Block], replaced: Collection[str]) -> list[Block]:
        """Atomically put sentences in the place of the blocks with these texts. Returns those."""
        with locked(self.path):
            saved, tail = self._read()
            keys, known = {each.key for each in added}, {*replaced, *(each.text for each in added)}
            if theirs := [each for each in saved if each.key in keys and each.text not in known]:
                raise ConflictError(self.path, theirs)
            gone = [each for each in saved if each.text in known]
            kept = [each for each in saved if each.text not in known]
            place = saved.index(gone[0]) if gone else len(kept)
            kept[place:place] = {each.key: each for each in added}.values()
            with replacing(self.path) as stream:
                stream.write(("".join(each.text for each in kept) + tail).encode())
            return gone

    def _read(self) -> tuple[list[Block], str]:
        """The sentences, and any comments after the last."""
        content, blocks, tail = self._last
        if (now := self.path.read_bytes() if self.path.exists() else b"") != content:
            *pieces, (_, rest) = _pieces(read_lines(self.path) if now else ())
            blocks = [read_block(lines, str(self.path), first) for first, lines in pieces]
            tail = "".join(line.strip() + "\n" for line in rest if line.strip())
            self._last = now, blocks, tail
        return blocks, tail


def _pieces(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """The lines of each sentence with the number of the first, and last the lines left over."""
    first, piece, has_rows = 1, [], False
    for number, line in enumerate([*lines, ""], 1):
        piece.append(line)
        if line.strip():
            has_rows = has_rows or not line.lstrip().startswith("#")
        elif has_rows:
            yield first, piece
            first, piece, has_rows = number + 1, [], False
    yield first, piece
