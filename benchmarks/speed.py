"""Speed and memory beside the peers on PyPI: one core, fresh processes, one run.

python benchmarks/speed.py DATA
"""

import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import product
from pathlib import Path

from cekim.corpora import read_corpus

REPEATS = 3
JOBS = Path(__file__).with_name("speed_jobs.py")
CEKIM = [sys.executable, "-P", "-m", "cekim"]
ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "RAYON_NUM_THREADS": "1"}
CACHED_BYTECODE = {"PYTHONDONTWRITEBYTECODE": ""}  # as in an installed package
# Each copy of the text has two letters swapped, so that it brings words of its own.
SWAPPED = ["", "bc", "dg", "hk", "lm", "np", "rs", "tz", "vy", "çş"]


def write_inputs(data: Path, folder: Path) -> int:
    """Each distinct sentence of the corpora once, a sentence a line. Returns the tokens."""
    files = [*sorted(data.glob("trmor/news-*")), *sorted(data.glob("*/*.conllu"))]
    sentences = {each.text: each.tokens for path in files for each in read_corpus(path)}
    words = dict.fromkeys(t for tokens in sentences.values() for t in tokens if t.isalpha())
    text = "\n".join(sentences) + "\n"
    (folder / "text.txt").write_text(text, "utf-8")
    (folder / "text10.txt").write_text(text * 10, "utf-8")
    copies = (text.translate(str.maketrans(pair, pair[::-1])) for pair in SWAPPED)
    (folder / "varied10.txt").write_text("".join(copies), "utf-8")
    (folder / "words.txt").write_text("\n".join(words), "utf-8")
    return sum(map(len, sentences.values()))


def run(command: list[str], cores: int = 1) -> tuple[float, float, bytes]:
    """Seconds, peak megabytes and output."""
    allowed = sorted(os.sched_getaffinity(0))[-cores:]
    start = time.perf_counter()
    process = subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        env=os.environ | ONE_THREAD | CACHED_BYTECODE,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    assert process.stdout
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024, output


def job(name: str, folder: Path) -> list[float]:
    return json.loads(run([sys.executable, "-P", str(JOBS), name, str(folder)])[2])  # type: ignore[no-any-return]


def compare(title: str, ours: str, peer: str, amount: int, folder: Path) -> None:
    times = [(job(ours, folder)[0], job(peer, folder)[0]) for _ in range(REPEATS)]
    own, other = (amount / statistics.median(each) for each in zip(*times, strict=True))
    runs = ", ".join(f"{theirs / mine:.2f}" for mine, theirs in times)
    print(f"{title}: {own:,.0f}/s; {peer} {other:,.0f}/s; {own / other:.2f} times as fast ({runs})")


def main(data: Path, folder: Path) -> None:
    # Peak memory is inherited from the parent, so the corpora are read in a process of their own.
    tokens = int(run([sys.executable, "-P", __file__, str(data), str(folder)])[2])
    words = len((folder / "words.txt").read_text("utf-8").split())
    print(f"Python {platform.python_version()}: {tokens:,} tokens, {words:,} distinct words")
    compare("distinct words to analyses", "cekim_analyze", "akana_analyze", words, folder)
    compare("raw text to lemma and tag", "cekim_tag", "akana_tag", tokens, folder)
    run([sys.executable, "-P", str(JOBS), "udpipe_train", str(folder), str(data)])
    compare("raw text to tree", "cekim_parse", "udpipe_parse", tokens, folder)

    starts = [
        [*CEKIM, "analyze", "--text", "ev"],
        [sys.executable, "-c", "import akana; akana.Morphology().analyze('ev')"],
    ]
    own, other = (statistics.median(run(command)[0] for _ in range(9)) for command in starts)
    print(f"one word, a process: {own:.2f} s; akana {other:.2f} s; {own / other:.1f} times as long")
    for name in ("tag", "parse"):
        median, slow = job(f"cekim_{name}_latency", folder)
        print(f"one short sentence, {name}: median {median:.2f} ms, 99th percentile {slow:.2f} ms")

    for name, view in product(("tag", "parse"), ("table", "jsonl", "conllu")):
        options = ["--input", "lines", "--format", view, "-o", os.devnull]
        seconds, _, _ = run([*CEKIM, name, *options, str(folder / "text.txt")])
        print(f"cekim {name} --format {view}, a process: {tokens / seconds:,.0f} tokens/s")

    parse = [*CEKIM, "parse", "--input", "lines", "-o"]
    _, small, _ = run([*parse, os.devnull, str(folder / "text.txt")])
    alone, large, _ = run([*parse, str(folder / "1.out"), str(folder / "text10.txt")])
    print(f"peak memory of cekim parse: {small:.0f} MB; at ten times the input {large:.0f} MB")
    _, varied, _ = run([*parse, os.devnull, str(folder / "varied10.txt")])
    print(f"at ten times the input, with new words all along: {varied:.0f} MB")
    together, _, _ = run(
        [*parse, str(folder / "2.out"), "--jobs", "2", str(folder / "text10.txt")], 2
    )
    same = (folder / "1.out").read_bytes() == (folder / "2.out").read_bytes()
    print(f"--jobs 2: {alone / together:.2f} times as fast; identical output: {same}")


if __name__ == "__main__":
    if len(sys.argv) == 3:
        print(write_inputs(Path(sys.argv[1]), Path(sys.argv[2])))
    else:
        with tempfile.TemporaryDirectory() as scratch:
            main(Path(sys.argv[1]), Path(scratch))
