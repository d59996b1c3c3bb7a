"""A tagged and parsed sentence as Universal Dependencies."""

from collections.abc import Sequence
from typing import NamedTuple

from ..annotation import Analysis, Link, UdWord
from .punctuation import attach_marks, set_marks_aside
from .rewriting import RULES, read_pass, rewrite
from .tree import Node, build_tree
from .validity import make_valid, valid_word

_PARTS = read_pass(RULES / "parts.tsv")
_RETAGGING = read_pass(RULES / "retagging.tsv")
_CONVERSION = [read_pass(path) for path in sorted(RULES.glob("[0-9]*.tsv"))]


class UdRow(NamedTuple):
    """A syntactic word with its link."""

    word: UdWord
    token: int  # the index of the token that it is part of
    head: int | None  # the index of another row; None for the root
    relation: str


def ud_tree(
    analyses: Sequence[Analysis],
    tokens: Sequence[Sequence[UdWord]],
    links: Sequence[Link],
    over_groups: bool = True,
) -> list[UdRow]:
    """A valid UD tree over the UD words of the tokens.

    The links are a parser's: between inflectional groups, or else UD's own between tokens.
    """
    nodes = build_tree(analyses, tokens, links)
    wishes = {} if over_groups else {node: node.head for node in nodes if node.head}
    if not over_groups:
        rewrite(nodes, _RETAGGING)
    for node in nodes:
        node.word = valid_word(node.word)
    set_marks_aside(nodes)
    rewrite(nodes, _PARTS)
    for rules in _CONVERSION if over_groups else ():
        rewrite(nodes, rules)
    make_valid(nodes)
    attach_marks(nodes, wishes)
    return rows_of(nodes)


def token_links(rows: Sequence[UdRow]) -> list[Link]:
    """The tree between whole tokens. Each has the link of its first word."""
    links: list[Link] = []
    for row in rows:
        if row.token == len(links):
            head = None if row.head is None else rows[row.head].token
            links.append(Link(head, None, row.relation))
    return links


def rows_of(nodes: Sequence[Node]) -> list[UdRow]:
    """A finished tree as plain values."""
    return [
        UdRow(node.word, node.token, node.head.place if node.head else None, node.relation)
        for node in nodes
    ]
