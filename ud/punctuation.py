"""Where punctuation hangs in a UD tree. Its links never cross another."""

from collections.abc import Iterator, Sequence

from .conditions import CLASSES
from .tree import Node

_CLOSERS = {pair[0]: pair[-1] for pair in CLASSES["paired-marks"]}


def set_marks_aside(nodes: Sequence[Node]) -> None:
    """Take punctuation out of the tree, and give its dependents to the word above it."""
    root = next(node for node in nodes if node.head is None)
    words = [node for node in nodes if not _is_mark(node)]
    if _is_mark(root) and words:
        highest = min(reversed(words), key=lambda node: len(node.ancestry()))
        highest.attach(None, "root")
        root.attach(highest, "punct")
    for node in nodes:
        if _is_mark(node) and node.head:
            for child in list(node.children):
                child.attach(node.head, child.relation)
    for node in nodes:
        if _is_mark(node) and node.head:
            node.attach(None, "punct")


def attach_marks(nodes: Sequence[Node], wishes: dict[Node, Node]) -> None:
    """Hang each mark on the best word that it can reach. `wishes` has heads to try first."""
    marks = [node for node in nodes if node.relation == "punct" and node.head is None]
    words = [node for node in nodes if node.head or node.relation == "root"]
    enclosed = _enclosed_heads(marks, words)
    for mark in marks:
        before = next((word for word in reversed(words) if word.place < mark.place), None)
        after = next((word for word in words if word.place > mark.place), None)
        wanted = [wishes.get(mark), enclosed.get(mark), *_candidates(before, after)]
        reachable = (head for head in wanted if head and _can_reach(nodes, mark, head))
        # A link to a neighbour crosses nothing.
        mark.attach(next(reachable, nodes[mark.place - 1] if before else after), "punct")


def _is_mark(node: Node) -> bool:
    return node.word.upos == "PUNCT"


def _enclosed_heads(marks: Sequence[Node], words: Sequence[Node]) -> dict[Node, Node]:
    """For each pair of quotes or brackets, the highest word between them."""
    heads: dict[Node, Node] = {}
    unclosed: list[Node] = []
    for mark in marks:
        if unclosed and _CLOSERS[unclosed[-1].form] == mark.form:
            opening = unclosed.pop()
            if inside := [word for word in words if opening.place < word.place < mark.place]:
                heads[opening] = heads[mark] = min(inside, key=lambda word: len(word.ancestry()))
        elif mark.form in _CLOSERS:
            unclosed.append(mark)
    return heads


def _candidates(before: Node | None, after: Node | None) -> Iterator[Node]:
    """The heads for a mark between these two words, the best first."""
    left = before.ancestry()[::-1] if before else []
    right = after.ancestry()[::-1] if after else []
    if not right:  # the end of a sentence belongs to its last clause
        yield from [each for each in left[1:2] if each.relation == "conj"]
        yield from left
        return
    shared = sum(a is b for a, b in zip(left, right, strict=False))
    # Below the words that they share come the phrase that ends here and the one that begins.
    ending, beginning = left[shared:], right[shared:]
    yield from [each for each in beginning[:1] if each.relation in CLASSES["takes-mark-before"]]
    yield from [each for each in ending[:1] if each.relation in CLASSES["takes-mark-after"]]
    yield from [*left[:shared][-1:], *ending, *beginning]


def _can_reach(nodes: Sequence[Node], mark: Node, head: Node) -> bool:
    """Whether the link would pass over no root and cross no link."""
    if head is mark or (_is_mark(head) and head.relation != "root"):
        return False
    low, high = sorted((mark.place, head.place))
    for node in nodes[low + 1 : high]:
        if node.relation == "root" or (node.head and not low <= node.head.place <= high):
            return False
        if any(not low <= child.place <= high for child in node.children):
            return False
    return True
