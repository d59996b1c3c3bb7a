from collections.abc import Iterable

SYMBOLS: list[str]
PROPERTIES: list[str]
ACTIONS: list[str]
STEPS: list[str]

class Forest:
    """Trees that are being changed. One thread may use it at a time."""

    def __init__(
        self,
        tables: tuple[bytes, int, bytes, bytes],
        words: bytes,
        tags: bytes,
        bounds: Iterable[int],
        links: tuple[Iterable[int | None], Iterable[int | None], Iterable[int]],
        repeats: tuple[Iterable[bool], Iterable[bool]],
    ) -> None:
        """`tags` has each token's groups, each ended by -1. `bounds` counts tokens.

        `links` has each token's head, group and relation. A link leaves the token's first word,
        and its other words hang on that one, as `part`. `repeats` tells of each token
        whether the next has the same form, and whether it has the same lemma.
        """

    def rewrite(self, table: bytes) -> None:
        """Apply to each word, from left to right, the first rule that fits it."""

    def set_marks_aside(self) -> None:
        """Take punctuation out of the trees."""

    def attach_marks(self, classes: tuple[int, int, int, int], as_given: bool) -> None:
        """Put it back. With `as_given`, a mark keeps its old head if it can."""

    def columns(self) -> tuple[list[int], list[int], dict[int, int]]:
        """Each word's head, as CoNLL-U counts, and relation; and the UPOS of those retagged."""
