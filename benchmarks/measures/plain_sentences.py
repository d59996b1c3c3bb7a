"""Common verbs and nouns in short plain sentences that training did not see."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import cekim
from cekim.text import capitalize

SENTENCES = Path(__file__).parents[1] / "data" / "plain-sentences.txt"

_WITH_CASE = ("Object", "Possession")  # kinds of word whose last tag must be right too
_HIGH_VOWELS = dict(zip("aıeiouöü", "ııiiuuüü", strict=True))


class Case(NamedTuple):
    """A sentence, and the word in it that is to be read as `analysis`."""

    kind: str
    text: str
    start: int
    analysis: str


def cases() -> Iterator[Case]:
    """Every frame with every word of its list."""
    words: dict[str, list[str]] = {}
    for line in SENTENCES.read_text("utf-8").splitlines():
        heading, *cells = line.split(" | ")
        keyword, _, kind = heading.partition(" ")
        if keyword == "WORDS":
            words.setdefault(kind, []).extend(cells[0].split())
        elif keyword == "FRAME":
            tags, frame = cells
            for root in words[kind]:
                form = cekim.generate(root + tags)[0]
                vowel = [_HIGH_VOWELS[letter] for letter in form if letter in _HIGH_VOWELS][-1]
                before, _, after = frame.partition("_")
                after = after.replace("MI", "mH").replace("H", vowel)
                yield Case(kind, capitalize(before + form + after), len(before), root + tags)


def measure(data: Path) -> None:
    """The share of each kind read with the right root and part of speech, and the misses."""
    tried = list(cases())
    totals = Counter(case.kind for case in tried)
    misses: dict[str, list[str]] = {kind: [] for kind in totals}
    documents = cekim.load().pipe((case.text for case in tried), parse=False)
    for case, document in zip(tried, documents, strict=True):
        token = next(each for each in document.tokens if each.start == case.start)
        root, last_group = case.analysis.partition("+")[0], case.analysis.rpartition("^DB")[2]
        tags, chosen = last_group.split("+"), token.analysis
        has_case = case.kind not in _WITH_CASE or chosen.groups[-1].tags[-1] == tags[-1]
        if (chosen.root, chosen.pos) != (root, tags[1]) or not has_case:
            misses[case.kind].append(f"{case.text}  {token.analysis}")
    for kind, total in totals.items():
        share = 1 - len(misses[kind]) / total
        print(f"common {kind.lower()}s in plain sentences: {share:.2%} of {total}")
        for miss in misses[kind][:: 1 + len(misses[kind]) // 5]:
            print(f"  {miss}")
