# cython: wraparound=False, nonecheck=False
"""The endings that words have had so far, so that words can share them."""

from typing import Any

from ...annotation.ending import Ending
from ...annotation.pieces import Step

_CELLS = 1 << 16  # half of them may fill; a news corpus has 18,000 endings
_FACTOR = 0x9E3779B97F4A7C15
_LARGEST_HASH = 0xFFFFFFFFFFFFFFFF


class Endings:
    """A hash table from step numbers to their `Ending`. A path is known by a hash of 64 bits.

    A dict would need a tuple for each look-up, which makes the analysis of a word a tenth slower.
    """

    def __init__(self, steps: list[Step]) -> None:
        self._steps = steps
        self._cells: list[Any] = [None] * _CELLS
        self._count = 0

    def of(self, path: list[int], length: int) -> Ending:
        """The ending that has the first `length` steps of the path."""
        key = 0
        for index in range(length):
            key = ((key ^ (key >> 32)) + path[index] + 1) * _FACTOR & _LARGEST_HASH
        cells = self._cells
        cell = (key >> 32) & (_CELLS - 1)
        ending: Ending = cells[cell]
        while ending is not None:
            if ending.key == key:
                return ending
            cell = (cell + 1) & (_CELLS - 1)
            ending = cells[cell]
        ending = Ending(tuple([self._steps[path[index]] for index in range(length)]))
        ending.key = key
        cells[cell] = ending
        self._count += 1
        if self._count > _CELLS // 2:
            self._cells = [None] * _CELLS
            self._count = 0
        return ending
