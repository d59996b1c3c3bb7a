"""A graph-based parser: trained with PyTorch, run on NumPy."""

from .model import Biaffine

__all__ = ["Biaffine"]
