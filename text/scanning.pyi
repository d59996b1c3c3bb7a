from array import array
from collections.abc import Callable, Iterable

class Tokens:
    """The tokens of a text, as columns: `forms[n]` is `text[starts[n] : ends[n]]`."""

    text: str
    forms: list[str]
    starts: array[int]
    ends: array[int]

    def __init__(self, text: str) -> None: ...
    def find(self, forms: Iterable[str], place: int = 0) -> None:
        """Add given tokens, which come in this order from that place on."""

    def cut(self, place: int, end: int, by_pattern: Callable[[str], Iterable[str]]) -> None:
        """Add the pieces of a stretch. `by_pattern` cuts each run between spaces that is not plain.

        A plain run is one word or number, perhaps with a suffix, and the usual marks around it.
        """

    def joints(self, first: int, listed: frozenset[str]) -> list[int]:
        """The pieces from `first` on that may be one token with the next.

        A word before a stop is among them if it is `listed`, or looks like an abbreviation.
        """

    def stops(self, first: int) -> list[int]:
        """The tokens from `first` on that may be final marks or emoji, but for the last token."""

    def line_starts(self, first: int) -> list[int]:
        """The tokens after `first` that are the first to begin on their line."""

    def ends_from(self, shift: int) -> array[int]:
        """The ends in an input of which this text begins at `shift`."""

def add_plain(whole: str, listed: frozenset[str], forms: list[str], ends: array[int]) -> int:
    """If a text is surely one short sentence, add its tokens to the columns and give its start.

    Otherwise -1: it has a hard run, a joint, an inner stop, a line break, or a letter that a wrong
    code page makes.
    """
