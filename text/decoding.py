"""The one place where a user's file becomes text."""

import codecs
import gzip
import io
import os
import re
import warnings
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO

from ..errors import CekimError, CekimWarning, error_at

Source = str | os.PathLike[str] | BinaryIO

_SAMPLE_BYTES = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DOCUMENTS = (
    (b"%PDF-", "a PDF"),
    (b"PK\x03\x04", "a zip archive (such as .docx or .xlsx)"),
    (b"\xd0\xcf\x11\xe0", "an old Office document"),
)
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_UNDECODED = re.compile("[\udc80-\udcff]")
_SUSPECT = "ÃÄÅýþð"
_MISREADINGS = (
    (re.compile("Ã[¼¶§‡–œ]|Ä[±°Ÿž]|Å[Ÿž]"), "UTF-8 was once read as a Western code page"),
    (
        re.compile(r"[a-zçöü][ýþð][a-zçöüýþð]"),
        "windows-1254 was once read as a Western code page (ý, þ, ð for ı, ş, ğ)",
    ),
)


def name_of(source: Source) -> str:
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    return str(getattr(source, "name", "<stream>"))


def read_text(source: Source, encoding: str | None = None) -> str:
    return "".join(read_lines(source, encoding))


def read_lines(source: Source, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file with their own line ends, unzipped and decoded as its content shows."""
    name = name_of(source)
    try:
        with ExitStack() as opened:
            if isinstance(source, str | os.PathLike):
                source = opened.enter_context(Path(source).open("rb"))
            sample, stream = _peek(source)
            if sample.startswith(b"\x1f\x8b"):
                sample, stream = _peek(gzip.GzipFile(fileobj=stream))
            yield from _decode(name, stream, encoding or detect_encoding(name, sample))
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise CekimError(f"{name}: the gzip data is truncated or damaged") from None
    except OSError as error:
        raise CekimError(f"{name}: cannot read: {error.strerror}") from None


def may_be_misread(text: str) -> bool:
    """A quick way to rule out nearly all text."""
    return any(map(text.__contains__, _SUSPECT))


def warn_if_misread(text: str, place: str) -> bool:
    """Warn, and return True, if the text bears the marks of a wrong code page."""
    for marks, cause in _MISREADINGS if may_be_misread(text) else ():
        if found := marks.search(text):
            message = f"{place}: '{found.group()}' suggests that {cause}"
            warnings.warn(message, CekimWarning, stacklevel=2)
            return True
    return False


class _Replay(io.RawIOBase):
    """A stream whose first bytes, already read, are served again. Pipes cannot seek."""

    def __init__(self, first: bytes, rest: BinaryIO | gzip.GzipFile) -> None:
        self._first, self._rest = io.BytesIO(first), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        data = self._first.read(len(buffer)) or self._rest.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def _peek(stream: BinaryIO | gzip.GzipFile) -> tuple[bytes, BinaryIO]:
    sample = stream.read(_SAMPLE_BYTES)
    return sample, io.BufferedReader(_Replay(sample, stream))


def detect_encoding(name: str, sample: bytes) -> str:
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding
    for mark, kind in _DOCUMENTS:
        if sample.startswith(mark):
            raise CekimError(f"{name}: this is {kind}; save it as plain text first")
    for high_bytes, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        # The high byte of a Turkish letter in UTF-16 is 0 or 1.
        if high_bytes.count(0) > 0.5 * len(high_bytes) > 0 and sample.count(0) < 0.6 * len(sample):
            return encoding
    if len(_CONTROL.findall(sample)) > 0.01 * len(sample) + 1:
        raise CekimError(f"{name}: this is a binary file, not text")
    # A UTF-8 file with a stray byte is still UTF-8: reading it otherwise would garble all of it.
    as_utf8 = codecs.getincrementaldecoder("utf-8")("surrogateescape").decode(
        sample, final=len(sample) < _SAMPLE_BYTES
    )
    broken = len(_UNDECODED.findall(as_utf8))
    whole = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - broken
    return "windows-1254" if broken > whole else "utf-8"  # ISO-8859-9 is a subset of the first


def _decode(name: str, stream: BinaryIO, encoding: str) -> Iterator[str]:
    try:
        lines = io.TextIOWrapper(stream, encoding, errors="surrogateescape", newline="")
    except LookupError:
        raise CekimError(f"unknown encoding '{encoding}'") from None
    cause = f"not valid {encoding}; save the file as UTF-8 or name its encoding with --encoding"
    number, warned = 0, False
    try:
        for number, line in enumerate(lines, 1):
            if _UNDECODED.search(line):
                raise error_at(name, number, cause)
            warned = warned or warn_if_misread(line, f"{name}:{number}")
            yield line.removeprefix("\ufeff") if number == 1 else line
    except UnicodeError:
        raise error_at(name, number + 1, cause) from None
