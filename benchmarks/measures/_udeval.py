"""The official UD scores of CoNLL-U that was made from a treebank's raw text."""

import io
from pathlib import Path

from udtools import udeval

METRICS = ("Sentences", "Words", "UPOS", "UFeats", "Lemmas", "UAS", "LAS")


def raw_texts(gold: Path) -> dict[str, str]:
    """The treebank's text in two layouts. Only the second shows where sentences end."""
    lines = gold.read_text("utf-8").splitlines()
    texts = [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
    return {"running text": " ".join(texts), "a sentence a paragraph": "\n\n".join(texts)}


def print_scores(title: str, gold: Path, conllu: str) -> None:
    """Print the F1 of each metric on one line."""
    system = udeval.load_conllu(io.StringIO(conllu), "system", {})
    scores = udeval.evaluate(udeval.load_conllu_file(str(gold)), system)
    figures = ", ".join(f"{name} {100 * scores[name].f1:.2f}" for name in METRICS)
    print(f"{title}: {figures}", flush=True)
