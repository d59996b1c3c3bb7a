"""The values that cekim returns."""

from .analysis import Analysis, Group, Morpheme
from .columns import Columns, Link, UdWord
from .document import Document, Sentence, Token, columns_of, given_of
from .ending import Ending
from .notation import split_notation
from .pieces import Morph, Stem
from .tagset import gloss

__all__ = [
    "Analysis",
    "Columns",
    "Document",
    "Ending",
    "Group",
    "Link",
    "Morph",
    "Morpheme",
    "Sentence",
    "Stem",
    "Token",
    "UdWord",
    "columns_of",
    "given_of",
    "gloss",
    "split_notation",
]
