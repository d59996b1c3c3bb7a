"""Cutting a file into chunks that can be processed apart, and a chunk into sentences."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ..text import Sentences, split_lines, split_sentences
from .drafts import Draft, drafts_of

INPUTS = ("text", "lines", "words", "conllu")
CHUNK_CHARACTERS = 80_000

_PATIENCE = 3  # after so many chunks' worth of text without an empty line, a line end will do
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
    if kind == "conllu":
        return _from_conllu(chunk)
    if kind == "text":
        return drafts_of(split_sentences(chunk.text), chunk.offset)
    split = split_lines if kind == "lines" else _from_words
    return drafts_of(split(chunk.text), chunk.offset)


def _from_words(text: str) -> Sentences:
    sentences = list(map(_TRIMMED_LINE.findall, _BLOCK.findall(text)))
    return Sentences.given(text.replace("\r", " ").replace("\n", " "), sentences)


def _from_conllu(chunk: Chunk) -> list[Draft]:
    from ..corpora.conll import read_conll

    gold = list(read_conll(chunk.name, re.split(r"\r\n|\r|\n", chunk.text), chunk.line + 1))
    tokens = [sentence.tokens for sentence in gold]
    sentences = Sentences.given("\n".join(sentence.text for sentence in gold), tokens)
    drafts = drafts_of(sentences, chunk.offset)
    firsts = sentences.bounds.searchsorted(list(accumulate(map(len, tokens), initial=0))).tolist()
    for sentence, (first, last) in zip(gold, pairwise(firsts), strict=True):
        comments = sentence.comments
        if last - first > 1:  # the given text is no longer that of any one part
            comments = tuple(each for each in comments if not re.match(r"#\s*text\s*=", each))
        drafts[first] = drafts[first]._replace(comments=comments)
    return drafts
