"""The figures of docs/accuracy.md that need more than one `cekim evaluate`.

python benchmarks/accuracy.py DATA [PART...]
"""

import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path
from zlib import crc32

import cekim
from cekim.corpora import read_corpora, read_corpus
from cekim.evaluation.analyzer import evaluate_analyzer
from cekim.fst import Analyzer
from cekim.lexicon import SHIPPED_ROOTS, Entry, read_entries
from cekim.pipeline import engine_of
from cekim.workbench.paradigms import paradigm
from cekim.workbench.suggesting import suggest

DATA = Path(sys.argv[1])
SCRATCH = tempfile.TemporaryDirectory()
FOLDER = Path(SCRATCH.name)
COLUMNS = ("Sentences", "Words", "UPOS", "UFeats", "Lemmas", "UAS", "LAS")
HIDDEN_ROOTS = 300


def command(*arguments: object) -> None:
    subprocess.run([sys.executable, "-P", "-m", "cekim", *map(str, arguments)], check=True)


def raw_texts(gold: Path) -> dict[str, str]:
    lines = gold.read_text("utf-8").splitlines()
    texts = [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
    return {"running text": " ".join(texts), "a sentence a paragraph": "\n\n".join(texts)}


def udeval(title: str, gold: Path, conllu: str) -> None:
    (FOLDER / "system.conllu").write_text(conllu, "utf-8")
    scorer = [
        str(Path(sys.executable).with_name("udeval")),
        "-v",
        str(gold),
        str(FOLDER / "system.conllu"),
    ]
    rows = [line.split("|") for line in subprocess.check_output(scorer, text=True).splitlines()]
    scores = {row[0].strip(): row[3].strip() for row in rows if len(row) > 3}
    print(f"{title}: " + ", ".join(f"{name} {scores[name]}" for name in COLUMNS), flush=True)


def word_list() -> None:
    """Roots were added from four fifths of the list. The fifth is chosen by a hash of the word."""
    words = read_corpus(DATA / "trmor/trmor2018.words.tsv")
    held = [each for each in words if crc32(each.tokens[0].encode()) % 5 == 0]
    for title, part in (("all", words), ("the fifth kept aside", held)):
        share = evaluate_analyzer(Analyzer.load(), part).figures["guesses off"]
        print(f"trmor2018.words, {title}: gold among the candidates {share:.2f}%")


def shipped_ud() -> None:
    for converts in (True, False):
        nlp = cekim.load()
        engine_of(nlp).parser = replace(engine_of(nlp).parser, converts=converts)
        for name in ("imst-ud-dev", "imst-ud-test", "boun-ud-dev"):
            gold = DATA / f"ud/tr_{name}.conllu"
            for layout, text in raw_texts(gold).items():
                way = "conversion" if converts else "UD layer"
                udeval(f"{name}, {way}, {layout}", gold, nlp.to_conllu(nlp.tag(text)))


def trained_on_imst() -> None:
    train, dev, test = (DATA / f"ud/tr_imst-ud-{part}.conllu" for part in ("train", "dev", "test"))
    tagger, parser, text, output = (FOLDER / name for name in ("T", "P", "raw.txt", "out.conllu"))
    start = time.monotonic()
    command("train", "tagger", train, "--dev", dev, "-o", tagger)
    command("train", "parser", train, "--dev", dev, "--tagger", tagger, "-o", parser)
    print(f"training on IMST took {(time.monotonic() - start) / 60:.0f} minutes")
    for gold in (dev, test):
        for layout, raw in raw_texts(gold).items():
            text.write_text(raw, "utf-8")
            command(
                "parse",
                "--tagger",
                tagger,
                "--parser",
                parser,
                "--format",
                "conllu",
                text,
                "-o",
                output,
            )
            udeval(f"{gold.stem}, trained on IMST, {layout}", gold, output.read_text("utf-8"))


def suggestions() -> None:
    """Hide roots that are the only reading of at least two words of the news, and ask for them."""
    analyzer = Analyzer.load()
    counts = Counter(
        t for each in read_corpora(sorted(DATA.glob("trmor/news-*"))) for t in each.tokens
    )
    readings = ({each.root for each in found} for found in analyzer.analyze_many(counts))
    forms = Counter(min(roots) for roots in readings if len(roots) == 1)
    entries = [
        e for e in read_entries(SHIPPED_ROOTS / "words.tsv") if "derived" not in e.properties
    ]
    roots = sorted({entry.root for entry in entries if forms[entry.root] > 1})
    hidden = set(random.Random(1).sample(roots, HIDDEN_ROOTS))
    own = [entry for entry in entries if entry.root in hidden]
    without = Analyzer.load(entries=[Entry(entry.root, entry.pos, ("block",)) for entry in own])
    found = [each.entry for each in suggest(without, counts) if each.entry.root in hidden]
    tables = {(entry.root, *paradigm(analyzer.tables, entry)) for entry in own}
    exact = {e.root for e in found if (e.root, *paradigm(analyzer.tables, e)) in tables}
    print(
        f"of {HIDDEN_ROOTS} hidden roots, {len({entry.root for entry in found})} come back, "
        f"{len(exact)} with the same part of speech and paradigm"
    )


if __name__ == "__main__":
    PARTS = {each.__name__: each for each in (word_list, shipped_ud, suggestions, trained_on_imst)}
    for part in sys.argv[2:] or PARTS:
        PARTS[part]()
