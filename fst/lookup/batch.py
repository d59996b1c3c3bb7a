"""Looking up many words at once. Readings stay rows of numbers until the last step."""

from collections.abc import Sequence
from itertools import chain
from operator import attrgetter, itemgetter

import numpy as np

from ...annotation import Analysis, Ending
from ...storage import Array
from ...storage.arrays import cut, first_places, lengths_of, objects, spread
from ...text import lower
from .network import MAX_ANALYSES
from .prefixes import Letters, PrefixIndex
from .stems import SHORTEST_NAME
from .suffixes import Paths, SuffixWalker
from .tables import Tables


class BatchWalker:
    def __init__(self, tables: Tables) -> None:
        self._stems = stems = tables.stems
        self._prefixes, self._suffixes = PrefixIndex(stems.surfaces), SuffixWalker(tables.network)
        roots = objects(stems.roots)
        self._root_rank = np.cumsum(np.concatenate([[0], roots[1:] != roots[:-1]]))
        _, states, names, apostrophes, _ = zip(*stems.kinds, strict=True)
        self._state_counts = lengths_of(states)
        self._state_starts = first_places(self._state_counts)
        self._states = np.array(list(chain.from_iterable(states)))
        self._names, self._apostrophes = np.array(names), np.array(apostrophes)

    def analyze(self, words: Sequence[str]) -> list[list[Analysis]]:
        """What `dictionary.lookup` finds for these words of letters, in the fixed order."""
        letters = Letters(lower("\n".join(words)))
        capitals = np.fromiter(map(str.isupper, map(itemgetter(slice(1)), words)), bool, len(words))
        places, rows = self._prefixes.find(letters)
        owners, kinds = letters.owners[places], self._stems.kind_of[rows]
        bare = places + 1 == letters.ends[owners]
        short = places + 1 - letters.starts[owners] < SHORTEST_NAME
        names, apostrophes = self._names[kinds], self._apostrophes[kinds]
        allowed = np.flatnonzero((capitals[owners] | ~names) & (bare | ~apostrophes))
        origins, joined, which, endings = self._walk(letters, places[allowed], rows[allowed])
        origins = allowed[origins]

        slipped, owners = names[origins] & ~joined, owners[origins]  # a name without its apostrophe
        exact = np.bincount(owners[~slipped], minlength=len(words)) > 0
        kept = np.flatnonzero(~(slipped & (exact[owners] | short[origins])))
        owners, rows, which = owners[kept], rows[origins[kept]], which[kept]
        order = self._in_order(owners, rows, endings, which)
        found = self._analyses(words, owners[order], rows[order], endings, which[order])
        if max(map(len, found)) > MAX_ANALYSES:
            return [each[:MAX_ANALYSES] for each in found]
        return found

    def by_letters(self, words: Sequence[str], spellings: Sequence[str]) -> list[list[Analysis]]:
        """What `dictionary.by_letters` finds for each word and its lower-case letters."""
        letters = Letters("\n".join(spellings))
        places, rows = self._prefixes.find(letters)
        origins, _, which, endings = self._walk(letters, places, rows)
        order = np.lexsort([which, origins])
        origins = origins[order]
        owners = letters.owners[places[origins]]
        return self._analyses(words, owners, rows[origins], endings, which[order])

    def _walk(self, letters: Letters, places: Array, rows: Array) -> Paths:
        """From every state of each of these stems."""
        kinds = self._stems.kind_of[rows]
        members, stems = spread(self._state_starts[kinds], self._state_counts[kinds])
        paths = self._suffixes.walk(letters, places[stems] + 1, self._states[members])
        return paths._replace(origins=stems[paths.origins])

    def _in_order(self, owners: Array, rows: Array, endings: list[Ending], which: Array) -> Array:
        """Sort each word's readings by root and tags, and keep the first of any that agree."""
        keys = list(map(attrgetter("order"), endings))
        ranks = dict(zip(sorted(set(keys)), range(len(keys)), strict=False))
        tags = np.fromiter(map(ranks.__getitem__, keys), np.intp, len(keys))
        places = np.argsort(np.argsort(tags, kind="stable"))
        by_root = (owners * len(self._root_rank) + self._root_rank[rows]) * len(keys)
        order = np.argsort(by_root + places[which], kind="stable")
        return order[np.diff((by_root + tags[which])[order], prepend=-1) != 0]  # type: ignore[no-any-return]

    def _analyses(
        self, words: Sequence[str], owners: Array, rows: Array, endings: list[Ending], which: Array
    ) -> list[list[Analysis]]:
        columns = objects(words)[owners], self._stems.at(rows), objects(endings)[which]
        analyses = list(map(Analysis, *(column.tolist() for column in columns)))
        return cut(analyses, np.bincount(owners, minlength=len(words)).tolist())
