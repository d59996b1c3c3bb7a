"""Cutting a file into chunks that can be processed apart, and a chunk into sentences."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..text import Tokens, split_sentences, tokenize
from ..text.sentences import within_limit
from .drafts import Draft, draft, joined

INPUTS = ("text", "lines", "words", "conllu")
CHUNK_CHARACTERS = 80_000

_PATIENCE = 3  # after so many chunks' worth of text without an empty line, a line end will do
_LINE = re.compile(r"[^\r\n]+")
_BLOCK = re.compile(r"(?:[^\S\r\n]*+\S[^\r\n]*+(?:\r\n|\r|\n)?)++")
_TRIMMED_LINE = re.compile(r"\S(?:[^\r\n]*\S)?")
_SAFE_CUT = re.compile(r"(?<=\w{6}[.!?] )(?=[A-ZÇĞİÖŞÜ])")


@dataclass(frozen=True)
class Chunk:
    name: str
    source: int  # which of the run's inputs it is from, counting from 1
    text: str
    offset: int  # the characters before it
    line: int  # the lines before it


def chunks_of(name: str, source: int, lines: Iterable[str], kind: str) -> Iterator[Chunk]:
    """The cuts depend on the text alone, so the output does not depend on who processes it."""
    held: list[str] = []
    size = offset = before = 0
    for piece in _pieces(lines) if kind in ("text", "lines") else lines:
        held.append(piece)
        size += len(piece)
        if size >= CHUNK_CHARACTERS and _may_end(piece, size, kind):
            yield Chunk(name, source, "".join(held), offset, before)
            held, size, offset, before = [], 0, offset + size, before + len(held)
    if held:
        yield Chunk(name, source, "".join(held), offset, before)


def _pieces(lines: Iterable[str]) -> Iterator[str]:
    """A line longer than a chunk comes in pieces that end where a sentence or a word does."""
    for line in lines:
        start = 0
        while len(line) - start > _PATIENCE * CHUNK_CHARACTERS:
            earliest = start + CHUNK_CHARACTERS
            stop = _SAFE_CUT.search(line, earliest, earliest + CHUNK_CHARACTERS)
            end = stop.start() if stop else line.find(" ", earliest) + 1
            if not end:
                break
            yield line[start:end]
            start = end
        yield line[start:]


def _may_end(last: str, size: int, kind: str) -> bool:
    if kind == "lines" or last.isspace():
        return True
    if kind == "conllu" or size < _PATIENCE * CHUNK_CHARACTERS:
        return False
    return last.rstrip().endswith((".", "!", "?")) or size > 2 * _PATIENCE * CHUNK_CHARACTERS


def drafts_in(chunk: Chunk, kind: str) -> list[Draft]:
    text = chunk.text
    if kind == "conllu":
        return list(_from_conllu(chunk))
    if kind == "text":
        return [draft(text, tokens, chunk.offset) for tokens in split_sentences(text)]
    if kind == "lines":
        sentences = [tokenize(text, *line.span()) for line in _LINE.finditer(text)]
    else:
        sentences = [
            Tokens.at(text, [word.span() for word in _TRIMMED_LINE.finditer(text, *block.span())])
            for block in _BLOCK.finditer(text)
        ]
        text = text.replace("\r", " ").replace("\n", " ")
    parts = (part for tokens in sentences for part in within_limit(tokens))
    return [draft(text, part, chunk.offset) for part in parts]


def _from_conllu(chunk: Chunk) -> Iterator[Draft]:
    from ..corpora.conll import read_conll

    offset = chunk.offset
    for sentence in read_conll(chunk.name, re.split(r"\r\n|\r|\n", chunk.text), chunk.line + 1):
        parts = joined(sentence.tokens, (word.space_after for word in sentence.words), offset)
        comments = sentence.comments
        if len(parts) > 1:  # the given text is no longer that of any one part
            comments = tuple(each for each in comments if not re.match(r"#\s*text\s*=", each))
        yield parts[0]._replace(comments=comments)
        yield from parts[1:]
        offset += len(sentence.text) + 1
