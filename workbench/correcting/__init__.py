"""Correcting the readings and the tree of a sentence, and keeping the result as a corpus."""
