"""Learning from readings and trees at once, with the encoder fine-tuned or frozen."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple
from zlib import crc32

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, embedding_bag
from tqdm import tqdm

from ...annotation import Analysis, Link
from ...errors import CekimError, CekimWarning
from ...learning.batching import by_length
from ...learning.bilstm import dropped
from ...learning.checkpoints import Checkpoint
from ...learning.options import read_options
from ...storage import read_archive
from ...storage.checks import restoring
from ..frequencies import Frequencies
from .encoders import load_encoder
from .inputs import FEATURES, Batch, Options, group_features
from .memory import Memory
from .model import Model, Relations, has_bfloat16
from .network import IMPOSSIBLE

# The layers above the encoder start from nothing and need many steps. So a short training, of
# fewer words than this in all its epochs, takes the smaller batches.
_BATCH_PIECES, _SMALL_BATCH_PIECES, _SHORT = 800, 500, 500_000
_RATE, _FEATURE_RATE, _PRIVATE_RATE = 1.5e-3, 3e-3, 4e-3
_WARM_UP, _COOL_DOWN = 0.04, 0.55  # shares of the training
_PRIVATE_BITS = 21
_SAMPLE = 1000  # sentences


class Lesson(NamedTuple):
    """A labelled sentence."""

    options: Options
    allowed: Sequence[Sequence[bool]]
    source: str
    scheme: str
    links: Sequence[Link]  # none if the corpus has no trees; their groups are those of `analyses`
    analyses: Sequence[Analysis]


class _Habits(nn.Module):
    """Weights of each corpus's own, which absorb its conventions and are then thrown away."""

    def __init__(self, salts: Mapping[str, int]) -> None:
        super().__init__()
        self.weights, self._salts = nn.Parameter(torch.zeros(1 << _PRIVATE_BITS, 1)), salts

    def forward(self, lessons: Sequence[Lesson], batch: Batch) -> Tensor:
        scores = torch.zeros_like(batch.is_candidate, dtype=torch.float32)
        if len(self._salts) > 1:
            salts = [self._salts[each.source] for each in lessons for w in each.options for _ in w]
            places = batch.candidates + torch.tensor(salts, device=scores.device)[:, None]
            places = places * (batch.candidates > 0)
            sums = embedding_bag(places, self.weights, mode="sum", sparse=True, padding_idx=0)
            scores[batch.is_candidate] = sums[:, 0]
        return scores


class _Frozen:
    """The vectors of an encoder that does not learn, which it gives once for all the epochs.

    A few of their numbers are far larger than the rest, and such an encoder cannot tame them. So
    training sees them standardised.
    """

    def __init__(self, model: Model, lessons: Sequence[Lesson], path: str) -> None:
        self._memory, self._layer = Memory(model.network, model.inputs, path), model.network.pieces
        sentences = [each.options for each in lessons]
        self._memory.read(sentences)
        sample = sentences[:: 1 + len(sentences) // _SAMPLE]
        rows = torch.cat([self._memory.ends([each])[0] for each in sample])
        self._mean, self._spread = rows.mean(0), 2 * rows.std(0, correction=0).clamp(min=0.01)

    def ends(self, lessons: Sequence[Lesson]) -> Tensor:
        return (self._memory.ends([each.options for each in lessons]) - self._mean) / self._spread

    @torch.no_grad()
    def finish(self) -> None:
        """Move the standardising into the layer that reads the vectors."""
        self._layer.weight.div_(self._spread)
        self._layer.bias.sub_(self._layer.weight @ self._mean)
        self._memory.close()


class _Learnt(NamedTuple):
    """What a checkpoint keeps of a network. The frozen weights are most of it, and never change."""

    network: nn.Module

    def state_dict(self) -> dict[str, Tensor]:
        return {name: each for name, each in self.network.named_parameters() if each.requires_grad}

    def load_state_dict(self, state: Mapping[str, Tensor]) -> None:
        self.network.load_state_dict({**self.network.state_dict(), **state})


def train_model(
    rounds: Sequence[Sequence[Lesson]],
    frequencies: Frequencies,
    given: Mapping[str, str],
    seed: int,
) -> Model:
    """An epoch has the `rounds` in order, each of them shuffled. `given` are the options."""
    lessons = [lesson for own in rounds for lesson in own]
    options = read_options(
        given,
        encoder="",
        start="",
        epochs=12,
        rate=1.5e-4,
        layers=0,
        fixed=0,
        frozen=("no", "yes"),
        vectors="",
        precision=("float32", "bfloat16"),
        threads=1,
        checkpoint="",
    )
    if options["start"] and (options["encoder"] or options["layers"]):
        raise CekimError("'start' brings its own encoder: leave out encoder= and layers=")
    if not options["encoder"] and not options["start"]:
        raise CekimError(
            "this method needs a pretrained encoder: add --option encoder=FOLDER, "
            "or a name on the Hugging Face hub such as FacebookAI/xlm-roberta-base"
        )
    if options["vectors"] and options["frozen"] == "no":
        raise CekimError("the option 'vectors' needs frozen=yes")
    torch.set_num_threads(max(1, options["threads"]))
    torch.set_flush_denormal(True)
    torch.manual_seed(seed)
    if options["start"]:
        model = _started(options["start"], _relations(lessons), options["precision"])
    else:
        pretrained = load_encoder(options["encoder"], options["layers"])
        model = Model(*pretrained, frequencies, _relations(lessons), options["precision"])
    encoder = model.network.encoder
    if options["precision"] == "bfloat16" and not has_bfloat16(model.device):
        warnings.warn("this processor lacks bfloat16, so float32 is used", CekimWarning, 2)
    for name, each in encoder.named_parameters():
        # Most pieces are in no corpus, and their embeddings would fall behind the others.
        layer = re.search(r"\.(\d+)\.", name)
        is_fixed = "embeddings" in name or (layer is not None and int(layer[1]) < options["fixed"])
        each.requires_grad_(options["frozen"] == "no" and not is_fixed)
    _cheapen_dropout(encoder)
    frozen = _Frozen(model, lessons, options["vectors"]) if options["frozen"] == "yes" else None
    _learn(model, frozen, [*rounds] * max(1, options["epochs"]), options, seed)
    if frozen:
        frozen.finish()
    return Model.restore(*model.store())  # as precise as it will be when read from its file


def _started(path: str, relations: Relations, precision: str) -> Model:
    """A model with all the weights of a stored one, but for the relations that either lacks."""
    archive = read_archive(path, "tagger")
    if archive.meta.get("method") != "transformer":
        raise CekimError(f"{path}: a transformer can only start from another transformer")
    with restoring(path, "tagger"):
        start = Model.restore(archive.meta["own"], archive.arrays)
    inputs, given = start.inputs, start.network.state_dict()
    model = Model(start.network.encoder, inputs.tokenizer, inputs.frequencies, relations, precision)
    for name, own in model.network.state_dict().items():
        if name in given and (label := re.fullmatch(r"trees\.(\w+)\.label\.\w+", name)):
            known = list(start.relations[label[1]])
            for row, relation in enumerate(relations[label[1]]):
                own[row] = given[name][known.index(relation)] if relation in known else own[row]
        elif name in given:
            own.copy_(given[name])
    return model


class _SentenceDropout(nn.Dropout):
    def forward(self, vectors: Tensor) -> Tensor:
        if vectors.dim() != 3:
            return super().forward(vectors)
        return dropped(vectors, self.p * self.training)


def _cheapen_dropout(encoder: nn.Module) -> None:
    """On a CPU, a random number for every value takes a tenth of the time."""
    for module in list(encoder.modules()):
        for name, child in module.named_children():
            if isinstance(child, nn.Dropout):
                setattr(module, name, _SentenceDropout(child.p))


def _learn(
    model: Model,
    frozen: _Frozen | None,
    rounds: Sequence[Sequence[Lesson]],
    options: Mapping[str, Any],
    seed: int,
) -> None:
    lessons = [lesson for own in rounds for lesson in own]
    habits = _Habits({each.source: _salt(each.source) for each in lessons}).to(model.device)
    optimizers = _optimizers(model, habits, options["rate"])
    rates = [group["lr"] for each in optimizers for group in each.param_groups]
    checkpoint = Checkpoint(options["checkpoint"], [_Learnt(model.network), habits, *optimizers])
    words = sum(len(each.options) for each in lessons)
    pieces = _SMALL_BATCH_PIECES if words < _SHORT else _BATCH_PIECES
    seen, resumed = 0, round(checkpoint.resume() * words)
    # Resuming replaces the groups.
    groups = [group for each in optimizers for group in each.param_groups]
    model.network.train()
    with tqdm(None, "transformer", words, initial=resumed, unit="word", disable=None) as progress:
        for own in _batches(model, rounds, pieces, np.random.default_rng(seed)):
            count = sum(len(each.options) for each in own)
            if seen < resumed:
                seen += count
                continue
            pace = min((seen + count) / words / _WARM_UP, 1, (1.01 - seen / words) / _COOL_DOWN)
            for group, rate in zip(groups, rates, strict=True):
                group["lr"] = rate * pace
            (_loss(model, frozen, habits, own) / pieces).backward()
            for group in optimizers[0].param_groups:
                nn.utils.clip_grad_norm_(group["params"], 1.0)
            for optimizer in optimizers:
                optimizer.step()
                optimizer.zero_grad()
            seen += count
            progress.update(count)
            checkpoint.reach(seen / words)


def _salt(source: str) -> int:
    """By the name and not the order, so that a checkpoint survives another list of corpora."""
    return crc32(source.rpartition("/")[2].encode()) % ((1 << _PRIVATE_BITS) - FEATURES)


def _relations(lessons: Sequence[Lesson]) -> dict[str, list[str]]:
    found: dict[str, set[str]] = {}
    for lesson in (each for each in lessons if each.links):
        found.setdefault(lesson.scheme, {"dep", "root"}).update(k.relation for k in lesson.links)
    return {scheme: sorted(found[scheme]) for scheme in sorted(found)}


def _optimizers(model: Model, habits: _Habits, rate: float) -> list[torch.optim.Optimizer]:
    """One for the dense weights, and one for the tables of which a batch touches few rows."""
    weights = dict(model.network.named_parameters())
    features = weights.pop("features")
    encoder = [each for each in model.network.encoder.parameters() if each.requires_grad]
    rest = [each for name, each in weights.items() if not name.startswith("encoder.")]
    dense = [{"params": encoder, "lr": rate}, {"params": rest, "lr": _RATE}]
    sparse = [
        {"params": [features], "lr": _FEATURE_RATE},
        {"params": [habits.weights], "lr": _PRIVATE_RATE},
    ]
    return [
        torch.optim.AdamW(dense, betas=(0.9, 0.98), weight_decay=0.02, fused=True),
        torch.optim.SparseAdam(sparse, betas=(0.8, 0.99), eps=1e-5),
    ]


def _batches(
    model: Model, rounds: Sequence[Sequence[Lesson]], pieces: int, random: np.random.Generator
) -> Iterator[list[Lesson]]:
    for lessons in rounds:
        sizes = np.array([model.inputs.size(each.options) for each in lessons])
        batches = by_length((sizes + 2 * random.random(len(sizes))).tolist(), pieces)
        for number in random.permutation(len(batches)):
            yield [lessons[index] for index in batches[number]]


def _loss(
    model: Model, frozen: _Frozen | None, habits: _Habits, lessons: Sequence[Lesson]
) -> Tensor:
    batch = model.inputs.batch([each.options for each in lessons]).to(model.device)
    allowed = torch.zeros_like(batch.is_candidate)
    flags = [flag for each in lessons for word in each.allowed for flag in word]
    allowed[batch.is_candidate] = torch.tensor(flags, device=model.device)
    private = habits(lessons, batch)
    with model.arithmetic():
        reading = model.network(
            batch, frozen.ends(lessons) if frozen else model.network.ends(batch)
        )
        losses = [
            -(each + private).log_softmax(1).masked_fill(~allowed, IMPOSSIBLE).logsumexp(1).sum()
            for each in (reading.first_scores, reading.scores)
        ]
        for scheme in model.relations:
            rows = [n for n, each in enumerate(lessons) if each.links and each.scheme == scheme]
            if rows:
                own = [lessons[row] for row in rows]
                losses.append(_tree_loss(model, own, reading.states[rows], batch.is_word[rows]))
    return torch.stack(losses).sum()


def _tree_loss(model: Model, lessons: list[Lesson], states: Tensor, is_word: Tensor) -> Tensor:
    scheme, names = lessons[0].scheme, model.relations[lessons[0].scheme]
    targets = []
    for lesson in lessons:
        for head, group, relation in lesson.links:
            if head is not None and (group is None or scheme == "ud"):
                group = len(lesson.analyses[head].groups) - 1
            label = (group or 0) * len(names) + names.index(relation)
            targets.append((0 if head is None else head + 1, label))
    gold_heads, gold_labels = torch.tensor(targets, device=model.device).T
    heads = torch.zeros_like(is_word, dtype=torch.long)
    heads[is_word] = gold_heads
    groups = group_features([each.analyses for each in lessons]).to(model.device)
    head_scores = model.network.trees[scheme].heads(states, is_word)[is_word]  # type: ignore[operator]
    label_scores = model.network.labels(scheme, states, is_word, heads, groups).flatten(1)
    return cross_entropy(head_scores, gold_heads, reduction="sum") + cross_entropy(
        label_scores, gold_labels, reduction="sum"
    )
