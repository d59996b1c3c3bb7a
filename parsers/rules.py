"""A deterministic shift-reduce parser, driven by the unlexicalized rules of `rules.tsv`."""

import re
from functools import cache, lru_cache
from pathlib import Path

from ..annotation.notation import Tags
from ..storage.tables import table
from .rightward import Place, RightwardParser, Words


@cache
def _rules() -> list[tuple[re.Pattern[str], re.Pattern[str], bool]]:
    rows = table(Path(__file__).with_name("rules.tsv"))
    return [
        (re.compile(own), re.compile(head), reach == "adjacent") for own, head, reach, _ in rows
    ]


@lru_cache(1 << 14)
def _landing(dependent: Tags, head: tuple[Tags, ...], adjacent: bool) -> int | None:
    names = ["+".join(group) for group in head]
    for own, wanted, needs_adjacent in _rules():
        if (adjacent or not needs_adjacent) and own.match("+".join(dependent)):
            for group, name in enumerate(names):
                if wanted.match(name):
                    while group + 1 < len(head) and head[group][0] == head[group + 1][0] == "Verb":
                        group += 1  # a verb takes its dependents after its voice suffixes
                    return group
    return None


class Rules(RightwardParser):
    def heads(self, words: Words) -> list[Place]:
        last = len(words) - 1
        heads = [(last, len(words[last]) - 1)] * last  # where the leftovers go
        stack: list[int] = []
        for word, groups in enumerate(words):
            while (
                stack
                and (group := _landing(words[stack[-1]][-1], groups, stack[-1] == word - 1))
                is not None
            ):
                heads[stack.pop()] = (word, group)
            stack.append(word)
        return heads
