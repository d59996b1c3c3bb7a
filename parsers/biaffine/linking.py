"""From the network's vectors to the best tree of each sentence, and to other links for a word."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ...annotation import Link
from ...storage import Array
from ..protocol import Scored
from ..spanning_tree import best_tree, is_tree
from .batches import DISTANCE_CLASSES, DISTANCES, Encoded
from .network import IMPOSSIBLE, Indexes, Output, Vectors

_FAR = int(np.abs(DISTANCES).max()) + 1  # all that are further off are in the same class
_CLASSES = DISTANCES.searchsorted(np.arange(-_FAR, _FAR + 1)).astype(np.int32)
_TO_ROOT = DISTANCE_CLASSES - 1
_OTHER_HEADS = 4
_ROOT_LINK = Link(None, None, "root")


class Linker:
    """The scores of a batch of sentences. Words are known by their rows in it."""

    def __init__(
        self, encoded: Encoded, vectors: Vectors, output: Output, relations: Sequence[str]
    ) -> None:
        self._vectors, self._output, self._relations = vectors, output, relations
        self._starts, self._first_units = encoded.starts, encoded.first_units
        self._unit_rows, self._unit_groups = encoded.unit_rows, encoded.unit_groups
        self._by_distance = vectors.by_distance
        self._seeking, self._sought = vectors.seeking, vectors.sought.T
        self._root_relation = relations.index("root")
        # For each word, the unit that it depends on and the class of the distance to it.
        self._chosen = np.zeros(len(encoded.word_of), np.int32)
        self._distances = np.zeros(len(encoded.word_of), np.int32)
        self._chosen_cells, self._distance_cells = self._chosen, self._distances

    def parse(self) -> list[Scored]:
        """The best tree of each sentence, whatever constraints it breaks."""
        for sentence in range(len(self._starts) - 1):
            self._attach(self._starts[sentence], self._starts[sentence + 1])
        vectors = self._vectors
        scores = self._relation_scores(vectors.dependents, self._chosen, self._distances)
        best, found = scores.argmax(axis=1).tolist(), []
        for sentence in range(len(self._starts) - 1):
            root, end = self._starts[sentence], self._starts[sentence + 1]
            links = [
                self._link(root, self._chosen_cells[row], best[row]) for row in range(root + 1, end)
            ]
            found.append(Scored(links, partial(self.alternatives, root, end)))
        return found

    def link_scores(self, root: int, end: int) -> Array:
        """For each word of the sentence in these rows, a score for each of its units."""
        first, last = self._first_units[root], self._first_units[end]
        found = self._seeking[root + 1 : end] @ self._sought[:, first:last]
        scores, impossible = found, IMPOSSIBLE
        for row in range(root + 1, end):
            for unit in range(first, last):
                head = self._unit_rows[unit]
                added = self._by_distance[row, _distance_class(root, row, head)]
                score = scores[row - root - 1, unit - first] + added
                scores[row - root - 1, unit - first] = impossible if head == row else score
        return found

    def _attach(self, root: int, end: int) -> None:
        """Mostly each word's own best head makes a tree already."""
        found, first = self.link_scores(root, end), self._first_units[root]
        units = found.argmax(axis=1).tolist()
        heads = [self._unit_rows[first + unit] - root for unit in units]
        if heads and not is_tree(heads):
            firsts = [self._first_units[row] - first for row in range(root, end + 1)]
            heads = best_tree(np.maximum.reduceat(found, firsts[:-1], axis=1))
            scores = found
            for word in range(len(heads)):
                best = firsts[heads[word]]
                for unit in range(best, firsts[heads[word] + 1]):
                    if scores[word, unit] > scores[word, best]:
                        best = unit
                units[word] = best
        for row in range(root + 1, end):
            unit = first + units[row - root - 1]
            self._chosen_cells[row] = unit
            self._distance_cells[row] = _distance_class(root, row, self._unit_rows[unit])

    def _relation_scores(self, dependents: Array, units: Indexes, distances: Indexes) -> Array:
        scores = self._output.relation_scores(dependents, self._vectors.heads[units], distances)
        scores[:, self._root_relation] = IMPOSSIBLE
        return scores

    def _link(self, root: int, unit: int, relation: int) -> Link:
        head = self._unit_rows[unit] - root - 1
        if head < 0:
            return _ROOT_LINK
        return Link(head, self._unit_groups[unit], self._relations[relation])

    def alternatives(self, root: int, end: int, word: int) -> Iterator[tuple[float, Link]]:
        """Links for a word to its likeliest heads, the cheapest first. See `Scored`."""
        units, costs = self._costs(root, end, word)
        for place in costs.argsort(kind="stable").tolist():
            unit, relation = divmod(place, len(self._relations))
            if (cost := costs.item(place)) < -IMPOSSIBLE / 2:
                yield cost, self._link(root, units[unit], relation)

    def _costs(self, root: int, end: int, word: int) -> tuple[list[int], Array]:
        """The word's own head and its likeliest others; and the cost of each with each relation."""
        row, first = root + 1 + word, self._first_units[root]
        by_unit = self.link_scores(root, end)[word]
        units = [self._chosen_cells[row]]
        for unit in (-by_unit).argsort(kind="stable")[:_OTHER_HEADS].tolist():
            if first + unit != units[0]:
                units.append(first + unit)
        distances = [_distance_class(root, row, self._unit_rows[unit]) for unit in units]
        dependents = self._vectors.dependents[row : row + 1].repeat(len(units), axis=0)
        found = scores = self._relation_scores(dependents, units, distances)
        for number in range(len(units)):
            best, total = scores[number, 0], 0.0
            for relation in range(scores.shape[1]):
                best = max(best, scores[number, relation])
            for relation in range(scores.shape[1]):
                total += math.exp(scores[number, relation] - best)
            added = by_unit.item(units[number] - first) - best - math.log(total)
            for relation in range(scores.shape[1]):
                scores[number, relation] += added
        return units, (max(found[0].tolist()) - found).ravel()


def _distance_class(root: int, row: int, head: int) -> int:
    if head == root:
        return _TO_ROOT
    return _CLASSES[max(-_FAR, min(head - row, _FAR)) + _FAR]  # type: ignore[no-any-return]
