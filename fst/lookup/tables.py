"""The compiled tables: the one thing that the compiler and the lookup share."""

import os
import re
import warnings
from array import array
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from ...annotation import Candidate, Morph
from ...annotation.headwords import listing
from ...errors import CekimError, CekimWarning
from ...lexicon import SHIPPED_ROOTS, Entry, read_entries
from ...storage import (
    Archive,
    File,
    pack_strings,
    read_file,
    read_views,
    unpack_strings,
    write_archive,
)
from .manifest import changed_sources
from .network import Network
from .phonology import Phonology
from .roots import Roots
from .stems import Kind, Row, StemTable
from .walk import Column, all_below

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
    """A compiled grammar with its roots."""

    network: Network
    roots: Roots
    stems: StemTable
    rules: tuple[CompiledRule, ...]
    sounds: Phonology  # from letters to SAMPA
    source_hash: str

    def read(
        self, letters: str, spoken: bool = False, loose: dict[str, str] | None = None
    ) -> list[Candidate]:
        """Every stem and ending that spell lower-case letters. See `Walker.read`."""
        return self.network.read(self.stems, letters, spoken, loose)

    def with_entries(self, entries: Iterable[Entry]) -> "Tables":
        """These tables with entries added. One with `block` hides the earlier ones of its root."""
        rows: list[Row] = []
        blocked, headwords = set(), set()
        for entry in entries:
            for fault in self.roots.faults(entry):
                raise CekimError(f"{entry.origin or entry.root}: {fault}")
            if "block" in entry.properties:
                blocked.add((entry.root, entry.pos))
                continue
            if "derived" in entry.properties:
                headwords.add(listing(entry.root, entry.pos))
            for stem in self.roots.stems(entry):
                kind = Kind(entry.pos, stem.states, stem.name, stem.apostrophe, stem.properties)
                rows.append((stem.root, stem.surface, kind, stem.sound))
        return replace(self, stems=self.stems.extended(rows, blocked, headwords))


def write_tables(path: str | os.PathLike[str], tables: Tables) -> None:
    """Store the tables as an archive."""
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
        **network.arrays,
        "entries": roots.entries,
        "roots": pack_strings(stems.roots),
        "surfaces": pack_strings(stems.surfaces),
        "kind_of": stems.kind_of,
        "sounding_rows": memoryview(array("i", stems.sounds)),
        "sounds": pack_strings(stems.sounds.values()),
        "sound_moves": tables.sounds.moves,
        "sound_finals": tables.sounds.finals,
        "headwords": pack_strings(sorted(stems.headwords)),
    }
    for number, rules in enumerate([roots.phonology, *(rule.phonology for rule in tables.rules)]):
        arrays |= {f"moves{number}": rules.moves, f"finals{number}": rules.finals}
    write_archive(path, Archive(_KIND, meta, arrays))


def root_entries(grammar: Path, roots: Roots | None = None) -> list[Entry]:
    """The entries of a grammar folder.

    A copy of an earlier grammar may use the shipped roots, and lack properties that they have
    gained since. Given that grammar's `roots`, the entries come without those.
    """
    entries = [entry for path in root_files(grammar) for entry in read_entries(path)]
    if roots is None or (grammar / "roots").is_dir() or grammar.samefile(SHIPPED_GRAMMAR):
        return entries
    return [roots.declared(entry) for entry in entries if entry.pos in roots.parts_of_speech]


def root_files(grammar: Path) -> list[Path]:
    """A grammar's own `roots` folder if it has one, else the shipped roots."""
    own = grammar / "roots"
    return sorted((own if own.is_dir() else SHIPPED_ROOTS).glob("*.tsv"))


def tables_file(grammar: str | os.PathLike[str]) -> File:
    """The compiled tables of a grammar folder, with a warning if its sources have moved on."""
    path = Path(grammar) / TABLES_FILE
    if not path.exists():
        raise CekimError(f"{path}: not found; compile it with `cekim lexicon build {grammar}`")
    if path.parent != SHIPPED_GRAMMAR and (changed := changed_sources(path)):
        warnings.warn(
            f"{grammar}: {changed[0]} has changed since the grammar was built, and is not in "
            f"effect; run `cekim lexicon build {grammar}`",
            CekimWarning,
            stacklevel=1,  # one place, so that a run says it once
        )
    return read_file(path)


def read_tables(grammar: str | os.PathLike[str] | File = SHIPPED_GRAMMAR) -> Tables:
    """The tables of a grammar folder or of its file. Arrays that do not fit are refused."""
    file = grammar if isinstance(grammar, File) else tables_file(grammar)
    archive = read_views(file, _KIND)
    try:
        return _checked(_unpacked(archive))
    except KeyError as missing:
        raise CekimError(f"{file.name}: not a cekim {_KIND}: it lacks {missing}") from None
    except (AttributeError, IndexError, TypeError, ValueError, re.error) as error:
        raise CekimError(f"{file.name}: not a cekim {_KIND}: {error}") from None


def _checked(tables: Tables) -> Tables:
    """Each part has checked its own arrays. What remains is where they refer to the network."""
    entries, states = tables.roots.entries.cast("B").cast("i"), tables.network.states
    if tables.stems.last_state >= states or not all_below(entries, states):
        raise ValueError("a root leads to no state of the suffix network")
    return tables


def _unpacked(archive: Archive) -> Tables:
    meta, arrays = archive.meta, archive.arrays
    pairs = [(lexical, surface) for lexical, surface in meta["pairs"]]
    together, *apart = (
        Phonology(pairs, arrays[f"moves{number}"], arrays[f"finals{number}"])
        for number in range(len(meta["rules"]) + 1)
    )
    if arrays["kind_of"].format != "i":
        raise ValueError("the kinds of the stems have the wrong type")
    morphs = [Morph(a, b, c, d, tuple(flags)) for a, b, c, d, flags in meta["morphs"]]
    return Tables(
        Network(morphs, arrays["steps"], arrays["offsets"], arrays["arcs"]),
        Roots(meta["root_grammar"], together, arrays["entries"]),
        StemTable.of(
            Column(str(arrays["roots"], "utf-8")),
            Column(str(arrays["surfaces"], "utf-8")),
            arrays["kind_of"],
            [_kind(*fields) for fields in meta["kinds"]],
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


def _kind(
    pos: str, states: list[int], name: bool, apostrophe: bool, properties: list[str] | int
) -> Kind:
    if isinstance(properties, int):  # the first release kept only the stressed syllable
        properties = [f"stress={properties}"] if properties else []
    return Kind(pos, tuple(states), name, apostrophe, tuple(properties))


def _headwords(archive: Archive) -> list[str]:
    if "headwords" in archive.arrays:
        return unpack_strings(archive.arrays["headwords"])
    # The first release listed verbs only.
    return [listing(verb, "Verb") for verb in unpack_strings(archive.arrays["verbs"])]
