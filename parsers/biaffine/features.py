"""What the network sees of each word and each inflectional group, as numbers."""

from collections import Counter
from collections.abc import Iterable, Sequence
from struct import Struct

from ...annotation import Ending, Word
from ...annotation.notation import Tags
from ..constraints import bans_landing, bans_leaving
from ..kernel import Records, word_values
from ..protocol import Tagged

SLOTS = 18  # the features of a word
LEXICAL_SLOTS = 3  # the first of them, which training often hides
UNKNOWN, ROOT = 0, 1

_RAREST, _MOST_FEATURES = 3, 40_000
_MOST_ENDINGS = 6_000
_WORD_KINDS = ("form", "lemma", "start", "end", "tail", "shape", "rivals")

# A word's record, as the kernel reads it, is these three parts; the last once for each group.
_OWN = Struct("7i")  # a feature of each of `_WORD_KINDS`
_ENDING = Struct("11i 2i")  # its features, the bans on a link from it, and the number of groups
_GROUP = Struct("2i i")  # its features, and the bans on a link to it
ROOT_RECORD = _OWN.pack(ROOT, *[0] * 6) + _ENDING.pack(*[0] * 12, 1) + _GROUP.pack(0, 0, 0)


def unpacked(record: bytes) -> tuple[tuple[int, ...], list[tuple[int, ...]]]:
    """The features of the word, and those of each group."""
    features = _OWN.unpack_from(record) + _ENDING.unpack_from(record, _OWN.size)[:-2]
    return features, [each[:-1] for each in _GROUP.iter_unpack(record[_OWN.size + _ENDING.size :])]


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
    """The features that occur often enough to learn from."""
    counts: Counter[str] = Counter()
    readings = Counter((each.source, each.number) for own in sentences for each in own.analyses)
    endings: Counter[tuple[Tags, ...]] = Counter()
    for (word, number), times in readings.items():
        endings[word.rows[number].ending.groups] += times
        for kind, value in zip(_WORD_KINDS, word_values(word, number), strict=True):
            counts[f"{kind} {value}"] += times
    for groups, times in endings.items():
        for name in (*_ending_features(groups), *group_features(groups)):
            counts[name] += times
    return sorted(
        name
        for name, times in counts.most_common(_MOST_FEATURES)
        if times >= _RAREST and "\n" not in name
    )


class Encoder:
    """Numbers the features that a model knows."""

    def __init__(self, features: Sequence[str]) -> None:
        self._of_endings: dict[str, int] = {}
        self._records = Records(len(features))
        for number, name in enumerate(features, ROOT + 1):
            kind, _, value = name.partition(" ")
            if kind in _WORD_KINDS:
                self._records.add(_WORD_KINDS.index(kind), value, number)
            else:
                self._of_endings[name] = number
        self._by_tags: dict[str, bytes] = {}

    def records(self, readings: Iterable[tuple[Word, int]]) -> list[bytes]:
        """The record of each word, when it has the candidate of this number."""
        return self._records.of(readings, self._of_ending)

    def _of_ending(self, ending: Ending) -> bytes:
        """Its own features and those of its groups, which take ten times as long to work out."""
        if found := self._by_tags.get(ending.tags):
            return found
        groups = ending.groups
        own, of_groups = (
            [self._of_endings.get(name, UNKNOWN) for name in names]
            for names in (_ending_features(groups), group_features(groups))
        )
        found = _ENDING.pack(*own, bans_leaving(groups[-1]), len(groups)) + b"".join(
            map(_GROUP.pack, of_groups[::2], of_groups[1::2], map(bans_landing, groups))
        )
        if len(self._by_tags) >= _MOST_ENDINGS:
            self._by_tags.clear()
        self._by_tags[ending.tags] = found
        return found
