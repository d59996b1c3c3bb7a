"""Running the examples that a grammar's files carry."""

from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from ..analyzer import Analyzer
from ..lookup.tables import Tables
from .morphotactics import read_morphotactics
from .rule_files import read_rules
from .sources import Line


def example_results(grammar: Path, tables: Tables) -> Iterator[tuple[Line, str]]:
    """Each example, and what is wrong with it, if anything."""
    for folder, phonology in (("rules", tables.roots.phonology), ("pronunciation", tables.sounds)):
        for rule in read_rules(grammar, folder).rules:
            for line in rule.examples:
                _, lexical, expected = line.words
                found = phonology.spell(lexical)
                fault = f"rule '{rule.name}': {_mismatch(lexical, found, expected)}"
                if not found and folder == "rules":
                    fault += _blame(tables, lexical)
                yield line, "" if (found or ["-"]) == [expected] else fault
    analyzer = Analyzer(tables)
    symbols = {lexical for lexical, _ in tables.roots.phonology.pairs}
    for line in read_morphotactics(grammar, symbols).examples:
        keyword, word, expected = line.words
        if keyword == "SPOKEN":
            found = [each.standard for each in analyzer.analyze(word, lenient=True)]
        else:
            found = list(map(str, analyzer.analyze(word)))
        yield line, "" if expected in (found or ["-"]) else _mismatch(word, found, expected)


def _mismatch(given: str, found: list[str], expected: str) -> str:
    return f"{given} gives {' and '.join(found) or 'nothing'}, not {expected}"


def _blame(tables: Tables, lexical: str) -> str:
    """The two rules, if there are two, that between them leave a form no spelling."""
    alone = {rule.name: set(rule.phonology.spell(lexical)) for rule in tables.rules}
    for first, second in combinations(alone, 2):
        if alone[first] and alone[second] and alone[first].isdisjoint(alone[second]):
            return f"; the rules '{first}' and '{second}' conflict"
    return ""
