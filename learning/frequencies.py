"""How common each root and each spelling is, in bands that a model can learn to weigh."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from math import log2
from typing import Self
from zlib import crc32

import numpy as np

from ..annotation import Analysis
from ..storage import Array
from ..storage.checks import checked
from ..text import lower

# Counts are scaled to a text of this many words. Each band is twice as common as the one below.
_WORDS = 20_000_000
# A root that the table has never heard of is a user's own, and people add the roots that they
# meet. So it counts as a word of everyday use, and not as a rare one.
_NEW_ROOT = 8
_RAREST_FORM = 2


def root_key(analysis: Analysis) -> str:
    """The root, told apart from a verb that is spelt the same."""
    root = analysis.root
    return root + "-" if str(analysis).startswith("+Verb", len(root)) else root


class Bands:
    """From a string to its band. Only the strings' checksums are kept, in order."""

    def __init__(self, keys: Array, bands: Array) -> None:
        self.keys, self.bands = keys, bands
        self._keys, self._bands = keys.data, bands.tobytes()

    @classmethod
    def of(cls, counts: Mapping[str, float]) -> Self:
        """The bands of some counts."""
        bands = {_checksum(name): int(log2(1 + count)) for name, count in counts.items()}
        keys = sorted(bands)
        return cls(np.array(keys, np.uint32), np.array([bands[key] for key in keys], np.uint8))

    def get(self, name: str, default: int) -> int:
        """The band of a string, or `default` if it was never counted."""
        key = _checksum(name)
        place = bisect_left(self._keys, key)
        found = place < len(self._bands) and self._keys[place] == key
        return self._bands[place] if found else default


def _checksum(name: str) -> int:
    return crc32(name.encode("utf-8", "surrogatepass"))


class Frequencies:
    """The bands of roots and of spellings."""

    def __init__(self, roots: Bands, forms: Bands) -> None:
        self._roots, self._forms = roots, forms

    @classmethod
    def count(
        cls,
        forms: Mapping[str, float],
        readings: Iterable[Sequence[Analysis]],
        labelled: Sequence[Sequence[Analysis]],
    ) -> Self:
        """From counted forms with all their `readings`, and the right readings of some tokens.

        A word counts for a root only if it can have no other. Sharing ambiguous words among their
        roots would let a rare root live off a common word, as bun does off bunu.
        """
        scale = _WORDS / 2 / max(1, sum(forms.values()))
        roots: dict[str, float] = {}
        spellings: dict[str, float] = {}
        for (form, count), analyses in zip(forms.items(), readings, strict=True):
            spellings[lower(form)] = spellings.get(lower(form), 0) + 2 * scale * count
            keys = _root_keys(analyses)
            for key in keys:
                roots[key] = roots.get(key, 0) + scale * count * (len(keys) == 1)
        certain = Counter(
            key for keys in map(_root_keys, labelled) if len(keys) == 1 for key in keys
        )
        scale = min(_WORDS / 2 / max(1, len(labelled)), 10)
        for key, count in certain.items():
            # Less one, or in training every right root would have been seen, as in use it is not.
            roots[key] = roots.get(key, 0) + scale * (count - 1)
        common = {form: count for form, count in spellings.items() if count >= _RAREST_FORM}
        return cls(Bands.of(roots), Bands.of(common))

    def of_root(self, analysis: Analysis) -> int:
        """The band of an analysis's root; 0 for a guess."""
        return 0 if analysis.guessed else self._roots.get(root_key(analysis), _NEW_ROOT)

    def of_form(self, form: str) -> int:
        """The band of a spelling in lower case."""
        return self._forms.get(form, 0)

    def store(self) -> dict[str, Array]:
        """Arrays for a model file."""
        return {
            "root_keys": self._roots.keys,
            "root_bands": self._roots.bands,
            "form_keys": self._forms.keys,
            "form_bands": self._forms.bands,
        }

    @classmethod
    def restore(cls, arrays: Mapping[str, Array]) -> Self:
        """From the arrays of a model file. One that has none knows no frequencies."""
        if "root_keys" not in arrays:
            return cls(Bands.of({}), Bands.of({}))
        return cls(_stored_bands(arrays, "root"), _stored_bands(arrays, "form"))


def _stored_bands(arrays: Mapping[str, Array], name: str) -> Bands:
    keys = checked(arrays, f"{name}_keys", np.uint32, None)
    return Bands(keys, checked(arrays, f"{name}_bands", np.uint8, len(keys)))


def _root_keys(analyses: Sequence[Analysis]) -> set[str]:
    return {root_key(analysis) for analysis in analyses if not analysis.guessed}
