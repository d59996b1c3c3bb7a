"""The UD scores of a tagger and a parser that the training commands make from IMST."""

import tempfile
from pathlib import Path

import cekim

from ._imst import corpus, print_imst_scores, train


def measure(data: Path) -> None:
    """Train with the defaults, then parse the raw text of the development and test sets."""
    corpora = corpus(data, "train"), "--dev", corpus(data, "dev")
    with tempfile.TemporaryDirectory() as folder:
        tagger, parser = Path(folder, "tagger.npz"), Path(folder, "parser.npz")
        train("tagger", *corpora, "-o", tagger)
        train("parser", *corpora, "--tagger", tagger, "-o", parser)
        print_imst_scores("trained on IMST", cekim.load(tagger=tagger, parser=parser), data)
