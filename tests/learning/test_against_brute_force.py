from itertools import islice, pairwise, product

import numpy as np
import pytest

from cekim.learning.markov import baum_welch, count_transitions, forward_backward, viterbi
from cekim.learning.smoothing import SMOOTHERS, kneser_ney

STATES = 3


def model(seed, order, length):
    chance = np.random.default_rng(seed)
    transitions = chance.random((STATES + 1,) * order) ** 2
    return transitions / transitions.sum(axis=-1, keepdims=True), chance.random((length, STATES))


@pytest.mark.parametrize(("seed", "order", "length"), list(product(range(4), (2, 3), (1, 2, 5))))
def test_viterbi_and_forward_backward(seed, order, length):
    transitions, emissions = model(seed, order, length)
    paths = {
        path: (transitions ** count_transitions([path], STATES, order)).prod()
        * emissions[range(length), path].prod()
        for path in product(range(STATES), repeat=length)
    }
    total = sum(paths.values())
    assert tuple(viterbi(transitions, emissions)) == max(paths, key=paths.get)
    found = forward_backward(transitions, emissions)
    assert found.log_likelihood == pytest.approx(np.log(total))
    assert found.states == pytest.approx(
        sum(np.eye(STATES)[list(path)] * p for path, p in paths.items()) / total
    )
    assert found.transitions == pytest.approx(
        sum(count_transitions([path], STATES, order) * p for path, p in paths.items()) / total
    )


@pytest.mark.parametrize("name", SMOOTHERS)
@pytest.mark.parametrize(("order", "scale"), list(product((1, 2, 3), (0, 0.3, 1))))
def test_smoothed_distributions_sum_to_one_and_leave_no_zero(name, order, scale):
    counts = np.random.default_rng(1).poisson(0.4, (5,) * order) * scale
    smoothed = SMOOTHERS[name](counts)
    assert smoothed.sum(axis=-1) == pytest.approx(1)
    assert smoothed.min() > 0


def test_kneser_ney_prefers_what_follows_many_contexts():
    counts = np.array([[50.0, 1, 0, 0], [0, 1, 0, 0], [0, 1, 0, 0], [0, 0, 0, 0]])
    assert kneser_ney(counts)[3].argmax() == 1


@pytest.mark.parametrize("order", [2, 3])
def test_baum_welch_never_lowers_the_likelihood(order):
    text = np.random.default_rng(2).integers(6, size=(12, 5)).tolist()
    found = [each.log_likelihood for each in islice(baum_welch(*model(1, order, 6), text), 12)]
    assert all(later >= earlier - 1e-9 for earlier, later in pairwise(found))
    assert found[-1] > found[0] + 1
