"""Words that could be misread, in everyday sentences and labels that training did not see."""

from pathlib import Path

import cekim
from cekim.teaching.marked import fits, read_marked

KEPT_ASIDE = Path(__file__).parents[1] / "data"


def measure(data: Path) -> None:
    """The share of the marked words that get such a reading."""
    nlp = cekim.load()
    for name in ("everyday.txt", "homographs.txt"):
        right = [
            fits(token.analysis, own)
            for forms, conditions, _ in read_marked(KEPT_ASIDE / name)
            for token, own in zip(nlp.tag([forms]).tokens, conditions, strict=True)
            if own
        ]
        print(f"marked words in {name}: {sum(right) / len(right):.2%} of {len(right)}")
