"""What a change of lexicon or grammar does to the words of a corpus."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from ..fst import Analyzer
from ..lexicon import read_entries

SHIPPED = "shipped"


def version(name: str) -> Analyzer:
    """A built grammar folder, a root file over the shipped lexicon, or the word `shipped`."""
    if Path(name).is_dir():
        return Analyzer.load(name)
    return Analyzer.load(
        entries=[] if name == SHIPPED and not Path(name).exists() else read_entries(name)
    )


def differences(old: Analyzer, new: Analyzer, counts: Mapping[str, int]) -> Iterator[list[str]]:
    """Rows of a change, a word, its count and an analysis; the commonest words first."""
    words = sorted(counts, key=lambda word: (-counts[word], word))
    for word, *found in zip(words, old.analyze_many(words), new.analyze_many(words), strict=True):
        before, after = (list(map(str, analyses)) for analyses in found)
        yield from (["lost", word, str(counts[word]), each] for each in before if each not in after)
        yield from (
            ["gained", word, str(counts[word]), each] for each in after if each not in before
        )


def difference_table(old: Analyzer, new: Analyzer, counts: Mapping[str, int]) -> list[list[str]]:
    """The differences under their header."""
    return [["change", "word", "tokens", "analysis"], *differences(old, new, counts)]
