# cython: wraparound=False, nonecheck=False
"""Many short strings, kept as one."""

from array import array
from collections.abc import Iterable, Iterator

from ...text.checksums import checksum, checksum_of

_CHAINS = 1 << 16


class Column:
    """The lines of a text, as a sequence. An object for each line would be slow to load."""

    def __init__(self, text: str) -> None:
        self.text = text  # each line ends with a line feed
        self._starts = array("i", [0]) * (text.count("\n") + 1)
        self._is_chained = False
        self._find_starts()

    def _find_starts(self) -> None:
        row = 0
        for place, letter in enumerate(self.text):
            if letter == "\n":
                row += 1
                self._starts[row] = place + 1

    @staticmethod
    def of(strings: Iterable[str]) -> "Column":
        """The column of these strings."""
        return Column("".join([each.replace("\n", " ") + "\n" for each in strings]))

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __iter__(self) -> Iterator[str]:
        return iter(self.text.split("\n")[: len(self)])

    def __getitem__(self, row: int) -> str:
        return self.line(row)

    def line(self, row: int) -> str:
        """The string in this row."""
        if not 0 <= row < len(self._starts) - 1:
            raise IndexError(f"there is no row {row}")
        return self.text[self._starts[row] : self._starts[row + 1] - 1]

    def point(self, row: int, place: int) -> int:
        """The code point in this place of a row, or -1 from its end on."""
        place += self._starts[row]
        return ord(self.text[place]) if place < self._starts[row + 1] - 1 else -1

    def shared(self, row: int, other: int) -> int:
        """How many letters two rows begin with alike."""
        text, first, second = self.text, self._starts[row], self._starts[other]
        place = 0
        while text[first + place] == text[second + place] and text[first + place] != "\n":
            place += 1
        return place

    def length(self, row: int) -> int:
        """The length of the string in this row."""
        return self._starts[row + 1] - self._starts[row] - 1

    def holds(self, row: int, string: str) -> bool:
        """Whether the row has this string."""
        if self.length(row) != len(string):
            return False
        for place in range(len(string)):
            if self.point(row, place) != ord(string[place]):
                return False
        return True

    def rows_with(self, string: str) -> list[int]:
        """The rows that have this string. The first call chains the rows by their checksums."""
        if not self._is_chained:
            self._chain()
        row, rows = self._first_rows[checksum(string) & (_CHAINS - 1)], []
        while row >= 0:
            if self.holds(row, string):
                rows.append(row)
            row = self._next_rows[row]
        return rows

    def _chain(self) -> None:
        firsts, nexts = array("i", [-1]) * _CHAINS, array("i", [-1]) * len(self)
        for row in range(len(self._starts) - 2, -1, -1):
            start, end = self._starts[row], self._starts[row + 1] - 1
            chain = checksum_of(self.text, start, end, 0) & (_CHAINS - 1)
            nexts[row], firsts[chain] = firsts[chain], row
        self._first_rows, self._next_rows, self._is_chained = firsts, nexts, True

    def is_sorted(self) -> bool:
        """Whether the rows are in the order of their strings."""
        for row in range(1, len(self._starts) - 1):
            place = self.shared(row - 1, row)
            if self.point(row - 1, place) > self.point(row, place):
                return False
        return True
