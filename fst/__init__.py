"""The two-level transducer: its sources, its compiler and its lookup."""

from ..annotation.analysis import MAX_WORD_LENGTH
from .analyzer import Analyzer
from .generator import generate

__all__ = ["MAX_WORD_LENGTH", "Analyzer", "generate"]
