"""A trained model of entities, and its file."""

import os
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np

from ...annotation import Batch, Word
from ...storage import Archive, Array, File, read_archive, write_archive
from ...storage.checks import checked, restoring
from .features import Reading, keys_of, rows_of
from .labels import Mention, decode, label_count
from .network import DILATIONS, OFFSETS, Line, Network, doubtful
from .vectors import Vectors

SHIPPED_ENTITIES = Path(__file__).with_name("models") / "default.npz"

_KIND = "entity model"
_TABLES = ("features", "words")
_STEPS = {"features": 6, "words": 3}  # whole numbers in a standard deviation of a stored table
_MAX_VECTORS = 40_000  # each takes some 400 bytes
_TOKENS = 4096  # scored at once, so that the states stay in the processor's cache


class EntityModel:
    """Threads may share it."""

    def __init__(
        self, types: Sequence[str], feature_keys: Array, word_keys: Array, network: Network
    ) -> None:
        self.types, self.network = tuple(types), network
        self.feature_keys, self.word_keys = feature_keys, word_keys  # both are sorted
        self._known: Vectors | None = None

    def mentions(self, batch: Batch) -> list[Mention]:
        """The entities of tagged sentences. Tokens count from the beginning of the batch."""
        network, found = self.network, []
        bounds, chosen = np.asarray(batch.bounds, np.intp), np.asarray(batch.chosen)
        cuts = np.searchsorted(bounds, [*range(0, bounds[-1], _TOKENS), bounds[-1]])
        for first, last in pairwise(dict.fromkeys(cuts.tolist())):
            start, end = batch.bounds[first], batch.bounds[last]
            known, rows = self._rows_of(batch.words[start:end], chosen[start:end])
            line = Line.of(rows, bounds[first : last + 1] - start)
            odds, topics = network.survey(known.outlines, line)
            if len(tokens := doubtful(odds)):
                scores = network.scores(known.vectors, line, tokens, topics)
                found += decode(scores, tokens + start, line.places[tokens], self.types)
        return found

    def word_rows(self, names: Array) -> Array:
        """The row of each word's name, or else of its root."""
        rows = rows_of(names, self.word_keys)
        return np.where(rows[:, 0], rows[:, 0], rows[:, 1])

    def _rows_of(self, words: list[Word], chosen: Array) -> tuple[Vectors, Array]:
        known = self._known
        while known is None or (rows := known.rows(words, chosen, self._inputs_of)) is None:
            size = max(_MAX_VECTORS, len(words))
            known = self._known = Vectors(self.network, size)
        return known, rows

    def _inputs_of(self, readings: list[Reading]) -> Array:
        keys, names = keys_of(readings)
        return self.network.inputs(rows_of(keys, self.feature_keys), self.word_rows(names))

    def save(self, path: str | os.PathLike[str]) -> None:
        """The two tables are stored as small whole numbers, which pack well."""
        arrays = {name: each.astype(np.float16) for name, each in self.network._asdict().items()}
        scales = {}
        for name in _TABLES:
            table = getattr(self.network, name)
            scales[name] = float(table.std()) / _STEPS[name] or 1.0
            arrays[name] = np.clip(np.rint(table / scales[name]), -127, 127).astype(np.int8)
        arrays |= {"feature_keys": self.feature_keys, "word_keys": self.word_keys}
        write_archive(path, Archive(_KIND, {"types": self.types, "scales": scales}, arrays))

    @classmethod
    def load(cls, path: str | os.PathLike[str] | File | None = None) -> "EntityModel":
        """A user's model, or the shipped one."""
        archive = read_archive(path or SHIPPED_ENTITIES, _KIND)
        with restoring(path or SHIPPED_ENTITIES, _KIND):
            arrays, types = archive.arrays, list(map(str, archive.meta["types"]))
            if not types:
                raise ValueError("it has no types")
            keys = [checked(arrays, f"{name[:-1]}_keys", np.uint32, None) for name in _TABLES]
            tables = [
                checked(arrays, name, np.int8, len(own) + 1, None)
                * np.float32(archive.meta["scales"][name])
                for name, own in zip(_TABLES, keys, strict=True)
            ]
            if "outline" not in arrays:
                arrays = {**arrays, **_open_gate(arrays["entry"].shape[-1])}
            shapes = _shapes(arrays, sum(table.shape[1] for table in tables), label_count(types))
            rest = [checked(arrays, name, np.float16, *shape) for name, shape in shapes.items()]
            network = Network._make([*tables, *(each.astype(np.float32) for each in rest)])
            return cls(types, keys[0], keys[1], network)


def dense_shapes(
    inputs: int, width: int, wide: int, topics: int, depth: int, labels: int
) -> dict[str, tuple[int, ...]]:
    """Of a network's weights after its two tables."""
    return {
        "entry": (inputs, width),
        "widening": (width, wide),
        "narrowing": (wide, width),
        "outline": (width, len(OFFSETS) + topics),
        "gate_bias": (1,),
        "near": (len(OFFSETS) * width, width),
        "topic": (topics, width),
        "near_bias": (width,),
        "layers": (depth, 3 * width, width),
        "biases": (depth, width),
        "output": (width, labels),
        "output_bias": (labels,),
    }


def _shapes(arrays: Mapping[str, Array], inputs: int, labels: int) -> dict[str, tuple[int, ...]]:
    width, wide = arrays["widening"].shape
    depth = min(len(arrays["layers"]), len(DILATIONS))
    return dense_shapes(inputs, width, wide, len(arrays["topic"]), depth, labels)


def _open_gate(width: int) -> dict[str, Array]:
    """What a file from before the gate lacks, as weights that change none of its results."""
    shapes = dense_shapes(0, width, 1, 1, 0, 0)
    names = "widening", "narrowing", "outline", "gate_bias", "near", "topic", "near_bias"
    return {name: np.zeros(shapes[name], np.float16) for name in names}
