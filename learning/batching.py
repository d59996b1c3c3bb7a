"""Batches of sentences that need little padding."""

from collections.abc import Sequence


def by_length(lengths: Sequence[float], size: int) -> list[list[int]]:
    """Indexes in batches of about `size` when padded, each of sentences of like length."""
    batches: list[list[int]] = [[]]
    for index in sorted(range(len(lengths)), key=lengths.__getitem__):
        if batches[-1] and (len(batches[-1]) + 1) * lengths[index] > size:
            batches.append([])
        batches[-1].append(index)
    return batches if batches[0] else []
