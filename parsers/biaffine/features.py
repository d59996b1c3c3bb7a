"""What the network sees of each word and each inflectional group, as numbers."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from ...annotation.analysis import MAX_WORD_LENGTH, Analysis, ending_of
from ...annotation.ending import Ending
from ...annotation.notation import Tags
from ...storage import Array
from ...text.letters import lower
from ..protocol import Tagged
from .batches import Batch, Encoded, padded

LEXICAL_SLOTS = 3  # the first features of a word, which training often hides
WORD_SLOTS = 18
GROUP_SLOTS = 2
UNKNOWN, ROOT = 0, 1

_RAREST, _MOST_FEATURES = 3, 30_000
_MOST_ENDINGS, _MOST_ANALYSES = 20_000, 25_000

# A word's candidates, and the numbers of its features and of its groups' features.
_Numbered = tuple[Sequence[Analysis], tuple[int, ...], tuple[int, ...]]


def word_features(analysis: Analysis, options: Sequence[Analysis]) -> list[str]:
    """The features that a word's ending does not settle."""
    word = analysis.standard
    form = lower(word)
    case = "A" if word.isupper() else "Aa" if word[:1].isupper() else word[:1].isdigit()
    apostrophe = "'" in word
    rivals = sorted({_label(ending_of(option)) for option in options})
    return [
        f"form {form[:30]}",
        f"lemma {lower(analysis.lemma)[:30]}",
        f"start {form[:4]}",
        f"end {form[-3:]}",
        f"tail {form[-2:]}",
        f"shape {case} {analysis.guessed} {apostrophe}",
        f"rivals {' '.join(rivals)}",
    ]


def _label(ending: Ending) -> str:
    return ending.pos() + ending.tags[ending.tags.rfind("+") + 1 :]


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
    for sentence in sentences:
        for analysis, options in zip(sentence.analyses, sentence.options, strict=True):
            groups = ending_of(analysis).groups
            counts.update(word_features(analysis, options))
            counts.update([*_ending_features(groups), *group_features(groups)])
    return sorted(
        name
        for name, times in counts.most_common(_MOST_FEATURES)
        if times >= _RAREST and "\n" not in name
    )


class Encoder:
    """Numbers the features that a model knows."""

    def __init__(self, features: Sequence[str]) -> None:
        self.features = features
        self._numbers = {name: number for number, name in enumerate(features, ROOT + 1)}
        self._by_tags: dict[str, tuple[tuple[int, ...], tuple[int, ...]]] = {}
        self._by_analysis: dict[Analysis, _Numbered] = {}

    def encode(self, sentences: Sequence[Tagged], by_group: bool) -> Encoded:
        """Unless `by_group`, a word is one unit: its last group."""
        starts, first_units, unit_rows, unit_groups = [0], [0], [], []
        words: list[int] = []
        units: list[int] = []
        row = 0
        for sentence in sentences:
            words += [ROOT] + [UNKNOWN] * (WORD_SLOTS - 1)
            units += [UNKNOWN] * GROUP_SLOTS
            unit_rows.append(row)
            unit_groups.append(0)
            first_units.append(len(unit_rows))
            row += 1
            for analysis, options in zip(sentence.analyses, sentence.options, strict=True):
                _, of_word, of_groups = self._of_word(analysis, options)
                words += of_word
                units += of_groups if by_group else of_groups[-GROUP_SLOTS:]
                count = len(of_groups) // GROUP_SLOTS
                for group in range(0 if by_group else count - 1, count):
                    unit_rows.append(row)
                    unit_groups.append(group)
                first_units.append(len(unit_rows))
                row += 1
            starts.append(row)
        return Encoded(
            _integers(starts),
            _integers(words).reshape(row, WORD_SLOTS),
            _integers(first_units),
            _integers(units).reshape(len(unit_rows), GROUP_SLOTS),
            _integers(unit_rows),
            _integers(unit_groups),
        )

    def batch(self, sentences: Sequence[Tagged], by_group: bool) -> Batch:
        """The sentences padded to one length."""
        return padded(self.encode(sentences, by_group))

    def _of_word(self, analysis: Analysis, options: Sequence[Analysis]) -> _Numbered:
        found = self._by_analysis.get(analysis)
        if found is None or found[0] is not options:
            if len(self._by_analysis) >= _MOST_ANALYSES:
                self._by_analysis = {}
            of_ending, of_groups = self._of_ending(ending_of(analysis))
            own = self._numbered(word_features(analysis, options))
            found = options, (*own, *of_ending), of_groups
            if len(analysis.word) <= MAX_WORD_LENGTH:
                self._by_analysis[analysis] = found
        return found

    def _of_ending(self, ending: Ending) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """Its own features and those of its groups, which take ten times as long to work out."""
        found = self._by_tags.get(ending.tags)
        if found is None:
            if len(self._by_tags) >= _MOST_ENDINGS:
                self._by_tags = {}
            found = self._by_tags[ending.tags] = (
                tuple(self._numbered(_ending_features(ending.groups))),
                tuple(self._numbered(group_features(ending.groups))),
            )
        return found

    def _numbered(self, names: list[str]) -> list[int]:
        return [self._numbers.get(name, UNKNOWN) for name in names]


def _integers(numbers: list[int]) -> Array:
    found = np.empty(len(numbers), np.int32)
    cells = found
    for place in range(len(numbers)):
        cells[place] = numbers[place]
    return found
