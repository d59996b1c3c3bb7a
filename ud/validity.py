"""Making any words and any tree obey UD's guidelines for Turkish, as `udvalidate` checks them."""

from collections.abc import Sequence
from pathlib import Path

from ..annotation import UdWord
from ..storage.tables import table
from .conditions import CLASSES, read_values
from .features import permitted_features
from .rewriting import RULES, read_pass, rewrite
from .tree import Node

# By the relation of a function word, the only relations that may land on it.
_UNDER_FUNCTION_WORDS = {
    relation: read_values(permitted)
    for relations, permitted in table(Path(__file__).with_name("function_words.tsv"))
    for relation in read_values(relations)
}
_PARTS_OF_SPEECH = read_pass(RULES / "valid-parts-of-speech.tsv")
_UNDER_NOMINALS = read_pass(RULES / "valid-under-nominals.tsv")
# Each relation that a word has at most one of, and what the others become.
_SINGLE = ((CLASSES["subjects"], "dislocated"), (CLASSES["objects"], "obl"))


def valid_word(word: UdWord) -> UdWord:
    """The word without the features that its part of speech may not have."""
    upos = word.upos if word.upos in CLASSES["parts-of-speech"] else "X"
    if upos == "AUX" and word.lemma not in CLASSES["auxiliaries"]:
        upos = "VERB"
    features = permitted_features(upos, word.features)
    if upos == word.upos and features == word.features:
        return word
    return word._replace(upos=upos, features=features)


def make_valid(nodes: Sequence[Node]) -> None:
    """Change what the guidelines forbid in a tree whose punctuation is set aside."""
    linked = [node for node in nodes if node.head]
    for node in linked:
        node.relation = _known_relation(node.relation)
    rewrite(linked, _PARTS_OF_SPEECH)
    for node in linked:
        _find_permitted_head(node)
    for node in nodes:
        if len(node.children) > 1:
            _keep_one_of_each(node)
    # From the top down, since a word's new relation can make it a nominal for its dependents.
    rewrite(sorted(linked, key=lambda node: len(node.ancestry())), _UNDER_NOMINALS)


def _type(node: Node) -> str:
    return node.relation.partition(":")[0]


def _known_relation(relation: str) -> str:
    choices = (relation, relation.partition(":")[0])
    return next((each for each in choices if each in CLASSES["relations"]), "dep")


def _find_permitted_head(node: Node) -> None:
    """Climb past function words, and give up a relation that points the wrong way."""
    while head := node.head:
        if node.place < head.place and _type(node) in CLASSES["head-first"]:
            node.relation = "dep"
        permitted = _UNDER_FUNCTION_WORDS.get(_type(head))
        if permitted is None or _type(node) in permitted:
            return
        node.attach(head.head, node.relation)


def _keep_one_of_each(head: Node) -> None:
    """The rival that is nearest to the head keeps its relation."""
    for relations, otherwise in _SINGLE:
        rivals = [child for child in head.children if child.relation in relations]
        for rival in sorted(rivals, key=lambda child: abs(child.place - head.place))[1:]:
            rival.relation = otherwise
