"""Tokens, and where they stand in their text."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ..storage import Array
from ..storage.arrays import code_points, lengths_of

_LAST_SPACE = 0x3000
_FEWEST = 200  # tokens; fewer are quicker to find one by one


class Tokens(NamedTuple):
    forms: list[str]
    starts: Array
    ends: Array

    @classmethod
    def of(cls, text: str, forms: list[str]) -> "Tokens":
        """The forms come in the order of the text. Between them is nothing that one begins with."""
        lengths = lengths_of(forms)
        if len(forms) >= _FEWEST:
            filled = np.flatnonzero(_not_space().take(code_points(text), mode="clip"))
            if len(filled) == lengths.sum():  # no form holds a space, and nothing was left out
                ends = filled.take(lengths.cumsum() - 1) + 1
                return cls(forms, ends - lengths, ends)
        end = 0
        ends = np.array([end := text.find(form, end) + len(form) for form in forms], np.intp)
        return cls(forms, ends - lengths, ends)

    def before(self, offsets: Sequence[int]) -> list[int]:
        """How many tokens start before each of these."""
        return self.starts.searchsorted(np.array(offsets, np.intp)).tolist()  # type: ignore[no-any-return]


@cache
def _not_space() -> Array:
    """By code point. The last cell stands for all that follow."""
    return ~np.strings.isspace(np.arange(_LAST_SPACE + 2, dtype=np.uint32).view("U1"))
