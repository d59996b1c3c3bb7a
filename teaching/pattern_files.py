"""Reading the sentence patterns. `patterns/00-notation.txt` explains them."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

PATTERNS = Path(__file__).with_name("patterns")


class Pattern(NamedTuple):
    """A sentence, or one kind of a phrase."""

    text: str
    origin: str = ""  # file and line
    weight: float = 1
    after: str = ""  # what the word before must match


@dataclass
class Patterns:
    """All that the files say."""

    sentences: list[Pattern] = field(default_factory=list)
    phrases: dict[str, list[Pattern]] = field(default_factory=dict)
    macros: dict[str, str] = field(default_factory=dict)
    shorthands: list[tuple[re.Pattern[str], str]] = field(default_factory=list)
    bare: str = ""
    of_nouns: set[str] = field(default_factory=set)


def read_patterns(folder: Path = PATTERNS) -> Patterns:
    """The patterns of every file in a folder."""
    patterns = Patterns()
    for path in sorted(folder.glob("*.txt")):
        weight = 1
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
            origin = f"{path.name}:{number}"
            keyword, _, rest = line.partition(" ")
            if keyword == "WEIGHT":
                weight = int(rest)
            elif keyword == "MACRO":
                name, _, text = rest.partition(" ")
                patterns.macros[name] = text
            elif keyword == "SHORT":
                expression, _, replacement = rest.partition(" => ")
                patterns.shorthands.append((re.compile(expression), replacement))
            elif keyword == "BARE":
                patterns.bare = rest
            elif keyword == "OF-NOUNS":
                patterns.of_nouns.update(rest.split())
            elif keyword == "WORDS":
                name, tags, _, *roots = rest.split()
                words = [Pattern(root + tags, origin) for root in roots]
                patterns.phrases.setdefault(name, []).extend(words)
            elif phrase := re.fullmatch(r"(?:AFTER (\S+) : )?(\$[\w-]+) = (.+)", line):
                own = Pattern(phrase[3], origin, after=phrase[1] or "")
                patterns.phrases.setdefault(phrase[2], []).append(own)
            elif line and keyword != "#":
                patterns.sentences.append(Pattern(line, origin, weight))
    return patterns
