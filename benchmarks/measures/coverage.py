"""How much of the raw text that gave no roots the lexicon reads."""

import lzma
from collections import Counter
from itertools import islice
from pathlib import Path

from cekim.fst import Analyzer
from cekim.text import tokenize


def measure(data: Path) -> None:
    """Roots were audited on nine lines in ten. This reads the tenth."""
    analyzer = Analyzer.load()
    for name in ("parliament", "wikipedia"):
        with lzma.open(data / f"raw/{name}.txt.xz", "rt", encoding="utf-8") as lines:
            tokens = (each for line in islice(lines, 9, None, 10) for each in tokenize(line).forms)
            counts = Counter(filter(str.isalpha, tokens))
        readings = {word: len(analyzer.analyze(word)) for word in counts}
        known = sum(count for word, count in counts.items() if readings[word])
        analyses = sum(count * readings[word] for word, count in counts.items())
        print(f"{name}: {known / counts.total():.2%} known, {analyses / known:.2f} analyses each")
