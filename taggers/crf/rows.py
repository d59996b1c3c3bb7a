"""The names of the CRF's attributes, and rows of their values.

A value is a number below 2**32: a small count, or the hash of a string. A model's weights mean
something only with the values that it was trained on, so add new names and keep what these compute.
"""

from zlib import crc32

# Worked out in attributes.py.
WORD_ATTRIBUTES = (
    *("form", "shape", "end2", "end3", "end4", "start4", "classes", "poses", "style"),
)
CANDIDATE_ATTRIBUTES = (
    *("root", "kind", "suffix_length", "rank", "root_frequency", "rarity"),
    # Zero unless the word has a lenient reading.
    *("deviation", "respelt", "respelt_root", "respelt_frequency", "frequency_gap"),
    # Those that the tags settle, in endings.py.
    *("tags", "last", "pos", "class", "final", "possessor", "agreement"),
    *("first", "chain", "first_pos", "proper"),
)
# What the rest of the sentence says of a word, in context.py. Templates use them like a word's own.
SENTENCE_ATTRIBUTES = (
    *("opening", "closing", "genitive", "verb", "verb_distance", "possessed", "plural"),
    *("verb_before", "next_mark"),
)

TOKEN_ATTRIBUTES = (*WORD_ATTRIBUTES, *SENTENCE_ATTRIBUTES)
COLUMNS = {
    name: column
    for names in (TOKEN_ATTRIBUTES, CANDIDATE_ATTRIBUTES)
    for column, name in enumerate(names)
}
assert len(COLUMNS) == len(TOKEN_ATTRIBUTES) + len(CANDIDATE_ATTRIBUTES), "a name is used twice"


def hashed(text: str) -> int:
    """The value of an attribute that is a string."""
    return crc32(text.encode("utf-8", "surrogatepass"))


class Row:
    """The attributes of a word or of a candidate. It is compiled to a C array, to stay small."""

    def __init__(self) -> None:
        self.values = [0] * 24  # as in rows.pxd

    def get(self, name: str) -> int:
        """The value of an attribute."""
        column = COLUMNS[name]
        return self.values[column]

    def set(self, name: str, value: int) -> None:
        """Give an attribute its value."""
        column = COLUMNS[name]
        self.values[column] = value


if max(len(WORD_ATTRIBUTES), len(CANDIDATE_ATTRIBUTES)) > len(Row().values):
    raise ImportError("a Row has no room for so many attributes; widen it")
