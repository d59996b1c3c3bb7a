"""Walking the suffix network for many words at once: all their paths advance together."""

from itertools import compress
from operator import not_
from typing import NamedTuple

import numpy as np

from ...annotation import Ending
from ...storage import Array
from ...storage.arrays import first_places, objects, spread
from .network import LETTER_BITS, LONGEST_SUFFIX, SLOTS, Network
from .phonology import DEAD
from .prefixes import Letters, mixed

_MAX_CACHED_ENDINGS = 1 << 15
_PATHS_AT_ONCE = 8000  # few enough for the arrays to stay in the processor's cache


class Paths(NamedTuple):
    """The complete paths, and their distinct endings."""

    origins: Array  # which of the beginnings a path goes on from
    joined: Array  # whether a name takes its ending with no apostrophe
    which: Array
    endings: list[Ending]


class _Trail:
    """Every step taken is a node that points back to the one before it."""

    def __init__(self) -> None:
        self._steps: list[Array] = []
        self._parents: list[Array] = []
        self._count = 0

    def add(self, steps: Array, parents: Array) -> int:
        """Returns the number of the first new node."""
        self._steps.append(steps)
        self._parents.append(parents)
        self._count += len(steps)
        return self._count - len(steps)

    def to(self, nodes: Array) -> Array:
        """The steps that led to each node, as a row padded on the left."""
        steps, parents = (np.concatenate([*each, [DEAD]]) for each in (self._steps, self._parents))
        columns = [steps[nodes]]
        while ((nodes := parents[nodes]) != DEAD).any():
            columns.append(steps[nodes])
        return np.column_stack(columns[::-1])


class SuffixWalker:
    def __init__(self, network: Network) -> None:
        self._codes = np.full(max(map(ord, network.codes)) + 2, SLOTS - 1)  # in no suffix
        self._codes[[ord("\n"), *map(ord, network.codes)]] = [0, *network.codes.values()]
        self._offsets, self._counts = network.offsets, np.diff(network.offsets).astype(np.intp)
        self._steps, self._targets = network.arcs.T.astype(np.intp, order="C")
        self._known: dict[int, Ending] = {}  # by the hash of its path

        def by_step(values: list[object], none: object, kind: type = int) -> Array:
            return np.fromiter([*values, none], kind)[network.steps].sum(axis=1)  # type: ignore[no-any-return]

        morphs, codes = network.morphs, network.codes
        self._lengths = by_step([len(morph.surface) for morph in morphs], 0)
        joined = by_step([bool(m.surface) and "joined" in m.flags for m in morphs], 0)
        self._joined = (joined > 0) | (self._lengths == 0)
        packed = by_step(
            [sum(codes[x] << (LETTER_BITS * n) for n, x in enumerate(m.surface)) for m in morphs], 0
        )
        packed[by_step(["spoken" in morph.flags for morph in morphs], 0) > 0] = -1  # never matches
        self._arc_letters = packed[self._steps]
        self._arc_masks = ((1 << (LETTER_BITS * self._lengths)) - 1)[self._steps]
        # The sum of a path's rows in each of these is a field of its ending.
        self._fields = [
            by_step([(morph,) for morph in morphs], (), object),
            by_step([morph.tags for morph in morphs], "", object),
            by_step([morph.surface for morph in morphs], "", object),
            objects(list(zip(range(len(network.steps))))),
        ]

    def walk(self, letters: Letters, places: Array, states: Array) -> Paths:
        """From each state, through the letters from its place to the end of the word."""
        codes = self._codes.take(letters.points, mode="clip")
        ahead = codes.copy()
        for distance in (1 << n for n in range((LONGEST_SUFFIX - 1).bit_length())):
            ahead[:-distance] |= ahead[distance:] << (LETTER_BITS * distance)
        trail = _Trail()
        found = [
            complete
            for part in np.array_split(np.arange(len(places)), 1 + len(places) // _PATHS_AT_ONCE)
            for complete in self._advance(ahead, places[part], states[part], part, trail)
        ]
        origins, hashes, nodes = map(np.concatenate, zip(*found, strict=True))
        distinct, which = np.unique(hashes, return_inverse=True)
        examples = np.empty(len(distinct), np.intp)
        examples[which] = nodes
        paths = trail.to(examples)
        # Of two paths with the same tags, the lesser counts. So the endings are put in that order.
        order = np.lexsort(paths.T[::-1].astype(np.min_scalar_type(-len(self._lengths))))
        paths, distinct, which = paths[order], distinct[order], np.argsort(order)[which]
        joined = self._joined[paths[np.arange(len(paths)), (paths == DEAD).sum(axis=1)]]
        return Paths(origins, joined[which], which, self._endings(distinct.tolist(), paths))

    def _advance(
        self, ahead: Array, places: Array, states: Array, origins: Array, trail: _Trail
    ) -> list[tuple[Array, Array, Array]]:
        """For each round, the origin, hash and last node of the paths that it completes."""
        hashes, nodes = np.zeros(len(places), np.uint64), np.full(len(places), DEAD)
        complete = []
        while True:
            coming = ahead.take(places)
            slots = states * SLOTS + (coming & (SLOTS - 1))
            arcs, sources = spread(self._offsets.take(slots), self._counts.take(slots))
            wanted = coming.take(sources) & self._arc_masks.take(arcs)
            fits = np.flatnonzero(wanted == self._arc_letters.take(arcs))
            arcs, sources = arcs.take(fits), sources.take(fits)
            steps, states = self._steps.take(arcs), self._targets.take(arcs)
            origins, places = origins.take(sources), places.take(sources)
            places += self._lengths.take(steps)
            hashes = mixed(hashes.take(sources) + (steps + 1).view(np.uint64))
            first = trail.add(steps, nodes.take(sources))
            ended, going = np.flatnonzero(states == DEAD), np.flatnonzero(states != DEAD)
            complete.append((origins.take(ended), hashes.take(ended), first + ended))
            if not len(going):
                return complete
            nodes = first + going
            places, states, origins, hashes = (
                each.take(going) for each in (places, states, origins, hashes)
            )

    def _endings(self, hashes: list[int], paths: Array) -> list[Ending]:
        # Other threads only ever add to or replace the dictionary that this call holds.
        known = self._known = self._known if len(self._known) < _MAX_CACHED_ENDINGS else {}
        new = list(map(not_, map(known.__contains__, hashes)))
        taken = (paths := paths[new]) != DEAD
        steps, starts = paths[taken], first_places(taken.sum(axis=1))
        fields = (np.add.reduceat(each.take(steps), starts).tolist() for each in self._fields)
        known.update(zip(compress(hashes, new), map(Ending, *fields), strict=True))
        return list(map(known.__getitem__, hashes))
