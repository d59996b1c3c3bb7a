"""The conditions of the rules in `rules/`: small tests of a word and the words around it.

docs/ud.md describes the notation. `-head.root=ol|et` is a test; a condition is several of them.
"""

from collections.abc import Callable, Iterable
from pathlib import Path

from ..storage.tables import table
from .tree import Node

# Named sets of values, which a test writes as @name.
CLASSES = {
    name: frozenset(each.strip() for each in members.split(","))
    for name, members, _ in table(Path(__file__).with_name("classes.tsv"))
}
CLASSES["idioms"] = frozenset(
    f"{word} {verb}"
    for verb, words in table(Path(__file__).with_name("idioms.tsv"))
    for word in words.split()
)


def _position(node: Node) -> list[str]:
    if node.head is None:
        return []
    distance = node.head.token - node.token
    return ["after"] if distance < 0 else ["before", "adjacent"] if distance == 1 else ["before"]


def _pairs(node: Node) -> list[str]:
    """The word with the one after it, as that is written and as its root."""
    after = node.next
    return [f"{node.form} {after.form}", f"{node.form} {after.root}"] if after else []


def _shape(node: Node) -> list[str]:
    shapes = {
        "capital": node.word.form[:1].isupper(),
        "doubled": node.next is not None and node.next.form == node.form,
    }
    return [name for name, holds in shapes.items() if holds]


# What a test can ask of a word.
_PROPERTIES: dict[str, Callable[[Node], Iterable[str]]] = {
    "tag": lambda node: node.groups[-1],
    "first": lambda node: node.groups[0],
    "any": lambda node: [tag for group in node.groups for tag in group],
    "on": lambda node: node.landing,
    "upos": lambda node: [node.word.upos],
    "root": lambda node: [node.root],
    "form": lambda node: [node.form],
    "pair": _pairs,
    "shape": _shape,
    "is": lambda node: [node.relation],
    "has": lambda node: [child.relation for child in node.children],
    "at": _position,
}


def follow(node: Node, path: Iterable[str]) -> Node | None:
    """The word reached by steps such as `head`, `next` and `previous`, if there is one."""
    found: Node | None = node
    for step in path:
        if found is None:
            break
        found = getattr(found, step)
    return found


class Test:
    """Whether a property of a word has one of some values."""

    def __init__(self, text: str) -> None:
        subject, _, values = text.removeprefix("-").partition("=")
        *path, name = subject.split(".")
        self.path = tuple(path)
        self.ask = _PROPERTIES[name]
        self.values = read_values(values)
        self.negated = text.startswith("-")

    def holds(self, node: Node) -> bool:
        """A word that is not there has no value."""
        other = follow(node, self.path)
        return (other is None or self.values.isdisjoint(self.ask(other))) == self.negated


def read_condition(text: str) -> tuple[Test, ...]:
    """The tests in a cell of a rule."""
    return tuple(map(Test, text.split()))


def read_values(text: str) -> frozenset[str]:
    """Alternatives between bars, of which some may be classes."""
    return frozenset(
        value
        for each in text.split("|")
        for value in (CLASSES[each[1:]] if each.startswith("@") else [each])
    )
