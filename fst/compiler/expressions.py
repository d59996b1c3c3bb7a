"""The regular expressions of rule contexts, as pyfoma acceptors over pair numbers."""

import re

from pyfoma.fst import FST

from .automata import acceptor, minimal, one_of
from .rule_files import RuleFiles
from .sources import Line

_TOKEN = re.compile(r"[][|*?]|[^][|*?\s]+")


class Expressions:
    def __init__(self, files: RuleFiles) -> None:
        self._files = files
        self._symbols = {symbol or "0" for pair in files.pairs for symbol in pair}
        self._defined: dict[str, FST] = {}
        for name, line in files.definitions.items():
            self._defined[name] = self.compile(" ".join(line.words[3:]), line)

    def pairs(self, atom: str, line: Line) -> set[int]:
        """The pairs that `a:b`, `a:`, `:b` or `a` stands for. A side may name a set."""
        lexical, _, surface = ("" if atom == "Any" else atom).partition(":")
        above, below = self._side(lexical, line), self._side(surface, line)
        found = {
            number
            for number, pair in enumerate(self._files.pairs)
            if pair[0] in above and (pair[1] or "0") in below
        }
        if not found:
            raise line.error(f"no pair matches '{atom}'; declare it with PAIRS")
        return found

    def _side(self, name: str, line: Line) -> frozenset[str] | set[str]:
        if not name:
            return self._symbols
        if name not in self._symbols and name not in self._files.sets:
            known = [*self._symbols, *self._files.sets, *self._defined]
            raise line.unknown("symbol or set", name, known)
        return self._files.sets.get(name, {name})

    def compile(self, text: str, line: Line) -> FST:
        tokens = _TOKEN.findall(text)[::-1]
        result = self._choice(tokens, line)
        if tokens:
            raise line.error(f"unexpected '{tokens[-1]}' in '{text.strip()}'")
        return minimal(result)

    def _choice(self, tokens: list[str], line: Line) -> FST:
        result = self._sequence(tokens, line)
        while tokens and tokens[-1] in ("|", "-"):
            operator, other = tokens.pop(), self._sequence(tokens, line)
            result = result | other if operator == "|" else minimal(result) - minimal(other)
        return result

    def _sequence(self, tokens: list[str], line: Line) -> FST:
        result = acceptor(0, [], [0])
        while tokens and tokens[-1] not in ("|", "-", "]", "*", "?"):
            token = tokens.pop()
            if token == "[":
                item = self._choice(tokens, line)
                if not tokens or tokens.pop() != "]":
                    raise line.error("a [ is never closed")
            elif token in self._defined:
                item = self._defined[token]
            else:
                item = one_of(self.pairs(token, line))
            while tokens and tokens[-1] in ("*", "?"):
                item = item.kleene_star() if tokens.pop() == "*" else item | acceptor(0, [], [0])
            result = result.concatenate(item)
        return result
