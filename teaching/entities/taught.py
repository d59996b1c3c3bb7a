"""The raw text that the teacher labels, and the files of its labels."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np

from ...formats.corpora import read_corpus
from ...formats.corpora.bio import as_text
from ...storage import Array
from ...tasks.entities.labels import decode
from ...text import split_sentences
from ...training.entities import Example
from ..raw import lines


class Source(NamedTuple):
    """A genre of `raw/`, or the text of a treebank."""

    name: str
    tokens: int  # to be labelled
    for_names: bool = False  # only sentences with a name that is still rare are taken
    files: str = ""


SOURCES = (
    Source("trmor", 50_000, for_names=True, files="trmor/news-*.train"),
    Source("reviews", 28_000),
    Source("xquad", 24_000),
    Source("setimes", 18_000, for_names=True),
    Source("penn", 12_000, for_names=True, files="ud/tr_penn-*"),
    Source("twt", 22_000, for_names=True, files="twt/train.conllu"),
    Source("parliament", 16_000, for_names=True),
    Source("tatoeba", 6_000),
    Source("commonvoice", 5_000),
    Source("laws", 2_000),
    Source("python-docs", 2_000),
)
_LONGEST, _FIRST_LINES = 50, 40_000  # tokens of a sentence; lines to draw a sample from
_FAMILIAR = 2  # times that a name is in the sample before it is no reason to take a sentence


def sample(data: Path, source: Source) -> Iterator[list[str]]:
    """Sentences in cekim's own tokens."""
    texts, left = list(dict.fromkeys(_texts(data, source))), source.tokens
    Random(1).shuffle(texts)
    seen: Counter[str] = Counter()
    for text in texts:
        for forms in split_sentences(text).forms():
            if len(forms) > _LONGEST or any(len(form.split()) > 1 for form in forms):
                continue
            names = [form.partition("'")[0] for form in forms[1:] if form[0].isupper()]
            if not source.for_names or any(seen[name] < _FAMILIAR for name in names):
                seen.update(names)
                yield list(forms)
                if (left := left - len(forms)) <= 0:
                    return


def _texts(data: Path, source: Source) -> Iterable[str]:
    if not source.files:
        return islice(lines(data, source.name), _FIRST_LINES)
    sentences = (each for path in sorted(data.glob(source.files)) for each in read_corpus(path))
    tokens = (" ".join(word.text for word in each.words).split() for each in sentences)
    return (as_text(each, ()).text for each in tokens)


def write_taught(path: Path, sentences: Sequence[Sequence[str]], scores: Sequence[Array]) -> None:
    """`scores` are the logarithms of the probabilities of each token's labels."""
    text = "\n".join(map("\t".join, sentences))
    np.savez(path, text=text, scores=np.concatenate(scores).astype(np.float16))


def read_taught(path: Path, types: Sequence[str]) -> tuple[list[Example], Array]:
    """The sentences with the teacher's entities, and each token's probability of each label."""
    with np.load(path) as file:
        sentences = [line.split("\t") for line in str(file["text"]).split("\n")]
        scores = file["scores"].astype(np.float32)
    bounds = np.cumsum([0, *map(len, sentences)])
    examples = []
    for forms, (first, end) in zip(sentences, pairwise(bounds), strict=True):
        tokens = np.arange(len(forms))
        examples.append(Example(forms, decode(scores[first:end], tokens, tokens, types)))
    return examples, np.exp(scores)
