"""What the network sees of each word and each inflectional group, as numbers."""

from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

import numpy as np

from ...annotation import Analysis, Ending
from ...annotation.analysis import ending_of
from ...fst import MAX_WORD_LENGTH
from ...storage import Array
from ...text import lower
from ..protocol import Tagged

LEXICAL_SLOTS = 3  # the first features of a word, which training often hides
WORD_SLOTS = 18
GROUP_SLOTS = 2
UNKNOWN, ROOT = 0, 1
DISTANCES = np.array([-12, -6, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6, 8, 11, 16])
DISTANCE_CLASSES = len(DISTANCES) + 2  # one more for the root

_RAREST = 3
_MAX_CACHED_WORDS = 1 << 16


class Batch(NamedTuple):
    """Sentences padded to one length. Position 0 and unit 0 are the root."""

    lengths: Array  # with the root
    words: Array  # sentence, position, slot
    units: Array  # sentence, unit, slot
    unit_words: Array  # the position of each unit's word; -1 for padding
    unit_groups: Array  # which group of that word it is


def word_features(analysis: Analysis, options: Sequence[Analysis]) -> list[str]:
    """Those that its ending does not settle."""
    word = analysis.word
    form = lower(word)
    shape = "A" if word.isupper() else "Aa" if word[0].isupper() else word[0].isdigit()
    rivals = sorted(set(map(_label, map(ending_of, options))))
    return [
        f"form {form[:30]}",
        f"lemma {lower(analysis.lemma)[:30]}",
        f"start {form[:4]}",
        f"end {form[-3:]}",
        f"tail {form[-2:]}",
        f"shape {shape} {analysis.guessed} {chr(39) in word}",
        f"rivals {' '.join(rivals)}",
    ]


@lru_cache(1 << 15)
def _label(ending: Ending) -> str:
    return ending.groups[-1][0] + ending.groups[-1][-1]


def _ending_features(ending: Ending) -> list[str]:
    groups = ending.groups
    last = groups[-1]
    previous = groups[-2] if len(groups) > 1 else ("",)
    inflections = [tag for group in groups for tag in group]
    return [
        f"last {' '.join(last)}",
        f"pos {last[0]}",
        f"class {' '.join(last[:2])}",
        f"final {last[-1]}",
        f"first {groups[0][0]} {'Prop' in groups[0]}",
        f"previous {previous[0]} {previous[-1]}",
        f"chain {' '.join(''.join(group[:2]) for group in groups[1:])}",
        f"owner {[tag for tag in inflections if tag[0] == 'P' and tag[1].isdigit()][-1:]}",
        f"person {[tag for tag in last if tag[0] == 'A' and tag[1].isdigit()]} {last[0] == 'Verb'}",
        f"voice {'Pass' in inflections} {'Caus' in inflections} {'Neg' in inflections}",
        f"tense {last[2:-1] if last[0] == 'Verb' else ''}",
    ]


def group_features(ending: Ending) -> list[list[str]]:
    groups = ending.groups
    following = [*(" ".join(group[:2]) for group in groups[1:]), ""]
    return [
        [f"group {' '.join(group[:2])}", f"before {group[0]} {after}"]
        for group, after in zip(groups, following, strict=True)
    ]


def collect_features(sentences: Iterable[Tagged]) -> list[str]:
    counts: Counter[str] = Counter()
    for sentence in sentences:
        for analysis, options in zip(*sentence, strict=True):
            counts.update(
                [*word_features(analysis, options), *_ending_features(ending_of(analysis))]
            )
            counts.update(name for row in group_features(ending_of(analysis)) for name in row)
    return sorted(name for name, count in counts.items() if count >= _RAREST and "\n" not in name)


class Encoder:
    def __init__(self, features: Sequence[str]) -> None:
        self.features = features
        self._numbers = {name: number for number, name in enumerate(features, ROOT + 1)}
        # By the identity of an analysis, which the row keeps alive. Hashing one is slow.
        self._rows: dict[int, tuple[bytes, bytes, Analysis]] = {}
        self._ending_rows = lru_cache(1 << 14)(self._pack_ending)

    def _row(
        self, analysis: Analysis, options: Sequence[Analysis]
    ) -> tuple[bytes, bytes, Analysis]:
        row = self._rows.get(id(analysis))
        if row is None:
            if len(self._rows) > _MAX_CACHED_WORDS:
                self._rows = {}
            ending, groups = self._ending_rows(ending_of(analysis))
            row = self._packed(word_features(analysis, options)) + ending, groups, analysis
            if len(analysis.word) <= MAX_WORD_LENGTH:
                self._rows[id(analysis)] = row
        return row

    def _pack_ending(self, ending: Ending) -> tuple[bytes, bytes]:
        groups = [name for each in group_features(ending) for name in each]
        return self._packed(_ending_features(ending)), self._packed(groups)

    def _packed(self, names: list[str]) -> bytes:
        return array("i", map(self._numbers.get, names, repeat(UNKNOWN))).tobytes()

    def batch(self, sentences: Sequence[Tagged], by_group: bool) -> Batch:
        """Unless `by_group`, a word is one unit: its last group."""
        rows = [row for each in sentences for row in map(self._row, *each)]
        lengths = np.array([len(each.analyses) for each in sentences])
        present = np.arange(lengths.max()) < lengths[:, None]
        words = np.zeros((len(sentences), lengths.max() + 1, WORD_SLOTS), np.int32)
        words[:, 0, 0] = ROOT
        words[:, 1:][present] = _table([word for word, _, _ in rows], WORD_SLOTS)

        groups = _table([groups for _, groups, _ in rows], GROUP_SLOTS)
        counts = np.array([len(groups) for _, groups, _ in rows]) // groups[0].nbytes
        owners = np.repeat(np.arange(len(rows)), counts)
        places = np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]
        kept = slice(None) if by_group else places == counts[owners] - 1
        sentence_of, positions = (each[owners[kept]] for each in np.nonzero(present))
        sizes = np.bincount(sentence_of)
        filled = np.arange(sizes.max()) < sizes[:, None]
        units = np.zeros((len(sentences), sizes.max() + 1, GROUP_SLOTS + 2), np.int32)
        units[:, 1:, -2] = -1
        units[:, 1:][filled] = np.column_stack([groups[kept], positions + 1, places[kept]])
        return Batch(lengths + 1, words, units[..., :-2], units[..., -2], units[..., -1])


def _table(rows: list[bytes], width: int) -> Array:
    return np.frombuffer(b"".join(rows), np.int32).reshape(-1, width)


def distance_classes(batch: Batch) -> Array:
    """For each sentence, word and head unit."""
    width = batch.words.shape[1]
    by_gap = np.searchsorted(DISTANCES, np.arange(-width, width + 1))
    classes = by_gap[batch.unit_words[:, None, :] + (width - np.arange(width))[:, None]]
    classes[:, :, 0] = DISTANCE_CLASSES - 1
    return classes  # type: ignore[no-any-return]


def impossible_links(batch: Batch) -> Array:
    """No word depends on padding or on itself."""
    heads = batch.unit_words[:, None, :]
    return (heads < 0) | (heads == np.arange(batch.words.shape[1])[:, None])  # type: ignore[no-any-return]


def mirrored(batch: Batch) -> Array:
    """Positions that reverse each sentence and leave its padding where it is."""
    positions = np.arange(batch.words.shape[1])
    lengths = batch.lengths[:, None]
    return np.where(positions < lengths, lengths - 1 - positions, positions)


def by_length(lengths: Sequence[float], words: int) -> list[list[int]]:
    """Indexes in batches of about so many words, each of sentences of like length."""
    batches: list[list[int]] = [[]]
    for index in sorted(range(len(lengths)), key=lengths.__getitem__):
        if batches[-1] and (len(batches[-1]) + 1) * lengths[index] > words:
            batches.append([])
        batches[-1].append(index)
    return batches if batches[0] else []
