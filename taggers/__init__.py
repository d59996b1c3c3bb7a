"""Choosing one analysis of each word in its context."""

from .model import METHODS, Tagger
from .protocol import Settings
from .vocabulary import Vocabulary
from .words import Passage, Word

__all__ = ["METHODS", "Passage", "Settings", "Tagger", "Vocabulary", "Word"]
