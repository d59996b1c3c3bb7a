"""The attributes and the roles that a candidate's tags settle."""

import re
from functools import lru_cache
from pathlib import Path

from ...annotation.ending import Ending
from ...annotation.notation import BOUNDARY
from ...storage.tables import table
from ...text.checksums import checksum, checksum_of
from .rows import ENDING_ATTRIBUTES, columns

_ROLES = table(Path(__file__).with_name("roles.tsv"))
ROLE_BITS = {role: 1 << number for number, (role, _, _) in enumerate(_ROLES)}
_TESTS = [
    (ROLE_BITS[role], ENDING_ATTRIBUTES.index(attribute), checksum(value))
    for role, attribute, values in _ROLES
    for value in values.split()
]
_WIDTH = len(ENDING_ATTRIBUTES)
_LAST, _POS, _CLASS, _FINAL = columns(ENDING_ATTRIBUTES, "last pos class final")
_POSSESSOR, _AGREEMENT, _PROPER = columns(ENDING_ATTRIBUTES, "possessor agreement proper")
_TAGS, _FIRST, _CHAIN, _FIRST_POS = columns(ENDING_ATTRIBUTES, "tags first chain first_pos")
_POSSESSOR_TAG = re.compile(r"\+(P(?:[123][^+]{2}|non))(?![^+])")
_AGREEMENT_TAG = re.compile(r"\+(A[123][^+]{2})(?![^+])")


class EndingRow:
    """What all candidates with the same tags have in common."""

    def __init__(self) -> None:
        self.values = [0] * 11
        self.roles = 0  # a sum of `ROLE_BITS`


def ending_row(ending: Ending) -> EndingRow:
    """The attributes of an ending. They are the same in every model, and are left with it."""
    if ending.attributes is None:
        ending.attributes = _describe(ending.tags)
    return ending.attributes  # type: ignore[no-any-return]


def _describe(tags: str) -> EndingRow:
    groups = tags.split(BOUNDARY)
    first, last, row = groups[0], _of_last_group(groups[-1]), EndingRow()
    for column in range(_WIDTH):
        row.values[column] = last.values[column]
    row.values[_TAGS] = checksum(tags)
    row.values[_FIRST] = checksum_of(first, 1, len(first), 0)
    row.values[_PROPER] = checksum("True" if "+Prop+" in first + "+" else "False")
    row.values[_FIRST_POS] = chain = checksum_of(first, 1, _after_tags(first, 1), 0)
    for group in groups[1:]:
        chain = checksum_of(group, 0, _after_tags(group, 2), chain)
    row.values[_CHAIN] = chain
    for bit, column, value in _TESTS:
        if row.values[column] == value:
            row.roles |= bit
    return row


def _after_tags(group: str, count: int) -> int:
    """Where so many of the group's tags end."""
    for place in range(len(group)):
        count -= group[place] == "+"
        if count < 0:
            return place
    return len(group)


def _describe_last_group(group: str) -> EndingRow:
    pos, *tags = group.split("+")[1:]
    subclass = tags[0] if tags and not _AGREEMENT_TAG.match(group, len(pos) + 1) else ""
    possessor, agreement = _POSSESSOR_TAG.search(group), _AGREEMENT_TAG.search(group)
    row = EndingRow()
    row.values[_LAST] = checksum(group[1:])
    row.values[_POS] = checksum(pos)
    row.values[_CLASS] = checksum(f"{pos}+{subclass}")
    row.values[_FINAL] = checksum(f"{pos}+{tags[-1] if tags else pos}")
    row.values[_POSSESSOR] = checksum(possessor[1] if possessor else "")
    row.values[_AGREEMENT] = checksum(agreement[1] if agreement else "")
    return row


_of_last_group = lru_cache(1 << 13)(_describe_last_group)  # a text has some 3,000
