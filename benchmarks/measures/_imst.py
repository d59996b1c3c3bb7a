"""Training on IMST by the commands, and scoring the result from raw text."""

import subprocess
import sys
import time
from pathlib import Path

import cekim

from ._udeval import print_scores, raw_texts


def corpus(data: Path, part: str) -> Path:
    """`part` is train, dev or test."""
    return data / f"ud/tr_imst-ud-{part}.conllu"


def train(kind: str, *arguments: object) -> None:
    """Run `cekim train`, and print how long it took."""
    start = time.monotonic()
    command = [sys.executable, "-P", "-m", "cekim", "train", kind, *map(str, arguments)]
    subprocess.run(command, check=True)
    print(f"training the {kind} took {(time.monotonic() - start) / 60:.1f} minutes", flush=True)


def print_imst_scores(title: str, nlp: cekim.Pipeline, data: Path) -> None:
    """On the development set and on the test set."""
    for gold in (corpus(data, "dev"), corpus(data, "test")):
        for layout, text in raw_texts(gold).items():
            print_scores(f"{gold.stem}, {title}, {layout}", gold, nlp.to_conllu(nlp.parse(text)))
