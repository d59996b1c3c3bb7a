"""The shipped tagger and parser, which learn from the corpora and from sentences made for them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..formats.corpora import GoldSentence
from ..formats.ud.view import to_ud
from ..parsers import Parser
from ..parsers.biaffine import BiaffineMethod
from ..parsers.protocol import Tree
from ..taggers import Settings, Tagger, Vocabulary
from ..taggers.crf import Crf
from ..taggers.frequencies import Frequencies
from ..taggers.protocol import Example
from ..training.noise import typed_examples
from ..training.parser import CERTAIN, trees_of, with_readings
from ..training.tagger import align, fingerprint, with_capitals
from .marked import everyday_examples

Corpora = Mapping[str, Sequence[GoldSentence]]

_TAGGER = {"start": "scratch", "epochs": "3"}
_PARSER = {"size": "narrow", "epochs": "6", "precision": "bfloat16"}
_CONVERTED = 5  # one tree in so many
_TREEBANK_COPIES, _EVERYDAY_COPIES = 4, 16


def pupil_tagger(
    vocabulary: Vocabulary,
    gold: Corpora,
    made: Sequence[GoldSentence],
    twins: Iterable[Example],
    dev: Sequence[GoldSentence],
    frequencies: Frequencies,
    typing: bool,
) -> Tagger:
    """The `made` sentences follow our own conventions, so they get no throw-away weights.

    With `typing` it learns informal typing too.
    """
    labelled = [sentence for corpus in gold.values() for sentence in corpus]
    trusted = [replace(each, source="") for each in align(vocabulary, with_capitals(made))[0]]
    trusted += list(everyday_examples(vocabulary)) * _EVERYDAY_COPIES
    examples = [*align(vocabulary, labelled)[0], *trusted, *twins]
    examples += typed_examples(trusted if typing else (), vocabulary)
    settings = Settings(options=_TAGGER, frequencies=frequencies)
    crf = Crf.train(examples, align(vocabulary, dev)[0], settings)
    return Tagger("crf", crf, seen=np.unique(np.fromiter(map(fingerprint, labelled), np.uint32)))


def pupil_parser(
    vocabulary: Vocabulary,
    tagger: Tagger,
    gold: Corpora,
    made: Sequence[GoldSentence],
    dev: Sequence[GoldSentence],
    options: Mapping[str, str],
) -> Parser:
    """The `made` sentences keep their own readings, which their trees were chosen for.

    No tagger is jack-knifed for the rest: on so much text, one hardly remembers a sentence.
    """

    def trees_with(sentences: Sequence[GoldSentence], say: float) -> list[Tree]:
        return trees_of(sentences, with_readings(tagger, vocabulary, sentences, say))

    treebanks = [sentence for corpus in gold.values() for sentence in corpus if sentence.has_tree]
    trees = trees_with(treebanks, 0)
    trees += [tree for tree in trees if tree.scheme == "ig"] * (_TREEBANK_COPIES - 1)
    trees += trees_with(made, CERTAIN)
    # Training on a UD treebank starts from the UD layer, so that also learns cekim's own view.
    trees += [
        Tree(own, to_ud(links, own.analyses), "ud")
        for own, links, scheme in trees[::_CONVERTED]
        if scheme == "ig"
    ]
    settings = Settings(options={**_PARSER, **options})
    return Parser("biaffine", BiaffineMethod.train(trees, trees_with(dev, 0), settings))
