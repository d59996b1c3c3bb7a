"""Training a model of entities. It needs only NumPy and SciPy."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, pairwise
from random import Random
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from tqdm import trange

from ..annotation import Batch
from ..engine import Engine
from ..engine.splitting import add_running, in_batches
from ..errors import CekimError
from ..formats.corpora.bio import Labelled
from ..learning.options import read_options
from ..storage import Array
from ..tasks.entities import EntityModel, Mention, Recognizer
from ..tasks.entities.features import COLUMNS, FORM, LETTERS, Reading, keys_of, rows_of
from ..tasks.entities.labels import encode, label_count
from ..tasks.entities.model import dense_shapes
from ..tasks.entities.network import OFFSETS, REACH, Line, Network, doubtful, shares, windows
from ..text import capitalize, lower, to_ascii, upper

_BATCH_TOKENS, _LEAST_STEPS = 1200, 150
# The shares of tokens that lose their word, all their letters, and their row in the table of words.
_HIDDEN_WORDS, _HIDDEN_LETTERS, _HIDDEN_ROWS = 0.5, 0.3, 0.08
_DROPOUT, _FEATURE_RATE = 0.22, 20
_SENTENCE_CASE = 0.25  # the share of twins that begin with a capital whatever else they have


def _without_apostrophe(form: str) -> str:
    return re.sub(r"(?<=\w)['’](?=\w)", "", form)


# The ways in which a sentence is typed again, and how often each is drawn.
_TWINS: dict[tuple[Callable[[str], str], ...], int] = {
    (lower, to_ascii): 40,
    (lower,): 14,
    (lower, _without_apostrophe): 14,
    (lower, to_ascii, _without_apostrophe): 12,
    (to_ascii,): 6,
    (_without_apostrophe,): 5,
    (upper,): 6,
    (capitalize,): 3,
}


class Example(NamedTuple):
    """A sentence in cekim's own tokens."""

    forms: Sequence[str]
    mentions: Sequence[Mention]


def examples_of(corpus: Iterable[Labelled]) -> Iterator[Example]:
    """An entity takes in the whole of each token that it touches."""
    for text, entities in corpus:
        add_running(batch := Batch(), text)
        starts = [end - len(form) for form, end in zip(batch.forms, batch.ends, strict=True)]
        for first, end in pairwise(batch.bounds):
            mentions, free = [], first
            for start, stop, label in entities:
                a, b = (
                    max(bisect_right(batch.ends, start), free),
                    min(bisect_left(starts, stop), end),
                )
                if a < b:
                    mentions.append(Mention(a - first, b - first, label))
                    free = b
            yield Example(batch.forms[first:end], mentions)


def twins_of(examples: Iterable[Example], chance: Random) -> Iterator[Example]:
    """Each sentence as someone else might have typed it."""
    for forms, mentions in examples:
        (steps,) = chance.choices(list(_TWINS), list(_TWINS.values()))
        for step in steps:
            forms = [step(form) or form for form in forms]
        if forms and forms[0].islower() and chance.random() < _SENTENCE_CASE:
            forms = [capitalize(forms[0]), *forms[1:]]
        yield Example(forms, mentions)


class Lessons:
    """Tagged examples as flat arrays."""

    def __init__(self, engine: Engine, examples: Sequence[Example], types: Sequence[str]) -> None:
        numbers: dict[Reading, int] = {}
        tokens: list[int] = []
        for own in in_batches(examples, lambda each: len(each.forms), 5_000):
            engine.annotate(batch := Batch.of_forms(each.forms for each in own), parse=False)
            readings = zip(batch.words, batch.chosen, strict=True)
            tokens += [numbers.setdefault(each, len(numbers)) for each in readings]
        self.keys, self.names = keys_of(list(numbers))  # of each distinct reading
        self.tokens = np.array(tokens)
        labels = (encode(each.mentions, len(each.forms), types) for each in examples)
        # A teacher may give a token several labels, each with its share.
        self.labels = np.fromiter(chain.from_iterable(labels), np.int32)[:, None]
        self.shares = np.ones(self.labels.shape, np.float32)
        self.bounds = np.cumsum([0, *(len(each.forms) for each in examples)])

    def common_keys(self, least: int) -> Array:
        """The keys that so many tokens have."""
        keys, places = np.unique(self.keys, return_inverse=True)
        counts = np.bincount(places.ravel(), np.repeat(np.bincount(self.tokens), COLUMNS))
        common: Array = keys[counts >= least]
        return common


def adapted(model: EntityModel, types: Sequence[str], keys: Array) -> EntityModel:
    """A copy with these types, and with more keys. What it knew of a type, it keeps."""
    keys, old = np.union1d(model.feature_keys, keys), model.network
    features = old.features[np.append(0, rows_of(keys, model.feature_keys))]
    columns = np.zeros(label_count(types), np.intp)  # a new type's labels begin like no other
    is_new = np.ones(len(columns), bool)
    is_new[0] = False
    for name in set(types) & set(model.types):
        mentions = [Mention(0, 3, name), Mention(3, 4, name)]
        own = encode(mentions, 4, types)
        columns[own], is_new[own] = encode(mentions, 4, model.types), False
    network = Network._make(each.copy() for each in old)._replace(
        features=features,
        output=old.output[:, columns] * ~is_new,
        output_bias=old.output_bias[columns] * ~is_new,
    )
    return EntityModel(types, keys, model.word_keys, network)


class Sizes(NamedTuple):
    """Of a new network."""

    feature: int
    width: int
    wide: int
    topics: int
    depth: int


def untrained(
    types: Sequence[str], word_keys: Array, words: Array, sizes: Sizes, seed: int
) -> EntityModel:
    """A model that knows only this table of words."""
    random = np.random.default_rng(seed)

    def weights(name: str, shape: tuple[int, ...]) -> Array:
        if "bias" in name:
            return np.zeros(shape, np.float32)
        return random.standard_normal(shape, np.float32) * np.float32(0.6 / shape[-2] ** 0.5)

    shapes = dense_shapes(sizes.feature + words.shape[1], *sizes[1:], label_count(types))
    dense = {name: weights(name, shape) for name, shape in shapes.items()}
    network = Network(np.zeros((1, sizes.feature), np.float32), words, **dense)
    return EntityModel(types, np.zeros(0, np.uint32), word_keys, network)


def gradients(
    network: Network, inputs: Array, bounds: Array, wanted: Array
) -> tuple[dict[str, Array], Array]:
    """By each dense weight, and by the inputs. `wanted` has each token's share of each label.

    The loss is the summed cross-entropy of the gate, and of the labels of the tokens it lets by.
    """
    trace: list[Array] = []
    own = network.vectors(inputs, trace)
    vectors = np.vstack([np.zeros_like(own[:1]), own])
    line = Line.of(np.arange(1, len(vectors)), bounds)
    odds, topics = network.survey(vectors @ network.outline, line)
    tokens = doubtful(odds)
    scores = network.scores(vectors, line, tokens, topics, trace)
    errors = np.exp(scores - scores.max(axis=1, keepdims=True))
    errors /= errors.sum(axis=1, keepdims=True)
    errors -= wanted[tokens]
    errors[np.abs(errors) < 1e-7] = 0  # denormal numbers would slow every product after this
    found = {"output": trace.pop().T @ errors, "output_bias": errors.sum(axis=0)}
    by_state = errors @ network.output.T
    found |= _back_through_layers(network, by_state, line.sentences[tokens], trace)

    change, seen = trace.pop(), trace.pop()
    active = by_state * (change > 0)
    by_sentence = np.zeros((len(topics), active.shape[1]), active.dtype)
    sentences, firsts = np.unique(line.sentences[tokens], return_index=True)
    by_sentence[sentences] = np.add.reduceat(active, firsts)
    found |= {"near": seen.T @ active, "near_bias": active.sum(axis=0)}
    found["topic"] = topics.T @ by_sentence
    by_near = (active @ network.near.T).reshape(len(tokens), len(OFFSETS), active.shape[1])
    by_near[:, REACH] += by_state

    by_odds = np.zeros(len(line.rows), active.dtype)
    by_odds[line.places] = 1 / (1 + np.exp(-odds.clip(-15, 15))) - (1 - wanted[:, 0])
    by_topic = by_sentence @ network.topic.T * shares(line)
    by_outline = np.hstack([by_odds[line.places[:, None] - OFFSETS], by_topic[line.sentences]])
    found |= {"gate_bias": by_odds.sum(keepdims=True), "outline": own.T @ by_outline}
    by_vector = np.zeros_like(vectors)
    by_vector[1:] = by_outline @ network.outline.T
    for column, offset in enumerate(OFFSETS):
        by_vector[line.rows[line.places[tokens] + offset]] += by_near[:, column]

    wide, plain, back = trace.pop(), trace.pop(), by_vector[1:]
    by_wide = (back @ network.narrowing.T) * (wide > 0)
    found |= {"narrowing": wide.T @ back, "widening": plain.T @ by_wide}
    back += by_wide @ network.widening.T
    return found | {"entry": inputs.T @ back}, back @ network.entry.T


def _back_through_layers(
    network: Network, back: Array, sentences: Array, trace: list[Array]
) -> dict[str, Array]:
    """`back` is the gradient by the last states, and becomes that by the first."""
    found = {"layers": np.empty_like(network.layers), "biases": np.empty_like(network.biases)}
    count, width = back.shape
    active = np.zeros((count + 1, width), back.dtype)
    for depth, around in reversed(list(enumerate(windows(sentences, len(network.layers))))):
        change, seen = trace.pop(), trace.pop()
        np.multiply(back, change > 0, out=active[:count])
        found["layers"][depth], found["biases"][depth] = seen.T @ active[:count], active.sum(axis=0)
        # A token is the right neighbour of its left one, so the window serves backwards too.
        mirrored = network.layers[depth].reshape(3, width, width)[::-1].transpose(0, 2, 1)
        back += active.take(around, axis=0).reshape(count, 3 * width) @ mirrored.reshape(-1, width)
    return found


def fit(
    model: EntityModel, lessons: Lessons, passes: Sequence[Array], rate: float, seed: int
) -> None:
    """Change a new model's weights in place. Each pass lists the numbers of its sentences."""
    random, network = np.random.default_rng(seed), model.network
    features, words = rows_of(lessons.keys, model.feature_keys), model.word_rows(lessons.names)
    size = network.features.shape[1]
    order = np.concatenate([random.permutation(each) for each in passes])
    lengths = np.diff(lessons.bounds)[order]
    steps = min(max(lengths.sum() // _BATCH_TOKENS, _LEAST_STEPS), len(order))
    batches, optimizer = np.array_split(np.arange(len(order)), steps), _Optimizer(network)
    for step in trange(steps, desc="entities", disable=None, leave=False):
        own = batches[step]
        bounds = np.append(0, np.cumsum(lengths[own]))
        shifts = np.repeat(lessons.bounds[order[own]] - bounds[:-1], lengths[own])
        places = np.arange(bounds[-1]) + shifts
        tokens = lessons.tokens[places]
        # Hiding which word it is makes the model learn from context, as it must for a new name.
        rows, draws = features[tokens], random.random((2, len(tokens)))
        rows[draws[0] < _HIDDEN_WORDS, : FORM + 1] = 0
        rows[draws[0] < _HIDDEN_LETTERS, :LETTERS] = 0
        inputs = network.inputs(rows, words[tokens] * (draws[1] >= _HIDDEN_ROWS))
        dice = np.frombuffer(random.bytes(inputs.size), np.uint8).reshape(inputs.shape)
        kept = (dice >= int(256 * _DROPOUT)) / np.float32(1 - _DROPOUT)
        wanted = np.zeros((len(tokens), len(network.output_bias)), np.float32)
        np.put_along_axis(wanted, lessons.labels[places], lessons.shares[places], axis=1)
        dense, by_input = gradients(network, inputs * kept, bounds, wanted)
        done = (step + 1) / (steps + 1)
        by_feature = by_input[:, :size] * kept[:, :size]
        optimizer.step(dense, rows, by_feature, rate * min(done / 0.03, 1 - done))


class _Optimizer:
    """Adam. A row of features moves only when it occurs, by AdaGrad, so a rare one stays small."""

    def __init__(self, network: Network) -> None:
        self._network, self._steps = network, 0
        self._moments: dict[str, Array] = {}
        self._squares = np.ones(len(network.features), np.float32)

    def step(self, dense: Mapping[str, Array], rows: Array, by_token: Array, rate: float) -> None:
        self._steps += 1
        size = rate * (1 - 0.99**self._steps) ** 0.5 / (1 - 0.9**self._steps)
        for name, gradient in dense.items():
            if name not in self._moments:
                self._moments[name] = np.zeros((2, *gradient.shape), np.float32)
            (mean, square), weights = self._moments[name], getattr(self._network, name)
            mean += 0.1 * (gradient + 1e-12 - mean)
            square += 0.01 * (gradient * gradient + 1e-12 - square)
            weights *= 1 - 0.05 * rate
            weights -= size * mean / (np.sqrt(square) + 1e-4)
        seen, places = np.unique(rows, return_inverse=True)
        starts = np.arange(0, rows.size + 1, rows.shape[1])
        uses = csr_array((np.ones(rows.size, np.float32), places.ravel(), starts))
        gradient = uses.T @ by_token
        gradient[seen == 0] = 0
        self._squares[seen] += np.square(gradient).mean(axis=1)
        sizes = _FEATURE_RATE * rate / np.sqrt(self._squares[seen, None])
        self._network.features[seen] -= gradient * sizes


def train_entities(
    start: Recognizer, corpus: Sequence[Labelled], options: Mapping[str, str], seed: int = 1
) -> EntityModel:
    """A model of the corpus's types. It begins as the recognizer's, and so knows names already."""
    chosen = read_options(options, epochs=10, rate=0.003, twins=1)
    examples = list(examples_of(corpus))
    types = sorted({mention.label for each in examples for mention in each.mentions})
    if not types:
        raise CekimError("the corpus has no entity: every label is O")
    if not chosen["epochs"]:
        raise CekimError("the option 'epochs' must be at least 1")
    twins = list(twins_of(examples * chosen["twins"], Random(seed)))
    lessons = Lessons(start.engine, examples + twins, types)
    model = adapted(start.model, types, lessons.common_keys(2 + chosen["twins"]))
    passes = [np.arange(len(examples) + len(twins))] * chosen["epochs"]
    fit(model, lessons, passes, chosen["rate"], seed)
    if not all(np.isfinite(each).all() and abs(each).max() < 6e4 for each in model.network):
        raise CekimError("the training diverged; give a lower --option rate")
    return model
