"""Changing a tree by the rules in `rules/`. Each file is one pass over the words, left to right."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from ..storage.tables import table
from .conditions import Test, follow, read_condition, read_values
from .tree import Node

RULES = Path(__file__).with_name("rules")


class Rule(NamedTuple):
    """What to do with a word for which all the tests hold."""

    condition: tuple[Test, ...]
    action: str
    becomes: str  # a relation, or for `retag` a part of speech


Pass = dict[str, list[Rule]]  # by the relation of the word


def read_pass(path: Path) -> Pass:
    """The rules of one file."""
    rules: Pass = defaultdict(list)
    for relations, condition, action, becomes, _ in table(path):
        rule = Rule(read_condition(condition), action, becomes)
        for relation in read_values(relations):
            rules[relation].append(rule)
    return dict(rules)


def rewrite(nodes: Sequence[Node], rules: Pass) -> None:
    """Apply to each word the first rule that fits it."""
    for node in nodes:
        # A word that takes its head's place takes its relation too, which may have its own rule.
        while node.relation in rules and (rule := _first_fitting(node, rules[node.relation])):
            if rule.action in _PROMOTIONS:
                if node.head is None:
                    break
                _PROMOTIONS[rule.action](node, node.head, rule.becomes)
                continue
            if rule.action == "label":
                node.relation = rule.becomes
            elif rule.action == "retag":
                node.word = node.word._replace(upos=rule.becomes)
            elif rule.action != "keep":
                _move(node, rule.action.removeprefix("to ").split("."), rule.becomes)
            break


def _first_fitting(node: Node, rules: list[Rule]) -> Rule | None:
    for rule in rules:
        for test in rule.condition:
            if not test.holds(node):
                break
        else:
            return rule
    return None


def _move(node: Node, path: list[str], relation: str) -> None:
    """Hang the word on another, unless that would make a cycle."""
    target = follow(node, path)
    if target and node not in target.ancestry():
        node.attach(target, relation)
        node.landing = target.groups[0]


def _promote(node: Node, head: Node, relation: str) -> None:
    """The word becomes the head of the phrase, with all the dependents of the old head."""
    node.replace_head(relation)
    for child in list(head.children):
        child.attach(node, child.relation)


def _conjoin(first: Node, last: Node, relation: str) -> None:
    """The first conjunct becomes the head. Other words go to the conjunct that follows them."""
    children = sorted(last.children, key=lambda child: child.place)
    conjuncts = [
        child
        for child in children
        if child.relation == first.relation and first.place <= child.place < last.place
    ]
    first.replace_head(relation)
    for conjunct in conjuncts[1:]:
        conjunct.attach(first, relation)
    for child in children:
        following = [each for each in conjuncts if each.place > child.place]
        if following and child not in conjuncts:
            child.attach(following[0], child.relation)


_PROMOTIONS: dict[str, Callable[[Node, Node, str], None]] = {
    "promote": _promote,
    "conjoin": _conjoin,
}
