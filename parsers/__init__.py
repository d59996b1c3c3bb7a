"""Linking the inflectional groups of a tagged sentence into a tree."""

from .model import METHODS, Parser
from .protocol import Tagged

__all__ = ["METHODS", "Parser", "Tagged"]
