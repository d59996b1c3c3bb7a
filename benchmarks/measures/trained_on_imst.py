"""The UD scores of a tagger and a parser that the training commands make from IMST."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import cekim

from ._udeval import print_scores, raw_texts


def _command(*arguments: object) -> None:
    subprocess.run([sys.executable, "-P", "-m", "cekim", *map(str, arguments)], check=True)


def measure(data: Path) -> None:
    """Train with the defaults, then parse the raw text of the development and test sets."""
    train, dev, test = (data / f"ud/tr_imst-ud-{part}.conllu" for part in ("train", "dev", "test"))
    with tempfile.TemporaryDirectory() as folder:
        tagger, parser = Path(folder, "tagger.npz"), Path(folder, "parser.npz")
        start = time.monotonic()
        _command("train", "tagger", train, "--dev", dev, "-o", tagger)
        _command("train", "parser", train, "--dev", dev, "--tagger", tagger, "-o", parser)
        print(f"training on IMST took {(time.monotonic() - start) / 60:.0f} minutes")
        nlp = cekim.load(tagger=tagger, parser=parser)
    for gold in (dev, test):
        for layout, text in raw_texts(gold).items():
            title = f"{gold.stem}, trained on IMST, {layout}"
            print_scores(title, gold, nlp.to_conllu(nlp.parse(text)))
