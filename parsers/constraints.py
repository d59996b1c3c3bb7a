"""What a tree over inflectional groups may not contain, as `constraints.tsv` states it."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..annotation import Analysis, Link
from ..annotation.analysis import ending_of
from ..storage.tables import table


class Ban(NamedTuple):
    """Links that may not be made."""

    relations: frozenset[str]
    dependent: frozenset[str]  # any of these tags in the group that the link leaves
    head: frozenset[str]  # any of these in the group that it lands on; empty for every group
    why: str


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
_BANS_OF = {
    relation: [each for each in BANS if relation in each.relations]
    for ban in BANS
    for relation in ban.relations
}


def forbidden(analyses: Sequence[Analysis], word: int, link: Link) -> list[str]:
    """The reasons why a word may not have this link, whatever the other links are."""
    bans = _BANS_OF.get(link.relation)
    if not bans or link.head is None or link.head_group is None:
        return []
    own = ending_of(analyses[word]).groups[-1]
    above = ending_of(analyses[link.head]).groups[link.head_group]
    return [
        why
        for _, dependent, head, why in bans
        if not dependent.isdisjoint(own) and not (head and head.isdisjoint(above))
    ]


def contradictions(analyses: Sequence[Analysis], links: Sequence[Link]) -> list[tuple[int, str]]:
    """Each word whose link breaks a constraint, with the reason."""
    filled, found = set(), []
    for word, link in enumerate(links):
        slot = SLOTS.get(link.relation)
        if slot and link.head is not None and link.head_group is not None:
            if (link.head, link.head_group, slot) in filled:
                found.append((word, f"a group has one {slot}"))
            filled.add((link.head, link.head_group, slot))
        found += [(word, why) for why in forbidden(analyses, word, link)]
    return found
