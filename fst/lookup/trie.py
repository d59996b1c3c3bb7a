"""A letter tree, which finds the keys that a word begins with."""

from array import array
from collections.abc import Sequence

from .network import Loose

_NONE = -1


class Trie:
    """Node 0 is the root. A node's children are a chain, and so are the rows that end at a node."""

    def __init__(self, keys: Sequence[str]) -> None:
        self._size = 1
        self._letter = _blank(1024)  # the code point that leads to each node
        self._first_child = _blank(1024)
        self._next_sibling = _blank(1024)
        self._first_row = _blank(1024)
        self._next_row = _blank(len(keys))
        self._add_all(tuple(keys))

    def _add_all(self, keys: tuple[str, ...]) -> None:
        for row in range(len(keys) - 1, -1, -1):  # backwards, so that each chain of rows ascends
            node = 0
            key = keys[row]
            for letter in key:
                child = self._child(node, ord(letter))
                node = self._add_child(node, ord(letter)) if child == _NONE else child
            self._next_row[row] = self._first_row[node]
            self._first_row[node] = row

    def _child(self, node: int, point: int) -> int:
        child = self._first_child[node]
        while child != _NONE and self._letter[child] != point:
            child = self._next_sibling[child]
        return child

    def _add_child(self, node: int, point: int) -> int:
        child = self._size
        if child == len(self._letter):
            self._letter = _doubled(self._letter)
            self._first_child = _doubled(self._first_child)
            self._next_sibling = _doubled(self._next_sibling)
            self._first_row = _doubled(self._first_row)
        self._size += 1
        self._letter[child] = point
        # The first keys to come have the commonest letters, so a new child goes to the end.
        last = self._first_child[node]
        if last == _NONE:
            self._first_child[node] = child
        else:
            while self._next_sibling[last] != _NONE:
                last = self._next_sibling[last]
            self._next_sibling[last] = child
        return child

    def prefixes(self, letters: str, loose: Loose = None) -> list[int]:
        """The rows of the keys that the letters begin with, the shortest first."""
        rows: list[int] = []
        self._collect(0, letters, 0, loose, rows)
        return rows

    def _collect(self, node: int, letters: str, place: int, loose: Loose, rows: list[int]) -> None:
        while node != _NONE:
            row = self._first_row[node]
            while row != _NONE:
                rows.append(row)
                row = self._next_row[row]
            if place == len(letters):
                return
            typed = letters[place]
            place += 1
            if loose is not None:
                others = loose.get(typed, "")
                for letter in others:
                    self._collect(self._child(node, ord(letter)), letters, place, loose, rows)
            node = self._child(node, ord(typed))


def _blank(size: int) -> "array[int]":
    return array("i", [_NONE]) * size


def _doubled(cells: "array[int]") -> "array[int]":
    longer = _blank(2 * len(cells))
    longer[: len(cells)] = cells
    return longer
