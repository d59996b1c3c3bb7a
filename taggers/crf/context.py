"""What the rest of a sentence says of each word.

To add an attribute, name it in rows.py and `_set` it here.
"""

from ...storage.arrays import zeros
from .attributes import Description
from .endings import ROLE_BITS
from .rows import TOKEN_ATTRIBUTES, WORD_ATTRIBUTES

_PUNCTUATION, _GENITIVE = ROLE_BITS["punctuation"], ROLE_BITS["genitive"]
_POSSESSED, _PLURAL = ROLE_BITS["possessed"], ROLE_BITS["plural"]
_COLUMNS = {name: column for column, name in enumerate(TOKEN_ATTRIBUTES)}
_WIDTH, _OF_WORD = len(TOKEN_ATTRIBUTES), len(WORD_ATTRIBUTES)


class Context:
    """The attributes of a sentence's tokens, a row after a row, between margins of zeros."""

    def __init__(self, margin: int, tokens: int) -> None:
        """`margin` is how many rows a template may reach, and `tokens` how many it has room for."""
        self._margin = margin
        self.cells = zeros("I", (tokens + 2 * margin) * _WIDTH)

    def start(self, token: int) -> int:
        """Where a token's row begins."""
        return (self._margin + token) * _WIDTH

    def load(self, words: list[Description]) -> None:
        """Describe a sentence that there is room for."""
        for token in range(len(words)):
            word, start = words[token], self.start(token)
            for column in range(_OF_WORD):
                self.cells[start + column] = word.values[column]
        for cell in range(self.start(len(words)), self.start(len(words) + self._margin)):
            self.cells[cell] = 0
        self._look_back(words)
        self._look_ahead(words)

    def _set(self, token: int, name: str, value: int) -> None:
        column = _COLUMNS[name]
        self.cells[self.start(token) + column] = value

    def _look_back(self, words: list[Description]) -> None:
        """A distance of 0 means that there is no such word."""
        genitive, plural, after_mark, verb = -1, False, False, -1
        for token in range(len(words)):
            to_genitive = token - genitive if genitive >= 0 else 0
            self._set(token, "opening", min(token, 1) + after_mark)
            self._set(token, "genitive", min(to_genitive, 6))
            self._set(token, "plural", plural + 2 * min(to_genitive, 4))
            self._set(token, "verb_before", min(token - verb, 3) if verb >= 0 else 0)
            word = words[token]
            after_mark = word.roles & _PUNCTUATION != 0
            if word.is_verb:
                verb = token
            if word.roles & _GENITIVE:
                genitive, plural = token, word.roles & _PLURAL != 0

    def _look_ahead(self, words: list[Description]) -> None:
        verb, verb_root, possessed, before_mark = 0, 0, 0, False
        next_mark = 0
        for token in range(len(words) - 1, -1, -1):
            self._set(token, "next_mark", next_mark)
            self._set(token, "closing", min(len(words) - 1 - token, 2) + 3 * before_mark)
            self._set(token, "verb", verb_root)
            self._set(token, "verb_distance", min(verb - token, 4) if verb else 0)
            self._set(token, "possessed", min(possessed - token, 5) if possessed else 0)
            word = words[token]
            before_mark = word.roles & _PUNCTUATION != 0
            if before_mark:
                next_mark = word.get("form")
            if word.is_verb:
                verb, verb_root = token, word.verb_root
            if word.roles & _POSSESSED:
                possessed = token
