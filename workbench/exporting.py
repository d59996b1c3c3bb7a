"""The whole transducer as AT&T text, which foma and HFST read. Analyses are on the upper side."""

import re
from collections.abc import Iterator, Sequence
from itertools import count, zip_longest

from ..fst.lookup.phonology import DEAD
from ..fst.lookup.tables import Tables
from ..text import capitalize, lower

_NOTHING = "@0@"
_TAG = re.compile(r"\^DB|\+\w+")


def att_lines(tables: Tables) -> Iterator[str]:
    """State 0 is the start and 1 the end. A name may have an apostrophe before its suffixes."""
    network = tables.network
    states = network.states
    fresh = count(states + 2)
    branches: dict[tuple[int, str, str], int] = {}

    def path(
        source: int, upper: Sequence[str], surface: str, last_arcs: list[tuple[str, int]]
    ) -> Iterator[str]:
        for above, below in zip_longest(upper, surface, fillvalue=_NOTHING):
            if (source, above, below) not in branches:
                branches[source, above, below] = next(fresh)
                yield f"{source}\t{branches[source, above, below]}\t{above}\t{below}\n"
            source = branches[source, above, below]
        for below, target in last_arcs:
            yield f"{source}\t{target}\t{_NOTHING}\t{below}\n"

    for root, surface, (_, entries, name, apostrophe, _), _ in tables.stems.rows():
        spelt = root if lower(root) == surface else capitalize(surface) if name else surface
        joints = [_NOTHING, *"'" * (name or apostrophe)]
        yield from path(
            0, root, spelt, [(joint, state + 2) for state in entries for joint in joints]
        )
    for state in range(states):
        for step, target in network.arcs_from(state):
            piece = network.ending((step,))
            if not piece.spoken:
                onward = [(_NOTHING, 1 if target == DEAD else target + 2)]
                yield from path(state + 2, _TAG.findall(piece.tags), piece.surface, onward)
    yield "1\n"
