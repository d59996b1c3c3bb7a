"""Plain files, cut into stretches that can be processed apart."""

import re
from collections.abc import Iterator
from typing import ClassVar

from ..text.decoding import MAX_HELD_CHARACTERS, count_line_ends, decoded, too_long
from .protocol import Opening, Reader, Record

STRETCH_CHARACTERS = 80_000

_LONGEST = 3 * STRETCH_CHARACTERS  # so far a better place to cut is waited for
_LINE_END = r"(?:\r\n|\r(?!\n)|\n)"
_EMPTY_LINE = rf"{_LINE_END}[^\S\r\n]{{0,200}}{_LINE_END}"
_STOP_AT_LINE_END = rf"[.!?] ?{_LINE_END}"
_UNHYPHENATED_LINE_END = rf"(?<![-\u00ad\u2010'’\r]){_LINE_END}"
_STOP_IN_A_LINE = r"(?<=\w{6})[.!?] (?=[A-ZÇĞİÖŞÜ])"  # a shorter word may be an abbreviation
_SPACE = r"\r\n|\s"


class Text(Reader):
    """Running text."""

    # A stretch ends after one of these, the best first. The last is waited for however long.
    cuts: ClassVar[tuple[str, ...]] = (
        _EMPTY_LINE,
        _STOP_AT_LINE_END,
        _UNHYPHENATED_LINE_END,
        _STOP_IN_A_LINE,
        _SPACE,
    )
    smallest: ClassVar[str] = "a token"  # what cannot be cut

    def records(self) -> Iterator[Record]:
        """The cuts depend on the text alone, so the output does not depend on who processes it."""
        blocks = decoded(self.content, self.reading.encoding)
        held, offset, line, wanted = "", 0, 0, _LONGEST
        while held := _filled(held, blocks, wanted):
            end = self._cut(held, is_all=len(held) <= wanted)
            if (end or len(held)) > STRETCH_CHARACTERS + MAX_HELD_CHARACTERS:
                line += count_line_ends(held[:STRETCH_CHARACTERS])
                raise too_long(f"{self.name}:{line + 1}", self.smallest)
            if end is None:
                wanted = 2 * len(held)
                continue
            text, held = held[:end], held[end:]
            held = _filled(held, blocks, 0)
            yield Record(text, {}, offset, line, bool(held) and not text.endswith(("\r", "\n")))
            offset, line, wanted = offset + end, line + count_line_ends(text), _LONGEST

    def _cut(self, text: str, is_all: bool) -> int | None:
        """Where the first stretch ends; None if that takes more text to tell."""
        if len(text) <= STRETCH_CHARACTERS:
            return len(text)
        for cut in self.cuts:
            found = re.compile(cut).search(text, STRETCH_CHARACTERS)
            if found and (found.end() <= _LONGEST or cut == self.cuts[-1]):
                return found.end()
            if len(text) <= _LONGEST:
                break
        return len(text) if is_all else None


def _filled(held: str, blocks: Iterator[str], length: int) -> str:
    """With blocks added until it is longer than `length`, or they run out."""
    parts, total = [held], len(held)
    while total <= length and (block := next(blocks, "")):
        parts.append(block)
        total += len(block)
    return "".join(parts)


class Lines(Text):
    """A sentence a line."""

    layout = "lines"
    cuts = (_LINE_END, _STOP_IN_A_LINE, _SPACE)


class Words(Text):
    """A token a line, with an empty line after each sentence."""

    layout = "words"
    cuts = (_EMPTY_LINE, _LINE_END)


class Conllu(Text):
    """CoNLL-U, whose tokens and comments are kept."""

    layout = "conllu"
    suffixes = (".conllu",)
    cuts = (_EMPTY_LINE,)
    smallest = "a sentence"

    @classmethod
    def recognises(cls, opening: Opening) -> bool:
        """After any comments, the ten columns of a first word."""
        rows = (line for line in opening.text.splitlines() if line.strip() and line[0] != "#")
        first_word = r"1(?:-\d+)?(?:\t[^\t]+){5}\t(?:\d+|_)(?:\t[^\t]+){3}"
        return re.fullmatch(first_word, next(rows, "")) is not None
