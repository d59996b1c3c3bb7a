"""Sentences as numbers: end to end for parsing, and padded to one length for training."""

from typing import NamedTuple

import numpy as np

from ...storage import Array

DISTANCES = np.array([-12, -6, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6, 8, 11, 16])
DISTANCE_CLASSES = len(DISTANCES) + 2  # one more for the root


class Encoded(NamedTuple):
    """Sentences end to end. A unit is what a link can land on. The root is a word and a unit."""

    starts: Array  # each sentence's first row, which is its root; then the number of rows
    word_of: Array  # for each row, which of the distinct words it has
    words: Array  # distinct word, slot
    first_units: Array  # of each row; then their number
    units: Array  # unit, slot
    unit_rows: Array  # the row of each unit's word
    unit_groups: Array  # which group of that word it is


class Batch(NamedTuple):
    """Sentences padded to one length. Position 0 and unit 0 are the root."""

    lengths: Array  # with the root
    words: Array  # sentence, position, slot
    units: Array  # sentence, unit, slot
    unit_words: Array  # the position of each unit's word; -1 for padding
    unit_groups: Array  # which group of that word it is


def padded(encoded: Encoded) -> Batch:
    """The same sentences side by side."""
    lengths, sizes = np.diff(encoded.starts), np.diff(encoded.first_units[encoded.starts])
    positions = encoded.unit_rows - encoded.starts[:-1].repeat(sizes)
    return Batch(
        lengths.astype(np.int64),
        _side_by_side(encoded.words[encoded.word_of], lengths, 0),
        _side_by_side(encoded.units, sizes, 0),
        _side_by_side(positions, sizes, -1),
        _side_by_side(encoded.unit_groups, sizes, 0),
    )


def _side_by_side(rows: Array, counts: Array, padding: int) -> Array:
    found = np.full((len(counts), counts.max(), *rows.shape[1:]), padding, np.int32)
    found[np.arange(counts.max()) < counts[:, None]] = rows
    return found


def distance_class(heads: Array, words: Array) -> Array:
    """From the positions of both. The root, at 0, has a class of its own."""
    return np.where(heads == 0, DISTANCE_CLASSES - 1, np.searchsorted(DISTANCES, heads - words))


def distance_classes(batch: Batch) -> Array:
    """For each sentence, word and head unit."""
    positions = np.arange(batch.words.shape[1])
    # The last column is for padding, at -1.
    table = distance_class(np.append(positions, -1), positions[:, None])
    return table.take(batch.unit_words, axis=1).transpose(1, 0, 2)


def impossible_links(batch: Batch) -> Array:
    """No word depends on padding or on itself."""
    heads = batch.unit_words[:, None, :]
    return (heads < 0) | (heads == np.arange(batch.words.shape[1])[:, None])  # type: ignore[no-any-return]
