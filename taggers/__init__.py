"""Choosing one analysis of each word in its context."""

from .model import METHODS, Tagger
from .protocol import Settings
from .words import Vocabulary, Word

__all__ = ["METHODS", "Settings", "Tagger", "Vocabulary", "Word"]
