"""Running lexical symbols through the compiled two-level rules."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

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

    def __init__(self, pairs: Sequence[Pair], moves: memoryview, finals: memoryview) -> None:
        self.pairs, self.moves, self.finals = pairs, moves, finals
        self._moves: Any = moves
        self.letters = frozenset([surface for _, surface in pairs if surface])
        self._underlying = {
            letter: [above for above, below in pairs if below == letter and above in self.letters]
            for letter in self.letters
        }
        self._pairs_of: dict[str, list[tuple[int, str]]] = {}
        for number, (lexical, surface) in enumerate(pairs):
            self._pairs_of.setdefault(lexical, []).append((number, surface))
        self._check()

    def _check(self) -> None:
        if self._moves.shape[1] != len(self.pairs) or len(self._moves) != len(self.finals):
            raise ValueError("the compiled rules have the wrong shape")
        lowest, highest = 0, 0
        for state in range(len(self._moves)):
            for pair in range(self._moves.shape[1]):
                lowest = min(lowest, self._moves[state, pair])
                highest = max(highest, self._moves[state, pair])
        if lowest < DEAD or highest >= len(self._moves):
            raise ValueError("a move of the compiled rules leads nowhere")

    def choices(self, state: int, symbol: str) -> list[Spelling]:
        """The letters that the symbol may be written as, each with the next state."""
        return self.extend([("", state)], [symbol])

    def extend(self, spellings: list[Spelling], symbols: Iterable[str]) -> list[Spelling]:
        """Every way to go on. What follows later may still rule some of them out."""
        for symbol in symbols:
            longer, pairs = [], self._pairs_of.get(symbol, ())
            for letters, state in spellings:
                for pair, letter in pairs:
                    target = self._move(state, pair)
                    if target >= 0:
                        longer.append((letters + letter, target))
            spellings = longer
        return spellings

    def _move(self, state: int, pair: int) -> int:
        if not 0 <= state < len(self._moves):
            raise IndexError(f"the compiled rules have no state {state}")
        return self._moves[state, pair]  # type: ignore[no-any-return]

    def states_along(self, letters: str) -> list[int]:
        """The state before each letter of a word, if none of the letters before it changes."""
        state = 0
        states: list[int] = []
        for symbol in EDGE + letters:
            for pair, letter in self._pairs_of.get(symbol, ()):
                if (letter == symbol or not states) and self._move(state, pair) >= 0:
                    state = self._move(state, pair)
                    break
            states.append(state)
        return states

    def underlying(self, letter: str) -> list[str]:
        """The letters of a root that may be written as this one: ğ, k and g for ğ."""
        return self._underlying.get(letter, [letter])

    def can_end(self, state: int) -> bool:
        """Whether a word may end in this state."""
        return any(self.finals[target] for _, target in self.choices(state, EDGE))

    def spell(self, lexical: str) -> list[str]:
        """The spellings of a whole word, such as `kitap{voicing}+(s)H`."""
        spellings = self.extend([("", 0)], symbols_of(EDGE + lexical))
        return sorted({letters for letters, state in spellings if self.can_end(state)})
