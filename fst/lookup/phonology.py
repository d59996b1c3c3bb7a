"""Running lexical symbols through the compiled two-level rules."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from ...storage import Array

Pair = tuple[str, str]  # a lexical symbol, and its letter or ""
Spelling = tuple[str, int]  # the letters so far, and the rules' state after them

BOUNDARY = "+"
EDGE = "@"
DEAD = -1

_SYMBOL = re.compile(r"\{[^{}]*\}|\([^()]*\)|.")


def symbols_of(lexical: str) -> list[str]:
    """`(y)Ak{voicing}` as `(y)`, `A`, `k`, `{voicing}`."""
    return _SYMBOL.findall(lexical)


class Phonology:
    """A deterministic acceptor of pair strings. `moves[state, pair]` is the next state."""

    def __init__(self, pairs: Sequence[Pair], moves: Array, finals: Array) -> None:
        self.pairs, self.moves, self.finals = pairs, moves, finals
        self.letters = frozenset(surface for _, surface in pairs if surface)
        self._underlying = {
            letter: [above for above, below in pairs if below == letter and above in self.letters]
            for letter in self.letters
        }
        self._pairs_of: dict[str, list[tuple[int, str]]] = {}
        for number, (lexical, surface) in enumerate(pairs):
            self._pairs_of.setdefault(lexical, []).append((number, surface))
        self.choices: Callable[[int, str], list[Spelling]] = lru_cache(1 << 16)(self._choices)

    def _choices(self, state: int, symbol: str) -> list[Spelling]:
        return [
            (surface, target)
            for number, surface in self._pairs_of.get(symbol, ())
            if (target := self.moves.item(state, number)) != DEAD
        ]

    def extend(self, spellings: list[Spelling], symbols: Iterable[str]) -> list[Spelling]:
        """Every way to go on. What follows later may still rule some of them out."""
        for symbol in symbols:
            spellings = [
                (letters + letter, target)
                for letters, state in spellings
                for letter, target in self.choices(state, symbol)
            ]
        return spellings

    def underlying(self, letter: str) -> list[str]:
        """The letters of a root that may be written as this one: ğ, k and g for ğ."""
        return self._underlying.get(letter, [letter])

    def can_end(self, state: int) -> bool:
        return any(self.finals[target] for _, target in self.choices(state, EDGE))

    def spell(self, lexical: str) -> list[str]:
        """The spellings of a whole word, such as `kitap{voicing}+(s)H`."""
        spellings = self.extend([("", 0)], symbols_of(EDGE + lexical))
        return sorted({letters for letters, state in spellings if self.can_end(state)})
