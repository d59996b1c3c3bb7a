"""The words of a user's corpus, labelled or raw."""

import warnings
from collections import Counter
from collections.abc import Iterable

from ..corpora import read_corpus
from ..errors import CekimError
from ..readers import Reading, read_records
from ..text import normalize, split_lines


def count_words(paths: Iterable[str], encoding: str | None = None) -> Counter[str]:
    counts: Counter[str] = Counter()
    for path in paths:
        try:
            with warnings.catch_warnings(action="ignore"):
                counts.update(
                    [token for each in read_corpus(path, encoding) for token in each.tokens]
                )
        except CekimError:  # not a labelled corpus; if it is not text either, reading it says so
            for record in read_records([path], Reading(encoding=encoding)):
                with warnings.catch_warnings(action="ignore"):  # of overlong sentences
                    counts.update(split_lines(record.text).tokens.forms)
    words: Counter[str] = Counter()
    for token, count in counts.items():
        words[normalize(token)] += count
    return words
