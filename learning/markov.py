"""Hidden Markov models of any order.

`transitions` has an axis for each state of an n-gram. Its last state is the sentence boundary,
which emits nothing. `emissions[position, state]` is the likelihood of the word at that position.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..storage import Array


class Posteriors(NamedTuple):
    states: Array  # for each position
    transitions: Array  # expected counts
    log_likelihood: float


class Estimate(NamedTuple):
    """Expected counts, and the likelihood of the text under the model that they came from."""

    transitions: Array
    emissions: Array  # word, state
    log_likelihood: float


def count_transitions(sequences: Iterable[Sequence[int]], states: int, order: int) -> Array:
    counts = np.zeros((states + 1,) * order)
    for sequence in sequences:
        padded = [states] * (order - 1) + [*sequence, states]
        for end in range(order, len(padded) + 1):
            counts[tuple(padded[end - order : end])] += 1
    return counts


def _with_boundary(transitions: Array, emissions: Array) -> tuple[Array, Array]:
    """The history before the first word, and the emissions with a last step to the boundary."""
    start = np.zeros(transitions.shape[1:])
    start.flat[-1] = 1
    steps = np.zeros((len(emissions) + 1, len(transitions)))
    steps[:-1, :-1], steps[-1, -1] = emissions, 1
    return start, steps


def viterbi(transitions: Array, emissions: Array) -> list[int]:
    best, steps = _with_boundary(transitions, emissions)
    pointers = []
    for step in steps:
        extended = best[..., None] * transitions
        pointers.append(extended.argmax(axis=0))
        best = extended.max(axis=0) * step
        best /= best.max()
    history = tuple(map(int, np.unravel_index(best.argmax(), best.shape)))
    path = []
    for pointer in reversed(pointers):
        path.append(history[-1])
        history = (int(pointer[history]), *history[:-1])
    return path[:0:-1]


def forward_backward(transitions: Array, emissions: Array) -> Posteriors:
    start, steps = _with_boundary(transitions, emissions)
    forward, scales = [start], []
    for step in steps:
        reached = (forward[-1][..., None] * transitions).sum(axis=0) * step
        scales.append(reached.sum())
        forward.append(reached / scales[-1])
    backward = np.ones_like(start)
    counts = np.zeros_like(transitions)
    states = np.zeros_like(steps)
    for position in reversed(range(len(steps))):
        onward = transitions * (steps[position] * backward / scales[position])
        joint = forward[position][..., None] * onward
        counts += joint
        states[position] = joint.reshape(-1, len(transitions)).sum(axis=0)
        backward = onward.sum(axis=-1)
    return Posteriors(states[:-1, :-1], counts, float(np.log(scales).sum()))


def baum_welch(
    transitions: Array, emissions: Array, text: Sequence[Sequence[int]]
) -> Iterator[Estimate]:
    """Rounds without end. Here `emissions` has a row for each word that `text` numbers."""
    while True:
        emissions = emissions / np.maximum(emissions.sum(axis=0), 1e-300)
        transition_counts, emission_counts = np.zeros_like(transitions), np.zeros_like(emissions)
        likelihood = 0.0
        for words in text:
            found = forward_backward(transitions, emissions[list(words)])
            transition_counts += found.transitions
            np.add.at(emission_counts, list(words), found.states)
            likelihood += found.log_likelihood
        yield Estimate(transition_counts, emission_counts, likelihood)
        totals = transition_counts.sum(axis=-1, keepdims=True)
        transitions = np.where(
            totals > 0, transition_counts / np.maximum(totals, 1e-300), transitions
        )
        emissions = emission_counts
