"""The number words of a lexicon, which people also write with no space between them."""

from collections.abc import Iterable

from .column import Column
from .trie import Trie


class Numerals:
    """Every unknown word is tested for them, so they have a trie of their own."""

    def __init__(self, words: Iterable[str]) -> None:
        self.words = sorted(set(words))
        self._trie = Trie(Column.of(self.words))

    def beginning(self, letters: str) -> list[str]:
        """The number words that the letters begin with, the shortest first."""
        return [self.words[row] for row in self._trie.prefixes(letters)]

    def cuts(self, letters: str) -> list[int]:
        """The places where a run of number words from the start is followed by another."""
        starts, cuts = [0], []
        for start in starts:
            words = self.beginning(letters[start:])
            if start and words:
                cuts.append(start)
            starts += [start + len(word) for word in words if start + len(word) not in starts]
        return cuts

    def split(self, letters: str) -> list[str]:
        """The number words in the letters, each as long as it can be."""
        words = []
        while letters:
            found = self.beginning(letters)[-1:]
            words += found
            letters = letters[len(found[0]) if found else 1 :]
        return words
