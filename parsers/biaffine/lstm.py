"""One layer of a BiLSTM. NumPy multiplies and takes tanh, and compiled loops do the rest."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...storage import Array


class Layer:
    """Each argument has the forward direction's array, and then the backward one's."""

    def __init__(
        self, inputs: Sequence[Array], states: Sequence[Array], biases: Sequence[Array]
    ) -> None:
        self.size = states[0].shape[1]
        # The gates are input, forget, cell and output. With these factors one tanh serves all
        # four, since the sigmoid of x is (1 + tanh(x / 2)) / 2.
        factors = np.array([0.5, 0.5, 1, 0.5], np.float32).repeat(self.size)
        self._inputs = np.array([each.T * factors for each in inputs], order="C")
        self._states = np.array([each.T * factors for each in states], order="C")
        self._biases = np.array([each * factors for each in biases])

    def run(self, vectors: Array, vector_of: Array, starts: Array) -> Array:
        """From each word's row of `vectors` to both its states. `starts` bounds the sentences."""
        bounds = starts.tolist()
        if bounds[0] != 0 or bounds[-1] != len(vector_of) or bounds != sorted(bounds):
            raise ValueError("the sentences do not cover the words")
        spans = sorted(pairwise(bounds), key=_longest_first)
        steps = _Steps(vectors @ self._inputs, vector_of, self._biases, spans, self.size)
        step, matmul, tanh = 0, np.matmul, np.tanh
        # All sentences step together, and the shortest that is left drops out at its end.
        for count in range(len(spans), 0, -1):
            length = spans[count - 1][1] - spans[count - 1][0]
            if step < length:
                states, gates, cells, squashed = steps.of_first(count)
            while step < length:
                if step:  # the states and the gates begin as zeros
                    matmul(states, self._states, gates)
                steps.add_inputs(step, count)
                tanh(gates, gates)
                steps.update_cells(count)
                tanh(cells, squashed)
                steps.emit(step, count)
                step += 1
        return steps.outputs


def _longest_first(span: tuple[int, int]) -> int:
    return span[0] - span[1]


class _Steps:
    """The state of some sentences on their way through a layer, by direction and sentence."""

    def __init__(
        self, inputs: Array, input_of: Array, biases: Array, spans: list[tuple[int, int]], size: int
    ) -> None:
        self._inputs, self._input_of, self._biases, self._size = inputs, input_of, biases, size
        self._spans = np.array(spans, np.int32)
        self._arrays = [np.zeros((2, len(spans), n * size), np.float32) for n in (1, 4, 1, 1)]
        self._states, self._gates, self._cells, self._squashed = self._arrays
        self.outputs = np.empty((len(input_of), 2 * size), np.float32)
        self._outputs = self.outputs

    def of_first(self, count: int) -> list[Array]:
        """The states, gates, cells and tanh of the cells of so many sentences."""
        if count == len(self._spans):
            return self._arrays
        return [array[:, :count] for array in self._arrays]

    def _row(self, way: int, sentence: int, step: int) -> int:
        return self._spans[sentence, 1] - 1 - step if way else self._spans[sentence, 0] + step  # type: ignore[no-any-return]

    # The loops below read the arrays through local names, without which they are not vectorised.

    def add_inputs(self, step: int, count: int) -> None:
        """Add to the gates what each sentence's next word brings."""
        gates, inputs, biases, width = self._gates, self._inputs, self._biases, 4 * self._size
        for way in range(2):
            for sentence in range(count):
                row = self._input_of[self._row(way, sentence, step)]
                if row >= inputs.shape[1]:
                    raise IndexError("a word has no vector")
                for n in range(width):
                    gates[way, sentence, n] += inputs[way, row, n] + biases[way, n]

    def update_cells(self, count: int) -> None:
        """Forget some of each cell, and admit some of what is new."""
        gates, cells, size, half = self._gates, self._cells, self._size, 0.5
        for way in range(2):
            for sentence in range(count):
                for n in range(size):
                    admit = half + half * gates[way, sentence, n]
                    keep = half + half * gates[way, sentence, size + n]
                    new = gates[way, sentence, 2 * size + n]
                    cells[way, sentence, n] = keep * cells[way, sentence, n] + admit * new

    def emit(self, step: int, count: int) -> None:
        """Make the new states, which are also the outputs of this step's words."""
        gates, squashed, states, outputs = self._gates, self._squashed, self._states, self._outputs
        size, half = self._size, 0.5
        for way in range(2):
            for sentence in range(count):
                row = self._row(way, sentence, step)
                for n in range(size):
                    emit = half + half * gates[way, sentence, 3 * size + n]
                    state = emit * squashed[way, sentence, n]
                    states[way, sentence, n] = state
                    outputs[row, way * size + n] = state


def embed(table: Array, scales: Array, words: Array) -> Array:
    """For each word, the sum of its features' rows of a table of bytes, each times its scale."""
    found = np.zeros((len(words), table.shape[1]), np.float32)
    vectors = found
    for word in range(len(words)):
        for slot in range(words.shape[1]):
            feature = words[word, slot]
            if feature >= min(len(table), len(scales)):
                raise IndexError("a feature has no embedding")
            scale = scales[feature]
            for n in range(table.shape[1]):
                vectors[word, n] += scale * table[feature, n]
    return found
