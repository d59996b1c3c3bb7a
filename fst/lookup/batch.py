"""Walking the tables for many words at once: all their paths advance together in NumPy."""

from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from ...annotation import Analysis, Ending
from ...storage import Array
from ...text import lower
from .network import LETTER_BITS, LONGEST_SUFFIX, MAX_ANALYSES, SLOTS
from .phonology import DEAD
from .stems import SHORTEST_NAME
from .tables import Tables

LONGEST_BATCH_WORD = 32  # longer words can have too many paths to hold without a cap

_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)  # odd, so multiplying loses nothing
_BUCKET_BITS = 20


def spread(starts: Array, counts: Array) -> tuple[Array, Array]:
    """The ranges `starts[i] : starts[i] + counts[i]` joined up, and the `i` of each member."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return np.arange(len(owners)) + (starts - (np.cumsum(counts) - counts))[owners], owners


def _traced(nodes: Array, steps: Array, parents: Array) -> Array:
    """The steps that led to each node, as a row padded on the left."""
    columns = [steps[nodes]]
    while ((nodes := np.where(nodes < 0, nodes, parents[nodes])) >= 0).any():
        columns.append(np.where(nodes < 0, DEAD, steps[nodes]))
    return np.column_stack(columns[::-1])


class _Letters:
    """Words as one array of code points, each word followed by a line break."""

    def __init__(self, joined: str) -> None:
        self.points = np.frombuffer(f"{joined}\n".encode("utf-32-le"), np.uint32)
        self.ends = np.flatnonzero(self.points == ord("\n"))
        self.starts = np.concatenate([[0], self.ends[:-1] + 1])

    def prefix_hashes(self) -> Array:
        """At each letter, the 64-bit hash of its word up to there."""
        hashes = np.zeros(len(self.points), np.uint64)
        places, ends = self.starts, self.ends
        running = np.zeros(len(places), np.uint64)
        while len(places):
            running = (running + self.points[places]) * _MULTIPLIER
            hashes[places] = running
            more = places + 1 < ends
            places, ends, running = places[more] + 1, ends[more], running[more]
        return hashes


class BatchWalker:
    def __init__(self, tables: Tables) -> None:
        self._network, self._stems = tables.network, tables.stems
        self._index_stems()
        self._index_steps()

    def _index_stems(self) -> None:
        stems = self._stems
        letters = _Letters("\n".join(stems.surfaces))
        hashes = letters.prefix_hashes()[letters.ends - 1]
        self._rows = np.argsort(hashes, kind="stable")
        self._hashes = hashes[self._rows]
        counts = np.bincount(self._bucket(self._hashes), minlength=1 << _BUCKET_BITS)
        self._buckets = np.concatenate([[0], np.cumsum(counts)]).astype(np.int32)
        roots = np.array(stems.roots, object)
        self._root_rank = np.cumsum(np.concatenate([[0], roots[1:] != roots[:-1]]))
        _, states, names, apostrophes, _ = zip(*stems.kinds, strict=True)
        self._state_counts = np.array([len(each) for each in states])
        self._state_starts = np.cumsum(self._state_counts) - self._state_counts
        self._states = np.array([state for each in states for state in each])
        self._names, self._apostrophes = np.array(names), np.array(apostrophes)

    def _index_steps(self) -> None:
        network = self._network
        self._codes = np.zeros(max(map(ord, network.codes)) + 2, np.uint64)
        self._codes[:] = SLOTS - 1  # a letter that no suffix has
        self._codes[[ord("\n"), *map(ord, network.codes)]] = [0, *network.codes.values()]
        surfaces = [morph.surface for morph in network.morphs] + [""]
        packed = [
            sum(network.codes[letter] << (LETTER_BITS * n) for n, letter in enumerate(surface))
            for surface in surfaces
        ]
        spoken = np.array(["spoken" in morph.flags for morph in network.morphs] + [False])
        self._lengths = np.array([len(surface) for surface in surfaces])[network.steps].sum(axis=1)
        joined = np.array(
            [bool(m.surface) and "joined" in m.flags for m in network.morphs] + [False]
        )
        self._joined = joined[network.steps].any(axis=1) | (self._lengths == 0)
        self._masks = ((1 << (LETTER_BITS * self._lengths)) - 1).astype(np.uint64)
        self._packed = np.array(packed, np.uint64)[network.steps].sum(axis=1)
        self._packed[spoken[network.steps].any(axis=1)] = np.iinfo(np.uint64).max  # never matches

    @staticmethod
    def _bucket(hashes: Array) -> Array:
        return (hashes >> np.uint64(64 - _BUCKET_BITS)).astype(np.intp)

    def analyze(self, words: Sequence[str]) -> list[list[Analysis]]:
        """What `dictionary.lookup` finds for these letters, in the fixed order."""
        letters = _Letters(lower("\n".join(words)))
        capitals = np.array([word[0].isupper() for word in words])
        places, rows = self._find_stems(letters)
        owners = np.searchsorted(letters.ends, places)
        kinds, lengths = self._stems.kind_of[rows], places + 1 - letters.starts[owners]
        bare, short = places + 1 == letters.ends[owners], lengths < SHORTEST_NAME
        names, apostrophes = self._names[kinds], self._apostrophes[kinds]
        allowed = np.flatnonzero((capitals[owners] | ~names) & (bare | ~apostrophes))
        own = kinds[allowed]
        members, which = spread(self._state_starts[own], self._state_counts[own])
        origins = allowed[which]
        origins, joined, endings, which = self._walk(
            letters, places[origins] + 1, self._states[members], origins
        )

        slipped, owners = names[origins] & ~joined, owners[origins]  # a name without its apostrophe
        exact = np.bincount(owners[~slipped], minlength=len(words)) > 0
        kept = ~(slipped & (exact[owners] | short[origins]))
        return self._collect(words, owners[kept], rows[origins[kept]], endings, which[kept])

    def _find_stems(self, letters: _Letters) -> tuple[Array, Array]:
        """Where a stem ends in the letters, and its row."""
        hashes = letters.prefix_hashes()
        buckets = self._bucket(hashes)
        starts = self._buckets[buckets]
        members, places = spread(starts, self._buckets[buckets + 1] - starts)
        same = self._hashes[members] == hashes[places]
        return places[same], self._rows[members[same]]

    def _walk(
        self, letters: _Letters, places: Array, states: Array, origins: Array
    ) -> tuple[Array, Array, list[Ending], Array]:
        """Each complete path's origin and whether it is `joined`; the endings; and each one's."""
        network = self._network
        codes = self._codes[np.minimum(letters.points, len(self._codes) - 1)]
        ahead = codes.copy()
        for distance in range(1, LONGEST_SUFFIX):
            ahead[:-distance] |= codes[distance:] << np.uint64(LETTER_BITS * distance)
        codes = codes.astype(np.intp)
        hashes = np.zeros(len(places), np.uint64)
        # Every step taken is a node that points back to the one before it.
        nodes = np.full(len(places), -1)
        steps_taken, parents, complete = [], [], []
        count = 0
        while True:
            slots = states * SLOTS + codes[places]
            starts = network.offsets[slots]
            arcs, sources = spread(starts, network.offsets[slots + 1] - starts)
            steps = network.arcs[arcs, 0]
            fits = (ahead[places[sources]] & self._masks[steps]) == self._packed[steps]
            arcs, sources, steps = arcs[fits], sources[fits], steps[fits]
            states, origins = network.arcs[arcs, 1], origins[sources]
            hashes = (hashes[sources] + (steps + 1).astype(np.uint64)) * _MULTIPLIER
            hashes ^= hashes >> np.uint64(29)
            steps_taken.append(steps)
            parents.append(nodes[sources])
            nodes = np.arange(count, count + len(steps))
            count += len(steps)
            ended = states == DEAD
            complete.append((origins[ended], hashes[ended], nodes[ended]))
            places = places[sources] + self._lengths[steps]
            places, states, origins, hashes, nodes = (
                each[~ended] for each in (places, states, origins, hashes, nodes)
            )
            if not len(places):
                break
        origins, hashes, nodes = map(np.concatenate, zip(*complete, strict=True))
        _, firsts, ending_of = np.unique(hashes, return_index=True, return_inverse=True)
        paths = _traced(nodes[firsts], np.concatenate(steps_taken), np.concatenate(parents))
        # Of two paths with the same tags, the lesser counts. So the endings are put in that order.
        order = np.lexsort(paths.T[::-1])
        paths, ending_of = paths[order], np.argsort(order)[ending_of]
        lengths = (paths != DEAD).sum(axis=1)
        joined = self._joined[paths[np.arange(len(paths)), -lengths]]
        rows = zip(paths.tolist(), lengths.tolist(), strict=True)
        endings = [network.ending(tuple(path[-length:])) for path, length in rows]
        return origins, joined[ending_of], endings, ending_of

    def _collect(
        self, words: Sequence[str], owners: Array, rows: Array, endings: list[Ending], which: Array
    ) -> list[list[Analysis]]:
        """Sort each word's readings by root and tags, and keep the first of any that agree."""
        keys = list(map(attrgetter("order"), endings))
        ranks = np.empty(len(keys), np.intp)
        ranks[sorted(range(len(keys)), key=keys.__getitem__)] = np.arange(len(keys))
        numbers = dict(zip(keys, range(len(keys)), strict=True))
        tags = np.array(list(map(numbers.__getitem__, keys)), np.intp)
        by_root = owners * len(self._root_rank) + self._root_rank[rows]
        order = np.argsort(by_root * len(keys) + ranks[which], kind="stable")
        owners, rows, which = owners[order], rows[order], which[order]
        first = np.ones(len(owners), bool)
        first[1:] = (np.diff(owners) | np.diff(self._root_rank[rows]) | np.diff(tags[which])) != 0
        owners, rows, which = owners[first], rows[first], which[first]
        analyses = list(
            map(
                Analysis,
                map(words.__getitem__, owners.tolist()),
                map(self._stems.stem, rows.tolist()),
                map(endings.__getitem__, which.tolist()),
            )
        )
        bounds = np.searchsorted(owners, np.arange(len(words) + 1))
        ends = np.minimum(bounds[1:], bounds[:-1] + MAX_ANALYSES)
        return list(map(analyses.__getitem__, map(slice, bounds.tolist(), ends.tolist())))
