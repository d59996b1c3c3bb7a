"""The UD scores of the transformer that docs/training.md trains, on IMST."""

import tempfile
from pathlib import Path

import cekim

from ._imst import corpus, print_imst_scores, train

OPTIONS = (
    "encoder=FacebookAI/xlm-roberta-base",
    "layers=9",
    "fixed=3",
    "rate=0.0001",
    "epochs=9",
    "precision=bfloat16",
)


def measure(data: Path) -> None:
    """It downloads the encoder. One model both tags and parses."""
    options = [f"--option={each}" for each in OPTIONS]
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "model.npz")
        train("tagger", corpus(data, "train"), "--method=transformer", *options, "-o", model)
        print_imst_scores("transformer", cekim.load(tagger=model, parser=model), data)
