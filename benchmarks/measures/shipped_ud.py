"""The UD scores of the shipped models on the development sets, from raw text."""

from pathlib import Path

import cekim

from ._udeval import print_scores, raw_texts


def measure(data: Path, names: tuple[str, ...] = ("imst-ud-dev", "boun-ud-dev")) -> None:
    """Score the conversion of the trees over groups against each treebank."""
    nlp = cekim.load()
    for name in names:
        gold = data / f"ud/tr_{name}.conllu"
        for layout, text in raw_texts(gold).items():
            print_scores(f"{name}, {layout}", gold, nlp.to_conllu(nlp.parse(text)))
