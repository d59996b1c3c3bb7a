"""What a tree over inflectional groups may not contain, as `constraints.tsv` states it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ..annotation import Analysis, Link
from ..annotation.notation import Tags
from ..storage.tables import table


class Ban(NamedTuple):
    """Links that may not be made."""

    relations: frozenset[str]
    dependent: frozenset[str]  # any of these tags in the group that the link leaves
    head: frozenset[str]  # any of these in the group that it lands on; empty for every group
    why: str

    def forbids(self, relation: str, dependent: Tags, head: Tags) -> bool:
        """Whether a link between groups with these tags is one of them."""
        return (
            relation in self.relations
            and not self.dependent.isdisjoint(dependent)
            and not (self.head and self.head.isdisjoint(head))
        )


def _words(cell: str) -> frozenset[str]:
    return frozenset(cell.split())


_ROWS = table(Path(__file__).with_name("constraints.tsv"))

# By relation, the slot that it fills. A group has room for one link in each slot.
SLOTS = {relation: slot for relations, slot, *_ in _ROWS if slot for relation in relations.split()}
BANS = [
    Ban(_words(relations), _words(dependent), _words(head), why)
    for relations, slot, dependent, head, why in _ROWS
    if not slot
]


def contradictions(
    analyses: Sequence[Analysis], links: Sequence[Link]
) -> Iterator[tuple[int, str]]:
    """Each word whose link breaks a constraint, with the reason."""
    filled = set()
    for word, (head, group, relation) in enumerate(links):
        if head is None or group is None:
            continue
        if slot := SLOTS.get(relation):
            if (head, group, slot) in filled:
                yield word, f"a group has one {slot}"
            filled.add((head, group, slot))
        own, above = analyses[word].groups[-1].tags, analyses[head].groups[group].tags
        yield from ((word, ban.why) for ban in BANS if ban.forbids(relation, own, above))
