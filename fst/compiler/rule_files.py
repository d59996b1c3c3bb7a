"""Reading two-level rule files."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from ..lookup.phonology import BOUNDARY, EDGE, Pair
from .sources import Line, files_in, source_lines

_CONSTRAINT = re.compile(r"(.+?) (<=>|=>|/<=|<=) (.+?)(?: FOR (\w+) IN (.+))?")
_KEYWORDS = ("LETTERS", "SOUNDS", "PAIRS", "SET", "DEFINE", "RULE", "EXAMPLE")


@dataclass(frozen=True)
class Constraint:
    line: Line
    center: str
    operator: str
    contexts: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Rule:
    line: Line
    name: str
    meaning: str
    constraints: list[Constraint] = field(default_factory=list)
    examples: list[Line] = field(default_factory=list)


@dataclass(frozen=True)
class RuleFiles:
    letters: list[str] = field(default_factory=list)
    pairs: list[Pair] = field(default_factory=list)
    sets: dict[str, frozenset[str]] = field(default_factory=dict)
    definitions: dict[str, Line] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)


def read_rules(grammar: Path, folder: str = "rules") -> RuleFiles:
    found = RuleFiles()
    set_lines = []
    for line in source_lines(files_in(grammar, folder)):
        if line.keyword == "LETTERS":
            found.letters.extend(line.words[1:])
            found.pairs.extend((letter, letter) for letter in line.words[1:])
        elif line.keyword == "SOUNDS":  # like letters, but on the surface alone
            found.letters.extend(line.words[1:])
        elif line.keyword == "PAIRS":
            found.pairs.extend(_pair(line, word, found.letters) for word in line.words[1:])
        elif line.keyword in ("SET", "DEFINE"):
            if line.words[2:3] != ["="] or len(line.words) < 4:
                raise line.error(f"expected {line.keyword} name = …")
            if line.keyword == "SET":
                set_lines.append(line)
            else:
                found.definitions[line.words[1]] = line
        elif line.keyword == "RULE":
            name, _, meaning = line.rest.partition(":")
            found.rules.append(Rule(line, name, meaning.strip()))
        elif not found.rules or found.rules[-1].line.path != line.path:
            raise line.unknown("keyword", line.keyword, _KEYWORDS)
        elif line.keyword == "EXAMPLE":
            if len(line.words) != 3:
                raise line.error("expected EXAMPLE lexical-form surface-form")
            found.rules[-1].examples.append(line)
        else:
            found.rules[-1].constraints.extend(_constraints(line, found.rules[-1].name))
    found.pairs[:] = dict.fromkeys([*found.pairs, (BOUNDARY, ""), (EDGE, "")])
    for line in set_lines:
        found.sets[line.words[1]] = _members(line, found)
    return found


def _pair(line: Line, word: str, letters: list[str]) -> Pair:
    lexical, _, surface = word.partition(":")
    if not lexical or lexical == "0" or surface not in (*letters, "0"):
        raise line.error(f"'{word}' is not a pair of a symbol and a letter or 0, such as A:e")
    return lexical, "" if surface == "0" else surface


def _members(line: Line, found: RuleFiles) -> frozenset[str]:
    symbols = {lexical for lexical, _ in found.pairs}
    members: set[str] = set()
    for word in line.words[3:]:
        if word not in symbols and word not in found.sets:
            raise line.unknown("symbol or set", word, [*symbols, *found.sets])
        members |= found.sets.get(word, {word})
    return frozenset(members)


def _constraints(line: Line, rule: str) -> list[Constraint]:
    parts = _CONSTRAINT.fullmatch(line.text)
    if not parts:
        raise line.error(f"rule '{rule}': expected pairs, then =>, <=, <=> or /<=, then contexts")
    center, operator, contexts, variable, values = parts.groups()
    if any(context.count("_") != 1 for context in contexts.split(";")):
        raise line.error(f"rule '{rule}': each context needs one _ for the place of the pair")

    def constraint(value: str) -> Constraint:
        own_center, own_contexts = (
            re.sub(rf"\b{variable}\b", value, text) if value else text
            for text in (center, contexts)
        )
        sides = [context.partition("_")[::2] for context in own_contexts.split(";")]
        return Constraint(line, own_center, operator, tuple(sides))

    return [constraint(value) for value in (values.split() if variable else [""])]
