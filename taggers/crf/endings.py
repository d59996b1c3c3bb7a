"""The attributes and the roles that a candidate's tags settle."""

import re
from pathlib import Path

from ...annotation.notation import BOUNDARY
from ...storage.tables import table
from .rows import CANDIDATE_ATTRIBUTES, Row, hashed

_ROLES = table(Path(__file__).with_name("roles.tsv"))
ROLE_BITS = {role: 1 << number for number, (role, _, _) in enumerate(_ROLES)}
_TESTS = [
    (ROLE_BITS[role], attribute, frozenset([hashed(value) for value in values.split()]))
    for role, attribute, values in _ROLES
]
_POSSESSOR = re.compile(r"\+(P(?:[123][^+]{2}|non))(?![^+])")
_AGREEMENT = re.compile(r"\+(A[123][^+]{2})(?![^+])")
_WIDTH = len(CANDIDATE_ATTRIBUTES)
_MOST_ENDINGS = 30_000


class EndingRow(Row):
    """What all candidates with the same tags have in common."""

    def __init__(self) -> None:
        Row.__init__(self)
        self.roles = 0  # a sum of `ROLE_BITS`


class Endings:
    """A text has a quarter as many endings as words, and far fewer last groups. Both are kept."""

    def __init__(self) -> None:
        self._by_tags: dict[str, EndingRow] = {}
        self._by_last_group: dict[str, Row] = {}

    def row(self, tags: str) -> EndingRow:
        """The attributes of these tags. The others are zero."""
        row = self._by_tags.get(tags)
        if row is None:
            if len(self._by_tags) >= _MOST_ENDINGS:
                self._by_tags, self._by_last_group = {}, {}
            row = self._by_tags[tags] = self._describe(tags)
        return row

    def _describe(self, tags: str) -> EndingRow:
        groups = tags.split(BOUNDARY)
        last = self._by_last_group.get(groups[-1])
        if last is None:
            last = self._by_last_group[groups[-1]] = _describe_last_group(groups[-1])
        row = EndingRow()
        for column in range(_WIDTH):
            row.values[column] = last.values[column]
        first = groups[0].split("+")[1:]
        derivations = ["+".join(group.split("+", 3)[:3]) for group in groups[1:]]
        row.set("tags", hashed(tags))
        row.set("first", hashed(groups[0][1:]))
        row.set("first_pos", hashed(first[0]))
        row.set("proper", hashed(str("Prop" in first)))
        row.set("chain", hashed(first[0] + "".join(derivations)))
        for bit, attribute, values in _TESTS:
            if row.get(attribute) in values:
                row.roles |= bit
        return row


def _describe_last_group(group: str) -> Row:
    pos, *tags = group.split("+")[1:]
    subclass = tags[0] if tags and not _AGREEMENT.match(group, len(pos) + 1) else ""
    possessor, agreement = _POSSESSOR.search(group), _AGREEMENT.search(group)
    row = Row()
    row.set("last", hashed(group[1:]))
    row.set("pos", hashed(pos))
    row.set("class", hashed(f"{pos}+{subclass}"))
    row.set("final", hashed(f"{pos}+{tags[-1] if tags else pos}"))
    row.set("possessor", hashed(possessor[1] if possessor else ""))
    row.set("agreement", hashed(agreement[1] if agreement else ""))
    return row
