"""Finding the mistakes in root files."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence

from ..errors import CekimError
from ..fst.lookup.tables import Tables
from ..lexicon import read_entries

_SEVERAL_VALUES = ("causative",)  # artır and arttır


def check(tables: Tables, paths: Sequence[str | os.PathLike[str]]) -> Iterator[str]:
    """Each problem as `file:line: cause`."""
    first_seen: dict[object, str] = {}
    for path in paths:
        try:
            entries = read_entries(path)
        except CekimError as error:
            yield str(error)
            continue
        for entry in entries:
            faults = list(tables.roots.faults(entry))
            values = Counter(name.partition("=")[0] for name in entry.properties)
            faults += [
                f"'{n}' is given twice"
                for n, count in values.items()
                if count > 1 and n not in _SEVERAL_VALUES
            ]
            listed_only = not {"derived", "block"}.isdisjoint(entry.properties)
            if not faults and not listed_only and not tables.roots.stems(entry):
                faults.append("these properties together leave the root no form")
            key = (
                entry.root,
                entry.pos,
                frozenset(entry.properties),
                entry.pronunciation,
                entry.stem,
            )
            if key in first_seen:
                faults.append(f"'{entry.root}' is a duplicate of {first_seen[key]}")
            first_seen.setdefault(key, entry.origin)
            yield from (f"{entry.origin}: {fault}" for fault in faults)
