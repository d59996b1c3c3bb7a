"""UD trees between whole tokens, for training and scoring parsers."""

from collections.abc import Sequence

from ..annotation import Analysis, Link
from .conventions import plain_words
from .punctuation import attach_marks, set_marks_aside
from .rewriting import RULES, read_pass, rewrite
from .tree import Node, build_tree
from .view import rows_of, token_links, ud_tree
from .words import ud_words

_COMPOUNDS_FIRST = read_pass(RULES / "compounds-first.tsv")


def to_ud(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """From a tree over inflectional groups, with heads on the right, to UD's content-word tree."""
    return token_links(ud_tree(analyses, plain_words(analyses, links), links))


def with_ud_punctuation(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """A UD tree with its punctuation hung as the conversion hangs it."""
    nodes = _token_tree(links, analyses)
    set_marks_aside(nodes)
    attach_marks(nodes, {})
    return token_links(rows_of(nodes))


def with_compounds_first(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """A UD tree in which the first word of a compound verb is its head."""
    nodes = _token_tree(links, analyses)
    rewrite(nodes, _COMPOUNDS_FIRST)
    return token_links(rows_of(nodes))


def _token_tree(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Node]:
    links = [link._replace(head_group=None) for link in links]
    return build_tree(analyses, [ud_words(each)[:1] for each in analyses], links)
