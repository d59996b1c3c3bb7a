"""What a reader is given, and what it gives."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import BinaryIO, ClassVar, NamedTuple

from ..text.charsets import warn_if_misread
from ..text.decoding import decoded, lines_of
from ..text.letters import may_be_misread
from ..text.unpacking import Content

Place = Mapping[str, int | str]  # such as {"sheet": "Ocak", "row": 7}


class Reading(NamedTuple):
    """What the user has said about the files. What is left out is worked out for each."""

    kind: str | None = None
    column: str | None = None
    sheet: str | None = None
    headerless: bool = False
    encoding: str | None = None


class Record(NamedTuple):
    """A text that stands alone: a cell, a cue, a paragraph, or a stretch of a plain file."""

    text: str
    place: Place  # empty for a stretch, which has the three fields below instead
    offset: int = 0  # the characters of the file before it
    line: int = 0  # the line ends before it
    ends_midline: bool = False


class Origin(NamedTuple):
    """Where a result comes from, in the forms that the output formats need."""

    id: str = "1"  # differs between any two records of a run whose offsets may be the same
    fields: Place = MappingProxyType({})  # the file and the place in it
    heading: str = ""  # the same for people; empty where it goes without saying


class Opening(NamedTuple):
    """The evidence for a file's kind."""

    suffix: str  # in lower case, and without that of gzip, bzip2 or xz
    sample: bytes
    text: str  # the start of the sample, decoded; empty for a zip archive
    reading: Reading


class Reader(ABC):
    """One open file of one kind. It can be read once."""

    suffixes: ClassVar[tuple[str, ...]] = ()
    layout: ClassVar[str] = "text"  # how a record divides into sentences: see pipeline/chunks.py

    def __init__(self, content: Content, reading: Reading) -> None:
        self.name = content.name
        self.content = content
        self.reading = reading

    @classmethod
    def recognises(cls, opening: Opening) -> bool:
        """Whether the content is surely of this kind, whatever the file is called."""
        return False

    @abstractmethod
    def records(self) -> Iterator[Record]:
        """The file's texts in order. In a table there is one for each row, even if it is empty."""

    def lines(self) -> Iterator[str]:
        """The decoded lines of the file, each with its line end."""
        return lines_of(self.name, decoded(self.content, self.reading.encoding))

    def checked(self, records: Iterable[Record]) -> Iterator[Record]:
        """Warn once of text that went through a wrong code page, where `lines` cannot see it."""
        has_warned = False
        for record in records:
            if not has_warned and may_be_misread(record.text):
                has_warned = warn_if_misread(record.text, described(self.name, record.place))
            yield record


# Gives a value for each record, in order. It may read some records ahead.
Values = Callable[[Iterator[Record]], Iterator[str]]


class Table(Reader):
    """A file of rows, which can be written again with one more column."""

    can_be_joined: ClassVar[bool] = False  # whether two such files in a row are still one

    @abstractmethod
    def extend(self, stream: BinaryIO, heading: str, values: Values, *, to_file: bool) -> None:
        """Write the table as it is, with a last column of values. They stay text in a spreadsheet.

        A file gets an encoding that spreadsheets understand, and anything else gets UTF-8.
        """


def described(name: str, place: Place) -> str:
    """`reviews.xlsx, sheet Ocak, row 7`, on one line."""
    parts = [name, *(f"{unit} {value}" for unit, value in place.items())]
    return " ".join(", ".join(parts).split())
