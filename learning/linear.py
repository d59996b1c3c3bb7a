"""A multiclass linear support vector machine over named features. scikit-learn only trains it."""

import warnings
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, Self

import numpy as np

from ..storage import Array, pack_strings, replacing, unpack_strings

Rows = Sequence[Sequence[str]]


class LinearClassifier:
    def __init__(self, features: Sequence[str], labels: Sequence[str], weights: Array) -> None:
        self.features, self.labels, self._weights = features, labels, weights
        self._numbers = {name: number for number, name in enumerate(features)}

    @classmethod
    def train(cls, rows: Rows, labels: Sequence[str], rarest: int, cost: float, seed: int) -> Self:
        from sklearn.exceptions import ConvergenceWarning
        from sklearn.svm import LinearSVC

        counts = Counter(name for row in rows for name in row)
        features = sorted(name for name, n in counts.items() if n >= rarest and "\n" not in name)
        names = sorted(set(labels))
        model = cls(features, names, np.zeros((len(features) + 1, len(names)), np.float16))
        if len(names) > 1 and features:
            machine = LinearSVC(C=cost, dual=True, tol=0.05, random_state=seed)
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", ConvergenceWarning)
                machine.fit(model._matrix(rows), labels)
            # With two classes there is one row of weights, and it is for the second.
            model._weights[:, -len(machine.coef_) :] = np.vstack(
                [machine.coef_.T, machine.intercept_]
            )
        return model

    def scores(self, row: Sequence[str]) -> Array:
        return self._weights[[*self._known(row), -1]].sum(axis=0, dtype=np.float32)  # type: ignore[no-any-return]

    def predict(self, row: Sequence[str]) -> str:
        return self.labels[int(self.scores(row).argmax())]

    def write_svmlight(self, path: str, rows: Rows, labels: Sequence[str]) -> None:
        """Classes and features count from 1, in alphabetical order."""
        from sklearn.datasets import dump_svmlight_file

        with replacing(path) as stream:
            classes = [self.labels.index(label) + 1 for label in labels]
            dump_svmlight_file(self._matrix(rows), classes, stream, zero_based=False)

    def store(self, name: str) -> dict[str, Array]:
        return {
            f"{name}_features": pack_strings(self.features),
            f"{name}_labels": pack_strings(self.labels),
            f"{name}_weights": self._weights,
        }

    @classmethod
    def restore(cls, name: str, arrays: Mapping[str, Array]) -> Self:
        features, labels = (
            unpack_strings(arrays[f"{name}_{part}"]) for part in ("features", "labels")
        )
        return cls(features, labels, arrays[f"{name}_weights"])

    def _known(self, row: Sequence[str]) -> list[int]:
        return sorted({self._numbers[name] for name in row if name in self._numbers})

    def _matrix(self, rows: Rows) -> Any:
        from scipy.sparse import csr_matrix

        known = list(map(self._known, rows))
        columns = [number for row in known for number in row]
        starts = np.cumsum([0, *map(len, known)], dtype=np.int32)
        return csr_matrix((np.ones(len(columns)), columns, starts), (len(rows), len(self.features)))
