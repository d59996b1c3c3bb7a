"""Labelled corpora: their formats, and how their labels answer to our analyses."""

from .gold import GoldSentence, GoldWord, Unit
from .reading import read_corpora, read_corpus

__all__ = ["GoldSentence", "GoldWord", "Unit", "read_corpora", "read_corpus"]
