"""From Wiki NER and raw text to the shipped model of entities. Each stage leaves a file."""

import pickle
from collections.abc import Sequence
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING

import numpy as np

from ...annotation import Batch
from ...formats.corpora.bio import read_bio, read_tokens
from ...pipeline import load
from ...storage import Array
from ...tasks.entities import EntityModel, Mention
from ...tasks.entities.labels import encode
from ...tasks.entities.model import SHIPPED_ENTITIES
from ...tasks.entities.names import NameList
from ...text import lower
from ...training.entities import (
    Example,
    Lessons,
    Sizes,
    adapted,
    examples_of,
    fit,
    twins_of,
    untrained,
)
from .sentences import Writer, listed_names, with_expressions, with_names
from .swapping import swapped
from .taught import SOURCES, read_taught, sample, write_taught

if TYPE_CHECKING:
    from .teacher import Teacher

_GOLD = "names/wiki-ner-train.conll"
_TEACHER, _TUNED, _WORDS = "entity-teacher.pt", "entity-tuned.pt", "entity-words.npz"
_SECOND_OPINION, _PUPIL = "entities-gold.npz", "entity-pupil.pickle"
_TEACHER_SENTENCES, _TEACHER_RATE = 15_000, 2e-4
_SMALL = 0.1  # the share of the teacher's sentences that is in lower case
_TUNING_RATE, _TUNING_OWN, _TUNING_STRETCHES, _STRETCH = 6e-5, 1_000, 9, 250

_OWN_SENTENCES, _SWAPS, _TWIN_SHARE = 16_000, 2, 0.25
_TRUST = 0.45  # in the teacher, where the corpus has a label too
_RIVALS = 3  # the labels of a token that keep their share of the teacher's belief
_OWN_SHARE, _SWAPPED_SHARE = 0.25, 0.2  # of these sentences in each pass
_SIZES, _WORD_SIZE, _LEAST_COUNT, _FEATURES = Sizes(48, 80, 192, 19, 2), 64, 14, 45_000
_PASSES, _RATE, _LAST_PASSES, _LAST_RATE = 16, 0.004, 1, 0.001
_TO_ENTITIES, _TO_TITLES, _TO_DOUBT = 0.25, 0.5, 1.5


def teacher(data: Path, work: Path) -> None:
    """Tune the encoder on Wiki NER."""
    model, gold = _teacher(data), read_tokens(data / _GOLD)[:_TEACHER_SENTENCES]
    examples = [Example(forms, list(map(Mention._make, entities))) for forms, entities in gold]
    model.learn(_partly_small(examples), _TEACHER_RATE)
    model.save(work / _TEACHER)


def tuned(data: Path, work: Path) -> None:
    """Tune it further on our own sentences, and on the most thoroughly labelled of Wiki NER.

    The corpus was labelled in stretches. Some have five times as many titles as others.
    """
    gold = _gold(data)
    stretches = [gold[first : first + _STRETCH] for first in range(0, len(gold), _STRETCH)]
    stretches.sort(
        key=lambda own: -sum(m.label in ("TITLE", "ORDINAL") for e in own for m in e.mentions)
    )
    examples = [each for own in stretches[:_TUNING_STRETCHES] for each in own]
    examples += examples_of(Writer(load().inflect, seed=2).sentences(_TUNING_OWN))
    model = _teacher(data, work / _TEACHER)
    model.learn(_partly_small(examples), _TUNING_RATE)
    model.save(work / _TUNED)


def taught(data: Path, work: Path) -> None:
    """Have the teacher label raw text, and Wiki NER itself. Files that exist are kept."""
    model = _teacher(data, work / _TUNED)
    for source in SOURCES:
        if not (path := work / f"entities-{source.name}.npz").exists():
            sentences = list(sample(data, source))
            write_taught(path, sentences, model.scores(sentences))
    if not (path := work / _SECOND_OPINION).exists():
        sentences = [list(each.forms) for each in _gold(data)]
        write_taught(path, sentences, model.scores(sentences))


def words(data: Path, work: Path) -> None:
    """Make the wide table of words."""
    from .words import word_table

    keys, table = word_table(data, _teacher(data, work / _TUNED).impressions)
    np.savez(work / _WORDS, keys=keys, table=table.astype(np.float16))


def pupil(data: Path, work: Path) -> None:
    """Train the small model, with the wide table, on all the labelled text and its twins."""
    types = _types(data)
    lessons, shares = _lessons(data, work, types)
    with np.load(work / _WORDS) as file:
        model = untrained(types, file["keys"], file["table"].astype(np.float32), _SIZES, seed=1)
    model = adapted(model, types, lessons.common_keys(_LEAST_COUNT))
    fit(model, lessons, _passes(shares, _PASSES), _RATE, seed=1)
    (work / _PUPIL).write_bytes(pickle.dumps((model, lessons, shares)))


def shipped(data: Path, work: Path) -> None:
    """Cut the pupil's tables down to size, and let it get used to them."""
    from .words import narrowed, pruned

    model, lessons, shares = pickle.loads((work / _PUPIL).read_bytes())
    model = pruned(narrowed(model, _WORD_SIZE), _FEATURES)
    fit(model, lessons, _passes(shares, _LAST_PASSES), _LAST_RATE, seed=2)
    lean(model)
    model.save(SHIPPED_ENTITIES)


def _passes(shares: Array, count: int) -> list[Array]:
    """Each has a sentence by its share, as it was typed or as its twin."""
    random = np.random.default_rng(count)
    drawn = (np.flatnonzero(random.random(len(shares)) < shares) for _ in range(count))
    return [each + len(shares) * (random.random(len(each)) < _TWIN_SHARE) for each in drawn]


def lean(model: EntityModel) -> None:
    """The corpus leaves many entities unlabelled, titles above all, so the model finds too few."""
    model.network.gate_bias[:] += _TO_DOUBT
    bias = model.network.output_bias
    bias[1:] += _TO_ENTITIES
    bias[1 + model.types.index("TITLE") :: len(model.types)] += _TO_TITLES


def _teacher(data: Path, weights: Path | None = None) -> "Teacher":
    import torch

    from .teacher import Teacher

    torch.manual_seed(1)
    model = Teacher(_types(data))
    if weights:
        model.restore(weights)
    return model


def _types(data: Path) -> list[str]:
    return sorted({label for _, entities in read_tokens(data / _GOLD) for _, _, label in entities})


def _gold(data: Path) -> list[Example]:
    return list(map(with_expressions, examples_of(read_bio([data / _GOLD]))))


def _partly_small(examples: Sequence[Example]) -> list[Example]:
    chance = Random(1)
    return [
        each._replace(forms=list(map(lower, each.forms))) if chance.random() < _SMALL else each
        for each in examples
    ]


def _lessons(data: Path, work: Path, types: Sequence[str]) -> tuple[Lessons, Array]:
    """The sentences and then a twin of each; and the share of passes that each is in."""
    pipeline, gold = load(), _gold(data)
    files = [read_taught(work / f"entities-{each.name}.npz", types) for each in SOURCES]
    made = [each for examples, _ in files for each in examples]
    right = _corrected(made)
    own = list(examples_of(Writer(pipeline.inflect, seed=1).sentences(_OWN_SENTENCES)))
    others = list(swapped((gold + right) * _SWAPS, pipeline.inflect, Random(1)))
    clean = gold + right + own + others
    lessons = Lessons(pipeline.engine, [*clean, *twins_of(clean, Random(1))], types)

    # The teacher's doubts stay, but for the tokens whose labels were corrected.
    said = [label for each in made for label in encode(each.mentions, len(each.forms), types)]
    second_opinion = read_taught(work / _SECOND_OPINION, types)[1]
    is_kept = lessons.labels[len(second_opinion) :, 0][: len(said)] == said
    trust = np.append(np.full(len(second_opinion), _TRUST), is_kept)
    _soften(lessons, np.concatenate([second_opinion, *(each for _, each in files)]), trust)
    counts = len(gold) + len(right), len(own), len(others)
    return lessons, np.repeat([1, _OWN_SHARE, _SWAPPED_SHARE], counts)


def _soften(lessons: Lessons, beliefs: Array, trust: Array) -> None:
    """Mix the labels of the first tokens, and of their twins, with the teacher's beliefs."""
    hard, count = lessons.labels[: len(lessons.labels) // 2], len(beliefs)
    labels = (hard + np.arange(_RIVALS, dtype=np.int32)) % beliefs.shape[1]
    shares = np.zeros(labels.shape, np.float32)
    shares[:, 0] = 1
    beliefs *= trust[:, None]
    beliefs[np.arange(count), hard[:count, 0]] += 1 - trust
    labels[:count] = np.argpartition(beliefs, -_RIVALS)[:, -_RIVALS:]
    own = np.take_along_axis(beliefs, labels[:count], axis=1)
    shares[:count] = own / own.sum(axis=1, keepdims=True)
    lessons.labels, lessons.shares = np.tile(labels, (2, 1)), np.tile(shares, (2, 1))


def _corrected(examples: Sequence[Example]) -> list[Example]:
    """The teacher has met few brands in lower case, and labels only some of the dates."""
    sure = [
        (name, label) for _, label, is_sure, names in listed_names() if is_sure for name in names
    ]
    names = NameList(sure, load().engine.analyzer)
    found = ([each for each, _ in names.find(Batch.of_forms([own.forms]))] for own in examples)
    return list(map(with_expressions, map(with_names, examples, found)))
