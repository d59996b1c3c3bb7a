# cython: wraparound=False, nonecheck=False
"""The scores of a batch's links and relations. NumPy multiplies, and compiled loops do the rest."""

import numpy as np

from ...storage import Array
from .batches import DISTANCE_CLASSES, DISTANCES, Encoded
from .network import IMPOSSIBLE, Output

_FAR = int(np.abs(DISTANCES).max()) + 1  # all that are further off are in the same class
_CLASSES = DISTANCES.searchsorted(np.arange(-_FAR, _FAR + 1)).astype(np.int32)
_TO_ROOT = DISTANCE_CLASSES - 1


class Scores:
    """Words are known by their rows in the batch. A sentence's first row is its root."""

    def __init__(self, encoded: Encoded, states: Array, output: Output) -> None:
        self.first_units, self.unit_rows = encoded.first_units, encoded.unit_rows
        self._output, self._link, self._label = output, output.link, output.label
        # A word's vector as a dependent, and then as a head. Each has a part for links and one
        # for relations.
        self._roles = roles = states @ output.to_roles
        self._heads = heads = np.empty((len(encoded.units), output.groups.shape[1]), np.float32)
        self._rectify(output.role_biases, output.groups, encoded.units)
        # A link's score is its word's `seeking` times its unit's `sought`. After that vector comes
        # what each class of distance adds.
        seeking = roles[:, : self._link] @ output.to_seeking
        seeking += output.seeking_biases
        self._seeking, self._sought = seeking[:, : self._link], heads[:, : self._link].T
        self._by_distance = seeking

    def _rectify(self, biases: Array, groups: Array, units: Array) -> None:
        """Finish the dependents in place. A unit's head also has the embeddings of its group."""
        roles, heads, size, zero = self._roles, self._heads, self._link + self._label, 0.0
        for row in range(len(roles)):
            for n in range(size):
                roles[row, n] = max(roles[row, n] + biases[n], zero)
        for unit in range(len(units)):
            row, own, following = self.unit_rows[unit], units[unit, 0], units[unit, 1]
            for n in range(size):
                head = roles[row, size + n] + biases[size + n]
                heads[unit, n] = max(head + groups[own, n] + groups[following, n], zero)

    def links(self, root: int, end: int) -> Array:
        """For each word of the sentence in these rows, a score for each of its units."""
        first, last = self.first_units[root], self.first_units[end]
        found = self._seeking[root + 1 : end] @ self._sought[:, first:last]
        scores, impossible = found, IMPOSSIBLE
        for row in range(root + 1, end):
            for unit in range(first, last):
                added = self._by_distance[row, self._link + self.distance(root, row, unit)]
                score = scores[row - root - 1, unit - first] + added
                is_own = self.unit_rows[unit] == row
                scores[row - root - 1, unit - first] = impossible if is_own else score
        return found  # type: ignore[no-any-return]

    def distance(self, root: int, row: int, unit: int) -> int:
        """The class of the distance from a word to a unit."""
        head = self.unit_rows[unit]
        if head == root:
            return _TO_ROOT
        return _CLASSES[max(-_FAR, min(head - row, _FAR)) + _FAR]  # type: ignore[no-any-return]

    def relations(self, links: Array) -> Array:
        """A score for each relation of some links: each a word, a unit and a class of distance."""
        roles, heads, link, label = self._roles, self._heads, self._link, self._label
        joined = pairs = np.empty((len(links), 3 * label), np.float32)
        for number in range(len(links)):
            row, unit = links[number, 0], links[number, 1]
            for n in range(label):
                dependent, head = roles[row, link + n], heads[unit, link + n]
                pairs[number, n] = dependent
                pairs[number, label + n] = head
                pairs[number, 2 * label + n] = dependent * head
        found = scores = joined @ self._output.to_relations
        biases = self._output.relation_biases
        for number in range(len(links)):
            for n in range(scores.shape[1]):
                scores[number, n] += biases[links[number, 2], n]
        return found
