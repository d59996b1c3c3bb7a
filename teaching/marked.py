"""Everyday sentences in which the words that could be misread are marked with their reading.

A line is a sentence. `çıkar/Imp` asks for a tag of the word's last group, and `kar/kâr` for a
lemma. `+` joins such conditions, and `!` turns one round. A word without a mark may have any
reading.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..annotation import Analysis
from ..errors import CekimError
from ..taggers import Vocabulary
from ..taggers.protocol import Example
from ..text.tokens import tokenize

EVERYDAY = Path(__file__).with_name("everyday")

_MARK = re.compile(r"/(!?\w+(?:\+!?\w+)*)")


class Marked(NamedTuple):
    """A sentence's tokens, each with its conditions."""

    forms: list[str]
    conditions: list[list[str]]
    origin: str  # file and line


def read_marked(path: Path) -> Iterator[Marked]:
    """The sentences of a file. Lines that begin with # are comments."""
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
        if line and not line.startswith("#"):
            tokens, origin = tokenize(_MARK.sub("", line)), f"{path.name}:{number}"
            conditions: list[list[str]] = [[] for _ in tokens.forms]
            for mark in _MARK.finditer(line):
                end = len(_MARK.sub("", line[: mark.start()]))
                if end not in tokens.ends:
                    raise CekimError(f"{origin}: '{mark[0]}' is not at the end of a token")
                conditions[tokens.ends.index(end)] = mark[1].split("+")
            yield Marked(tokens.forms, conditions, origin)


def fits(analysis: Analysis, conditions: list[str]) -> bool:
    """Whether the reading meets them all."""
    has = {analysis.lemma, *analysis.groups[-1].tags}
    return all((each.lstrip("!") in has) != each.startswith("!") for each in conditions)


def everyday_examples(vocabulary: Vocabulary, folder: Path = EVERYDAY) -> Iterator[Example]:
    """The sentences of every file in a folder, for a tagger to learn from."""
    for path in sorted(folder.glob("*.txt")):
        for forms, conditions, origin in read_marked(path):
            (words,) = vocabulary.words([forms])
            allowed = [
                [fits(each, own) for each in word.candidates]
                for word, own in zip(words, conditions, strict=True)
            ]
            for form, flags in zip(forms, allowed, strict=True):
                if not any(flags):
                    raise CekimError(f"{origin}: '{form}' has no such reading")
            yield Example(words, allowed, "")
