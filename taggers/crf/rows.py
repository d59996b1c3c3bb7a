"""The names of the CRF's attributes, and rows of their values.

A value is a number below 2**32: a small count, or the hash of a string. A model's weights mean
something only with the values that it was trained on, so add new names and keep what these compute.
"""

# Worked out in attributes.py.
WORD_ATTRIBUTES = ("form", "shape", "end2", "end3", "end4", "start4", "classes", "poses", "style")
OWN_ATTRIBUTES = (  # of a candidate
    *("root", "kind", "suffix_length", "rank", "root_frequency", "rarity"),
    # Zero unless the word has a lenient reading.
    *("deviation", "respelt", "respelt_root", "respelt_frequency", "frequency_gap"),
)
# Those of a candidate that its tags settle, in endings.py.
ENDING_ATTRIBUTES = (
    *("tags", "last", "pos", "class", "final", "possessor", "agreement"),
    *("first", "chain", "first_pos", "proper"),
)
# What the rest of the sentence says of a word, in context.py. Templates use them like a word's own.
SENTENCE_ATTRIBUTES = (
    *("opening", "closing", "genitive", "verb", "verb_distance", "possessed", "plural"),
    *("verb_before", "next_mark"),
)

TOKEN_ATTRIBUTES = (*WORD_ATTRIBUTES, *SENTENCE_ATTRIBUTES)
CANDIDATE_ATTRIBUTES = (*OWN_ATTRIBUTES, *ENDING_ATTRIBUTES)


def columns(attributes: tuple[str, ...], names: str) -> list[int]:
    """Where some of these attributes stand in their row."""
    return [attributes.index(name) for name in names.split()]


class Row:
    """The values of some attributes. It is compiled to a C array, to stay small."""

    def __init__(self) -> None:
        self.values = [0] * 11  # as in rows.pxd


if max(map(len, (WORD_ATTRIBUTES, OWN_ATTRIBUTES, ENDING_ATTRIBUTES))) > len(Row().values):
    raise ImportError("a Row has no room for so many attributes; widen it")
