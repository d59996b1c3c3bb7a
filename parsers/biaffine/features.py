"""What the network sees of each word and each inflectional group, as numbers."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from functools import cache, lru_cache
from itertools import chain, repeat
from operator import add
from typing import NamedTuple

import numpy as np

from ...annotation import Analysis, Ending
from ...annotation.analysis import ending_of
from ...annotation.memo import Memo
from ...annotation.notation import Tags, tag_groups
from ...storage import Array
from ...storage.arrays import cut, first_places, lengths_of, spread
from ...text import lower
from ..protocol import Tagged

LEXICAL_SLOTS = 3  # the first features of a word, which training often hides
WORD_SLOTS = 18
GROUP_SLOTS = 2
UNKNOWN, ROOT = 0, 1
DISTANCES = np.array([-12, -6, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6, 8, 11, 16])
DISTANCE_CLASSES = len(DISTANCES) + 2  # one more for the root

_RAREST, _MOST_FEATURES = 3, 30_000


class Batch(NamedTuple):
    """Sentences padded to one length. Position 0 and unit 0 are the root."""

    lengths: Array  # with the root
    words: Array  # sentence, position, slot
    units: Array  # sentence, unit, slot
    unit_words: Array  # the position of each unit's word; -1 for padding
    unit_groups: Array  # which group of that word it is


def word_features(
    analyses: Sequence[Analysis], options: Iterable[Sequence[Analysis]]
) -> list[list[str]]:
    """A column for each feature that a word's ending does not settle."""
    words = [analysis.standard for analysis in analyses]
    forms = list(map(lower, words))
    return [
        [f"form {form[:30]}" for form in forms],
        [f"lemma {lower(analysis.lemma)[:30]}" for analysis in analyses],
        [f"start {form[:4]}" for form in forms],
        [f"end {form[-3:]}" for form in forms],
        [f"tail {form[-2:]}" for form in forms],
        [
            _shape(
                "A" if w.isupper() else "Aa" if w[0].isupper() else w[0].isdigit(),
                a.guessed,
                "'" in w,
            )
            for w, a in zip(words, analyses, strict=True)
        ],
        [_rivals(frozenset(map(_label, map(ending_of, each)))) for each in options],
    ]


@cache
def _shape(case: str | bool, guessed: bool, apostrophe: bool) -> str:
    return f"shape {case} {guessed} {apostrophe}"


@lru_cache(1 << 12)
def _rivals(labels: frozenset[str]) -> str:
    return f"rivals {' '.join(sorted(labels))}"


@lru_cache(1 << 15)
def _label(ending: Ending) -> str:
    return ending.pos + ending.tags.rpartition("+")[2]


def _ending_features(groups: Sequence[Tags]) -> list[str]:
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


def group_features(groups: Sequence[Tags]) -> list[str]:
    """Two for each group."""
    names = [" ".join(group[:2]) for group in groups]
    return [
        feature
        for group, name, after in zip(groups, names, [*names[1:], ""], strict=True)
        for feature in (f"group {name}", f"before {group[0]} {after}")
    ]


def collect_features(sentences: Iterable[Tagged]) -> list[str]:
    counts: Counter[str] = Counter()
    for sentence in sentences:
        counts.update(chain.from_iterable(word_features(*sentence)))
        for groups in (ending_of(analysis).groups for analysis in sentence.analyses):
            counts.update([*_ending_features(groups), *group_features(groups)])
    return sorted(
        name
        for name, times in counts.most_common(_MOST_FEATURES)
        if times >= _RAREST and "\n" not in name
    )


class Encoder:
    def __init__(self, features: Sequence[str]) -> None:
        self.features = features
        self._numbers = {name: number for number, name in enumerate(features, ROOT + 1)}
        self._memo: Memo[bytes] = Memo()
        self._ending_row = lru_cache(1 << 14)(self._pack_ending)

    def _rows(self, sentences: Sequence[Tagged]) -> list[bytes]:
        """For each word, its own features and then those of its groups."""
        analyses, options = (
            list(chain.from_iterable(each)) for each in zip(*sentences, strict=True)
        )

        def encode(places: Collection[int]) -> Iterable[bytes]:
            new = [analyses[place] for place in places]
            columns = word_features(new, [options[place] for place in places])
            numbers = self._numbered(chain.from_iterable(columns)).reshape(len(columns), -1).T
            own = cut(numbers.tobytes(), [numbers[0].nbytes] * len(new))
            return map(add, own, [self._ending_row(ending_of(each).tags) for each in new])

        return self._memo.values(analyses, encode)

    def _pack_ending(self, tags: str) -> bytes:
        groups = tag_groups(tags)
        return self._numbered([*_ending_features(groups), *group_features(groups)]).tobytes()

    def _numbered(self, names: Iterable[str]) -> Array:
        return np.fromiter(map(self._numbers.get, names, repeat(UNKNOWN)), np.int32)

    def batch(self, sentences: Sequence[Tagged], by_group: bool) -> Batch:
        """Unless `by_group`, a word is one unit: its last group."""
        rows = self._rows(sentences)
        cells = np.frombuffer(b"".join(rows), np.int32)
        widths = lengths_of(rows) // cells.itemsize
        starts = first_places(widths)
        lengths = np.array([len(each.analyses) for each in sentences])
        present = np.arange(lengths.max()) < lengths[:, None]
        words = np.zeros((len(sentences), lengths.max() + 1, WORD_SLOTS), np.int32)
        words[:, 0, 0] = ROOT
        words[:, 1:][present] = cells[starts[:, None] + np.arange(WORD_SLOTS)]

        counts = (widths - WORD_SLOTS) // GROUP_SLOTS
        places, owners = (
            spread(np.zeros_like(counts), counts)
            if by_group
            else (counts - 1, np.arange(len(rows)))
        )
        groups = cells[
            (starts[owners] + WORD_SLOTS + GROUP_SLOTS * places)[:, None] + np.arange(GROUP_SLOTS)
        ]
        sentence_of, positions = (each[owners] for each in np.nonzero(present))
        sizes = np.bincount(sentence_of)
        filled = np.arange(sizes.max()) < sizes[:, None]
        units = np.zeros((len(sentences), sizes.max() + 1, GROUP_SLOTS + 2), np.int32)
        units[:, 1:, -2] = -1
        units[:, 1:][filled] = np.column_stack([groups, positions + 1, places])
        return Batch(lengths + 1, words, units[..., :-2], units[..., -2], units[..., -1])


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
