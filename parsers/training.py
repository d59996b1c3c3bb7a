"""From treebanks to a parser that expects the tagger's errors."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..annotation import Analysis
from ..corpora import GoldSentence
from ..errors import CekimError
from ..learning.alignment import links_to_learn
from ..learning.rehearsal import needs_rehearsal, rehearsal_sentences
from ..taggers import Settings, Tagger, Vocabulary
from ..taggers.model import method_class as tagging_method
from ..taggers.training import BATCH_SENTENCES, align, fingerprint, tag_gold, with_capitals
from ..taggers.words import choose
from ..ud.conversion import with_ud_punctuation
from .model import Parser, method_class
from .protocol import Tagged, Tree

_FOLDS = 4


def train_parser(
    vocabulary: Vocabulary,
    tagger: Tagger,
    sentences: Sequence[GoldSentence],
    dev: Sequence[GoldSentence] = (),
    method: str = "biaffine",
    settings: Settings | None = None,
    gold_tags: bool = False,
) -> Parser:
    """Sentences without a tree train the jack-knifed taggers, and give a teacher text to parse."""
    settings = settings or Settings()
    trainer = method_class(method)
    if not any(sentence.has_tree for sentence in sentences):
        raise CekimError(f"{sentences[0].file}: no dependency links to train a parser on")
    correcting = method == "biaffine" and needs_rehearsal(sentences, settings.options)
    if correcting:
        rehearsed = tagger.choose(vocabulary.words(rehearsal_sentences()))
        settings = replace(settings, rehearsed=[Tagged(c.analyses, c.options) for c in rehearsed])
    if gold_tags or correcting:  # the shipped parser has learnt what errors to expect
        analyses = gold_analyses(tagger, vocabulary, sentences)
    else:
        analyses = _unseen_analyses(tagger, vocabulary, sentences, settings.seed)
    tagged = with_candidates(vocabulary, sentences, analyses)
    trees = _trees(sentences, tagged)
    dev_trees = trees_of(vocabulary, dev, tag_gold(tagger, vocabulary, dev))
    without_trees = [own for gold, own in zip(sentences, tagged, strict=True) if not gold.has_tree]
    settings = replace(
        settings, without_trees=without_trees, examples=lambda: align(vocabulary, sentences)[0]
    )
    return Parser(method, trainer.train(trees, dev_trees, settings))


def with_candidates(
    vocabulary: Vocabulary, sentences: Sequence[GoldSentence], analyses: Sequence[list[Analysis]]
) -> list[Tagged]:
    words = vocabulary.words([sentence.tokens for sentence in sentences])
    return [
        Tagged(chosen, [word.candidates for word in own])
        for chosen, own in zip(analyses, words, strict=True)
    ]


def trees_of(
    vocabulary: Vocabulary, sentences: Sequence[GoldSentence], analyses: Sequence[list[Analysis]]
) -> list[Tree]:
    return _trees(sentences, with_candidates(vocabulary, sentences, analyses))


def _trees(sentences: Sequence[GoldSentence], tagged: Sequence[Tagged]) -> list[Tree]:
    trees = [
        Tree(own, links_to_learn(sentence, own.analyses), sentence.scheme)
        for sentence, own in zip(sentences, tagged, strict=True)
        if sentence.has_tree
    ]
    if {tree.scheme for tree in trees} == {"ig", "ud"}:
        trees = [
            Tree(s, with_ud_punctuation(links, s.analyses) if scheme == "ud" else links, scheme)
            for s, links, scheme in trees
        ]
    return trees


def gold_analyses(
    tagger: Tagger, vocabulary: Vocabulary, sentences: Sequence[GoldSentence]
) -> list[list[Analysis]]:
    """Of the candidates that agree with the corpus, the one that the tagger likes best."""
    examples, found = align(vocabulary, sentences)[0], []
    for start in range(0, len(examples), BATCH_SENTENCES):
        batch = examples[start : start + BATCH_SENTENCES]
        passage = [example.words for example in batch]
        allowed = [flag for example in batch for flags in example.allowed for flag in flags]
        scores = np.divide(tagger.method.probabilities(passage), 2) + allowed
        found += [list(choices.analyses) for choices in choose(passage, scores)]
    return found


def _unseen_analyses(
    tagger: Tagger, vocabulary: Vocabulary, sentences: Sequence[GoldSentence], seed: int
) -> list[list[Analysis]]:
    """A sentence that the tagger was trained on is tagged by one that was trained without it."""
    analyses = tag_gold(tagger, vocabulary, sentences)
    prints = np.fromiter(map(fingerprint, sentences), np.uint32)
    seen = np.isin(prints, tagger.seen) & [sentence.has_tree for sentence in sentences]
    if seen.sum() < len(seen) / 20:  # a few short sentences recur in any corpus
        return analyses
    folds = np.where(seen, prints % _FOLDS, -1)
    examples = align(vocabulary, sentences)[0]
    settings = Settings(seed, tagger.options)
    for fold in range(_FOLDS):
        rest, held = np.flatnonzero(folds != fold).tolist(), np.flatnonzero(folds == fold).tolist()
        if rest and held:
            shouted = with_capitals([sentences[n] for n in rest])[len(rest) :]
            training = [*(examples[n] for n in rest), *align(vocabulary, shouted)[0]]
            own = Tagger(tagger.name, tagging_method(tagger.name).train(training, [], settings))
            for index, chosen in zip(
                held, tag_gold(own, vocabulary, [sentences[n] for n in held]), strict=True
            ):
                analyses[index] = chosen
    return analyses
