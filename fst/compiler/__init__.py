"""Compiling a grammar's text files with pyfoma."""

from .build import compile_grammar

__all__ = ["compile_grammar"]
