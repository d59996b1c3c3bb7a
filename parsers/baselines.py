"""Each word depends on the next."""

from .rightward import Place, RightwardParser, Words


class NextFirst(RightwardParser):
    def heads(self, words: Words) -> list[Place]:
        return [(head, 0) for head in range(1, len(words))]


class NextLast(RightwardParser):
    def heads(self, words: Words) -> list[Place]:
        return [(head, len(words[head]) - 1) for head in range(1, len(words))]
