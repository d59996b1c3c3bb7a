"""The names of the CRF's attributes, in the order in which their values are kept.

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
    *("verb_before", "next_mark", "person", "person_distance", "last_person"),
    *("length", "object", "owned", "hearer", "voice", "first_form"),
)

TOKEN_ATTRIBUTES = (*WORD_ATTRIBUTES, *SENTENCE_ATTRIBUTES)
CANDIDATE_ATTRIBUTES = (*OWN_ATTRIBUTES, *ENDING_ATTRIBUTES)


def columns(attributes: tuple[str, ...], names: str) -> list[int]:
    """Where some of these attributes stand in their row."""
    return [attributes.index(name) for name in names.split()]


if max(map(len, (WORD_ATTRIBUTES, OWN_ATTRIBUTES, ENDING_ATTRIBUTES))) > 11:
    raise ImportError("the C arrays of attributes.pxd and endings.pxd hold 11 values; widen them")
