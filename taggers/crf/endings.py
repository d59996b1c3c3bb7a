"""The attributes and the roles that a candidate's tags settle."""

import re
from functools import lru_cache
from pathlib import Path
from struct import Struct
from zlib import crc32

from ...annotation.notation import BOUNDARY
from ...storage.tables import table
from ..usage import slot_of, voices_of

_ROLES = table(Path(__file__).with_name("roles.tsv"))
ROLE_BITS = {role.replace(" ", "_"): 1 << number for number, (role, _, _) in enumerate(_ROLES)}

_FIELDS = Struct("14I")
_POSSESSOR = re.compile(r"\+(P(?:[123][^+]{2}|non))(?![^+])")
_AGREEMENT = re.compile(r"\+(A[123][^+]{2})(?![^+])")


def ending_attributes(tags: str) -> bytes:
    """The fields of `OfEnding` in fields.pxi."""
    first, *derived = groups = tags.split(BOUNDARY)
    of_first, first_pos, proper, roles = _of_first_group(first)
    *of_last, last_roles, slot = _of_last_group(groups[-1])
    chain = first_pos
    for group in derived:
        chain = crc32(_derivation(group), chain)
    labels = crc32(tags.encode()), *of_last, of_first, chain, first_pos, proper
    return _FIELDS.pack(*labels, roles | last_roles, slot, voices_of(tags) if derived else 0)


@lru_cache(1 << 12)
def _derivation(group: str) -> bytes:
    return "+".join(group.split("+", 3)[:3]).encode()


@lru_cache(1 << 11)
def _of_first_group(group: str) -> tuple[int, ...]:
    tags = group.split("+")[1:] or [""]
    return _hashed({"first": group[1:], "first_pos": tags[0], "proper": str("Prop" in tags)})


@lru_cache(1 << 12)
def _of_last_group(group: str) -> tuple[int, ...]:
    pos, *tags = group.split("+")[1:] or [""]
    subclass = tags[0] if tags and not _AGREEMENT.match(group, len(pos) + 1) else ""
    possessor, agreement = _POSSESSOR.search(group), _AGREEMENT.search(group)
    values = _hashed(
        {
            "last": group[1:],
            "pos": pos,
            "class": f"{pos}+{subclass}",
            "final": f"{pos}+{tags[-1] if tags else pos}",
            "possessor": possessor[1] if possessor else "",
            "agreement": agreement[1] if agreement else "",
        }
    )
    return *values, slot_of(group)


def _hashed(values: dict[str, str]) -> tuple[int, ...]:
    """The checksum of each value, and then the roles that they give."""
    return *[crc32(value.encode()) for value in values.values()], sum(map(_roles, values.items()))


@lru_cache(1 << 13)
def _roles(attribute: tuple[str, str]) -> int:
    name, value = attribute
    rows = zip(ROLE_BITS.values(), _ROLES, strict=True)
    return sum(bit for bit, (_, own, values) in rows if own == name and value in values.split())
