"""From n-gram counts to conditional probabilities. The last axis is what is predicted."""

import numpy as np

from ..storage import Array

DISCOUNT = 0.75


def jelinek_mercer(counts: Array) -> Array:
    """A mixture of all orders and the uniform distribution, weighted by deleted interpolation."""
    orders = [counts]
    while orders[-1].ndim > 1:
        orders.append(orders[-1].sum(axis=0))
    uniform = np.full(counts.shape, 1 / counts.shape[-1])
    # Each n-gram votes for the order that predicts it best once it is itself left out.
    held_out = [
        np.broadcast_to(np.maximum(each - 1, 0) / np.maximum(_totals(each) - 1, 1), counts.shape)
        for each in orders
    ]
    winners = np.argmax([*held_out, uniform], axis=0)
    weights = np.bincount(winners.ravel(), counts.ravel(), len(orders) + 1) + 1
    estimates = [uniform]
    for each in reversed(orders):  # an unseen context takes the estimate of the order below
        totals = _totals(each)
        estimates.append(np.where(totals > 0, each / np.maximum(totals, 1e-300), estimates[-1]))
    return np.average(estimates[::-1], axis=0, weights=weights)


def kneser_ney(counts: Array) -> Array:
    """Interpolated. A lower order counts the contexts that an n-gram occurs in."""
    lower = kneser_ney(np.minimum(counts, 1).sum(axis=0)) if counts.ndim > 1 else 1 / len(counts)
    totals, taken = _totals(counts), np.minimum(counts, DISCOUNT)
    smoothed = (counts - taken + _totals(taken) * lower) / np.maximum(totals, 1e-300)
    return np.where(totals > 0, smoothed, lower)


def _totals(counts: Array) -> Array:
    return counts.sum(axis=-1, keepdims=True)  # type: ignore[no-any-return]


SMOOTHERS = {"kneser-ney": kneser_ney, "jelinek-mercer": jelinek_mercer}
