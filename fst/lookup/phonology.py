"""Running lexical symbols through the compiled two-level rules."""

import re
from collections.abc import Sequence
from functools import cached_property

from .walk import Rules

Pair = tuple[str, str]  # a lexical symbol, and its letter or ""
Spelling = tuple[str, int]  # the letters so far, and the rules' state after them

BOUNDARY = "+"
EDGE = "@"
DEAD = -1

_SYMBOL = re.compile(r"\{[^{}]*\}|\([^()]*\)|.")


def symbols_of(lexical: str) -> list[str]:
    """`(y)Ak{voicing}` as `(y)`, `A`, `k`, `{voicing}`."""
    return _SYMBOL.findall(lexical)


class Phonology(Rules):
    """A deterministic acceptor of pair strings. `moves[state, pair]` is the next state."""

    def __init__(self, pairs: Sequence[Pair], moves: memoryview, finals: memoryview) -> None:
        if moves.shape != (len(finals), len(pairs)):
            raise ValueError("the compiled rules have the wrong shape")
        super().__init__(pairs, moves)
        self.pairs, self.moves, self.finals = pairs, moves, finals
        self.letters = frozenset([surface for _, surface in pairs if surface])

    def choices(self, state: int, symbol: str) -> list[Spelling]:
        """The letters that the symbol may be written as, each with the next state."""
        return self.extend([("", state)], [symbol])

    @cached_property
    def opening(self) -> int:
        """The state before a word's first letter."""
        return next((state for _, state in self.choices(0, EDGE)), 0)

    def underlying(self, letter: str) -> list[str]:
        """The letters of a root that may be written as this one: ğ, k and g for ğ."""
        if letter not in self.letters:
            return [letter]
        return [above for above, below in self.pairs if below == letter and above in self.letters]

    def can_end(self, state: int) -> bool:
        """Whether a word may end in this state."""
        return any(self.finals[target] for _, target in self.choices(state, EDGE))

    def spell(self, lexical: str) -> list[str]:
        """The spellings of a whole word, such as `kitap{voicing}+(s)H`."""
        spellings = self.extend([("", 0)], symbols_of(EDGE + lexical))
        return sorted({letters for letters, state in spellings if self.can_end(state)})
