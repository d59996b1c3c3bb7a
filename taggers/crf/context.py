# cython: wraparound=False, nonecheck=False
"""What the rest of a sentence says of each word.

To add an attribute, name it in rows.py, take its column below, and give it a value here.
"""

from ...storage.arrays import zeros
from .attributes import Description
from .endings import ROLE_BITS
from .rows import TOKEN_ATTRIBUTES, WORD_ATTRIBUTES, columns

_FORM, _OPENING, _CLOSING, _NEXT_MARK = columns(TOKEN_ATTRIBUTES, "form opening closing next_mark")
_VERB, _VERB_DISTANCE, _VERB_BEFORE = columns(TOKEN_ATTRIBUTES, "verb verb_distance verb_before")
_GENITIVE, _POSSESSED, _PLURAL = columns(TOKEN_ATTRIBUTES, "genitive possessed plural")
_PERSON, _PERSON_DISTANCE = columns(TOKEN_ATTRIBUTES, "person person_distance")
_LAST_PERSON, _LENGTH = columns(TOKEN_ATTRIBUTES, "last_person length")
_OBJECT, _OWNED, _VOICE = columns(TOKEN_ATTRIBUTES, "object owned voice")
_HEARER, _FIRST_FORM = columns(TOKEN_ATTRIBUTES, "hearer first_form")
_OF_WORD = len(WORD_ATTRIBUTES)

_IS_MARK, _IS_GENITIVE = ROLE_BITS["punctuation"], ROLE_BITS["genitive"]
_IS_POSSESSED, _IS_PLURAL = ROLE_BITS["possessed"], ROLE_BITS["plural"]
_IS_ACCUSATIVE, _IS_HEARER = ROLE_BITS["accusative"], ROLE_BITS["second person"]
_OF_VOICE = ROLE_BITS["causative"] | ROLE_BITS["without object"]


class Context:
    """The attributes of a sentence's tokens, a row after a row, between margins of zeros."""

    def __init__(self, margin: int, tokens: int, width: int) -> None:
        """`margin` is how many rows a template may reach, and `tokens` how many it has room for."""
        self._margin, self._width = margin, width
        self.cells = zeros("I", (tokens + 2 * margin) * width)

    def start(self, token: int) -> int:
        """Where a token's row begins."""
        return (self._margin + token) * self._width

    def load(self, words: list[Description]) -> None:
        """Describe a sentence that there is room for."""
        for cell in range(self.start(len(words)), self.start(len(words) + self._margin)):
            self.cells[cell] = 0
        self._look_back(words)
        self._look_ahead(words)
        self._find_predicates(words)
        self._weigh_clauses(words)
        self._tell_register(words)

    def _look_back(self, words: list[Description]) -> None:
        """A distance of 0 means that there is no such word."""
        genitive, plural, after_mark, verb = -1, False, False, -1
        for token in range(len(words)):
            word, row = words[token], self.start(token)
            for column in range(_OF_WORD):
                self.cells[row + column] = word.values[column]
            to_genitive = token - genitive if genitive >= 0 else 0
            self.cells[row + _OPENING] = min(token, 1) + after_mark
            self.cells[row + _GENITIVE] = min(to_genitive, 6)
            self.cells[row + _PLURAL] = plural + 2 * min(to_genitive, 4)
            self.cells[row + _VERB_BEFORE] = min(token - verb, 3) if verb >= 0 else 0
            after_mark = word.roles & _IS_MARK != 0
            if word.is_verb:
                verb = token
            if word.roles & _IS_GENITIVE:
                genitive, plural = token, word.roles & _IS_PLURAL != 0

    def _look_ahead(self, words: list[Description]) -> None:
        verb, verb_root, possessed, before_mark, next_mark = 0, 0, 0, False, 0
        for token in range(len(words) - 1, -1, -1):
            word, row = words[token], self.start(token)
            self.cells[row + _NEXT_MARK] = next_mark
            self.cells[row + _CLOSING] = min(len(words) - 1 - token, 2) + 3 * before_mark
            self.cells[row + _VERB] = verb_root
            self.cells[row + _VERB_DISTANCE] = min(verb - token, 4) if verb else 0
            self.cells[row + _POSSESSED] = min(possessed - token, 5) if possessed else 0
            before_mark = word.roles & _IS_MARK != 0
            if before_mark:
                next_mark = word.values[_FORM]
            if word.is_verb:
                verb, verb_root = token, word.verb_root
            if word.roles & _IS_POSSESSED:
                possessed = token

    def _find_predicates(self, words: list[Description]) -> None:
        """The persons of the next word that must be a predicate, and of the last before a mark.

        A subject agrees with them, which tells `kitabı beğendim` from `kitabı satıldı`.
        """
        predicate, person, last_person, is_last = 0, 0, 0, True
        for token in range(len(words) - 1, -1, -1):
            word, row = words[token], self.start(token)
            self.cells[row + _PERSON] = person
            self.cells[row + _PERSON_DISTANCE] = min(predicate - token, 4) if predicate else 0
            self.cells[row + _LAST_PERSON] = last_person
            if word.roles & _IS_MARK:
                last_person, is_last = 0, True
                continue
            if word.persons and not word.may_be_other:
                predicate, person = token, word.persons
            if is_last:
                last_person, is_last = 1 + word.may_be_other + 4 * word.persons, False

    def _weigh_clauses(self, words: list[Description]) -> None:
        """How surely the clause has an object before each word, and a possessed noun after it."""
        has_object, has_owned, voice = 0, 0, 0
        for token in range(len(words)):
            word = words[token]
            self.cells[self.start(token) + _OBJECT] = has_object
            has_object = 0 if word.is_verb else _evidence(has_object, word, _IS_ACCUSATIVE)
        for token in range(len(words) - 1, -1, -1):
            word, row = words[token], self.start(token)
            self.cells[row + _OWNED], self.cells[row + _VOICE] = has_owned, voice
            has_owned = _evidence(has_owned, word, _IS_POSSESSED)
            if word.is_verb:
                voice = word.roles & _OF_VOICE

    def _tell_register(self, words: list[Description]) -> None:
        """Speech is short and has a hearer. A label or a heading also lacks its last mark."""
        count, hearers, is_closed, first_form = len(words), 0, False, 0
        for token in range(count):
            word = words[token]
            hearers += word.sure_roles & _IS_HEARER != 0
            is_closed = word.roles & _IS_MARK != 0
            if token == 0:
                first_form = word.values[_FORM]
        length = (0 if count <= 5 else 2 if count <= 9 else 4) + is_closed
        for token in range(count):
            row = self.start(token)
            self.cells[row + _LENGTH], self.cells[row + _HEARER] = length, hearers > 0
            self.cells[row + _FIRST_FORM] = first_form


def _evidence(so_far: int, word: Description, role: int) -> int:
    """1 once a word since the last mark may have the role, and 2 once one must."""
    if word.roles & _IS_MARK:
        return 0
    return max(so_far, 2 if word.sure_roles & role else 1 if word.roles & role else 0)
