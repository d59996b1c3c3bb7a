"""The compiled tables: the one thing that the compiler and the lookup share."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...annotation import Morph
from ...annotation.headwords import listing
from ...errors import CekimError
from ...lexicon import SHIPPED_ROOTS, Entry, read_entries
from ...storage import (
    Archive,
    File,
    pack_strings,
    read_archive,
    read_file,
    unpack_strings,
    write_archive,
)
from .network import Network
from .phonology import Phonology
from .roots import Roots
from .stems import Row, StemTable

SHIPPED_GRAMMAR = Path(__file__).parents[1] / "grammar"
TABLES_FILE = "tables.npz"

_KIND = "compiled grammar"


@dataclass(frozen=True)
class CompiledRule:
    """One rule by itself, kept to say which rule a word breaks."""

    name: str
    meaning: str
    governs: frozenset[int]  # the pairs that it is about
    phonology: Phonology


@dataclass(frozen=True)
class Tables:
    network: Network
    roots: Roots
    stems: StemTable
    rules: tuple[CompiledRule, ...]
    sounds: Phonology  # from letters to SAMPA
    source_hash: str

    def with_entries(self, entries: Iterable[Entry]) -> "Tables":
        """These tables with entries added. One with `block` hides the earlier ones of its root."""
        added: dict[tuple[str, str], list[Row]] = {}
        blocked = set()
        headwords = set(self.stems.headwords)
        for entry in entries:
            for fault in self.roots.faults(entry):
                raise CekimError(f"{entry.origin or entry.root}: {fault}")
            key = (entry.root, entry.pos)
            if "block" in entry.properties:
                blocked.add(key)
                continue
            if "derived" in entry.properties:
                headwords.add(listing(entry.root, entry.pos))
            added.setdefault(key, []).extend(
                (s.root, s.surface, (entry.pos, s.states, s.name, s.apostrophe, s.stress), s.sound)
                for s in self.roots.stems(entry)
            )
        rows = [row for row in self.stems.rows() if (row[0], row[2][0]) not in blocked]
        rows += [row for own in added.values() for row in own]
        return replace(self, stems=StemTable.from_rows(rows, headwords))


def write_tables(path: str | os.PathLike[str], tables: Tables) -> None:
    network, roots, stems = tables.network, tables.roots, tables.stems
    meta = {
        "source_hash": tables.source_hash,
        "pairs": roots.phonology.pairs,
        "rules": [(rule.name, rule.meaning, sorted(rule.governs)) for rule in tables.rules],
        "morphs": network.morphs,
        "root_grammar": roots.lines,
        "kinds": stems.kinds,
        "sound_pairs": tables.sounds.pairs,
    }
    arrays = {
        "steps": network.steps,
        "offsets": network.offsets,
        "arcs": network.arcs,
        "entries": roots.entries,
        "roots": pack_strings(stems.roots),
        "surfaces": pack_strings(stems.surfaces),
        "kind_of": stems.kind_of,
        "same_surface": stems.same_surface,
        "sounding_rows": np.array(list(stems.sounds), np.int32),
        "sounds": pack_strings(stems.sounds.values()),
        "sound_moves": tables.sounds.moves,
        "sound_finals": tables.sounds.finals,
        "headwords": pack_strings(stems.headwords),
    }
    for number, rules in enumerate([roots.phonology, *(rule.phonology for rule in tables.rules)]):
        arrays |= {f"moves{number}": rules.moves, f"finals{number}": rules.finals}
    write_archive(path, Archive(_KIND, meta, arrays))


def root_entries(grammar: Path) -> list[Entry]:
    return [entry for path in root_files(grammar) for entry in read_entries(path)]


def root_files(grammar: Path) -> list[Path]:
    """A grammar's own `roots` folder if it has one, else the shipped roots."""
    own = grammar / "roots"
    return sorted((own if own.is_dir() else SHIPPED_ROOTS).glob("*.tsv"))


def tables_file(grammar: str | os.PathLike[str]) -> File:
    path = Path(grammar) / TABLES_FILE
    if not path.exists():
        raise CekimError(f"{path}: not found; compile it with `cekim lexicon build {grammar}`")
    return read_file(path)


def read_tables(grammar: str | os.PathLike[str] | File = SHIPPED_GRAMMAR) -> Tables:
    archive = read_archive(grammar if isinstance(grammar, File) else tables_file(grammar), _KIND)
    meta, arrays = archive.meta, archive.arrays
    pairs = [(lexical, surface) for lexical, surface in meta["pairs"]]
    together, *apart = (
        Phonology(pairs, arrays[f"moves{number}"], arrays[f"finals{number}"])
        for number in range(len(meta["rules"]) + 1)
    )
    morphs = [Morph(a, b, c, d, tuple(flags)) for a, b, c, d, flags in meta["morphs"]]
    return Tables(
        Network(morphs, arrays["steps"], arrays["offsets"], arrays["arcs"]),
        Roots(meta["root_grammar"], together, arrays["entries"]),
        StemTable(
            unpack_strings(arrays["roots"]),
            unpack_strings(arrays["surfaces"]),
            arrays["kind_of"],
            [(pos, tuple(states), a, b, c) for pos, states, a, b, c in meta["kinds"]],
            arrays["same_surface"],
            dict(
                zip(arrays["sounding_rows"].tolist(), unpack_strings(arrays["sounds"]), strict=True)
            ),
            _headwords(archive),
        ),
        tuple(
            CompiledRule(a, b, frozenset(c), d)
            for (a, b, c), d in zip(meta["rules"], apart, strict=True)
        ),
        Phonology(
            [(a, b) for a, b in meta["sound_pairs"]], arrays["sound_moves"], arrays["sound_finals"]
        ),
        meta["source_hash"],
    )


def _headwords(archive: Archive) -> list[str]:
    if "headwords" in archive.arrays:
        return unpack_strings(archive.arrays["headwords"])
    # The first release listed verbs only.
    return sorted(listing(verb, "Verb") for verb in unpack_strings(archive.arrays["verbs"]))
