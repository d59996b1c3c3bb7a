# cython: wraparound=False, nonecheck=False
"""A letter tree, which finds the keys that a word begins with."""

from .column import Column

# The columns of a node. They share a row because a look-up mostly waits for memory.
_LETTER = 0  # the code point that leads to the node
_FIRST_CHILD = 1
_END_OF_CHILDREN = 2
_FIRST_KEY = 3
_END_OF_KEYS = 4


class Trie:
    """Node 0 is the root, and the children of a node stand side by side."""

    def __init__(self, keys: Column) -> None:
        """The keys must be sorted."""
        self._build(keys)

    def _build(self, keys: Column) -> None:
        size = self._count_nodes(keys)
        self._nodes: memoryview = memoryview(bytearray(size * 5 * 4)).cast("i", (size, 5))
        self._nodes[0, _END_OF_KEYS] = len(keys)
        self._size = 1
        agenda = [(0, 0)]
        while agenda:
            node, depth = agenda.pop()
            self._branch(node, depth, keys)
            # An only child comes next, so that the rest of a key lies in one stretch of memory.
            while self._nodes[node, _END_OF_CHILDREN] - self._nodes[node, _FIRST_CHILD] == 1:
                node = self._nodes[node, _FIRST_CHILD]
                depth += 1
                self._branch(node, depth, keys)
            for child in range(self._nodes[node, _FIRST_CHILD], self._size):
                agenda.append((child, depth + 1))

    def _count_nodes(self, keys: Column) -> int:
        """In sorted order, each key adds the letters that it does not share with the one before."""
        size = 1
        for row in range(len(keys)):
            size += keys.length(row) - (keys.shared(row - 1, row) if row else 0)
        return size

    def _branch(self, node: int, depth: int, keys: Column) -> None:
        """The node has every key that begins with its letters. Share out the longer ones."""
        first, end = self._nodes[node, _FIRST_KEY], self._nodes[node, _END_OF_KEYS]
        while first < end and keys.length(first) == depth:
            first += 1
        self._nodes[node, _END_OF_KEYS] = first
        self._nodes[node, _FIRST_CHILD] = self._size
        for index in range(first, end):
            point = keys.point(index, depth)
            if index == first or point != self._nodes[self._size - 1, _LETTER]:
                self._nodes[self._size, _LETTER] = point
                self._nodes[self._size, _FIRST_KEY] = index
                self._size += 1
            self._nodes[self._size - 1, _END_OF_KEYS] = index + 1
        self._nodes[node, _END_OF_CHILDREN] = self._size

    def child(self, node: int, point: int) -> int:
        """The node that the letter with this code point leads to, or 0 if there is none."""
        for child in range(self._nodes[node, _FIRST_CHILD], self._nodes[node, _END_OF_CHILDREN]):
            if self._nodes[child, _LETTER] == point:
                return child
        return 0

    def first_key(self, node: int) -> int:
        """The first row of the keys that end at the node."""
        return self._nodes[node, _FIRST_KEY]

    def end_of_keys(self, node: int) -> int:
        """The row after their last."""
        return self._nodes[node, _END_OF_KEYS]

    def prefixes(self, letters: str) -> list[int]:
        """The rows of the keys that the letters begin with, the shortest first."""
        found = []
        node = 0
        for letter in letters:
            node = self.child(node, ord(letter))
            if not node:
                break
            for index in range(self.first_key(node), self.end_of_keys(node)):
                found.append(index)
        return found
