"""Training the network. Nothing else imports the files that need PyTorch."""

import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np
import torch
from torch import Tensor
from tqdm import tqdm

from ...errors import CekimError
from ...learning.checkpoints import Checkpoint
from ...learning.options import read_options
from ...taggers.protocol import Settings
from ..model import SHIPPED_PARSER, Parser
from ..protocol import Tagged, Tree
from .adapting import adapt, can_adapt
from .features import ROOT, Encoder, collect_features
from .lessons import BATCH_WORDS, Lesson, from_gold, from_teacher
from .model import OF_GROUPS, Biaffine
from .torch_network import Dropout, Sizes, TorchNetwork, weights_of

Model = TypeVar("Model", bound=Biaffine)
Relations = Mapping[str, list[str]]

_WIDE, _NARROW = Sizes(160, 128, 96), Sizes(128, 96, 64)
_TAUGHT = 3  # batches from the teacher for each gold one
_DECAY, _WARM_UP = 0.05, 0.03
_FEWEST_EPOCHS = 8
_CHECKS = 8  # how often in a run the development set is scored


class _Plan(NamedTuple):
    network: TorchNetwork
    features: Sequence[str]
    relations: Relations
    dropout: Dropout = Dropout(0.3, 0.3, 0.1)
    taught: Sequence[Lesson] = ()
    rate: float = 4e-3
    batch_words: int = BATCH_WORDS
    most_words: int = 0  # in all the epochs together, unless their number is given
    retreats: Sequence[float] = ()  # shares of the way back to its first weights, for dev to try


def train_network(
    kind: type[Model], trees: Sequence[Tree], dev: Sequence[Tree], settings: Settings
) -> Model:
    options = read_options(
        settings.options,
        epochs=60,
        start=("shipped", "scratch"),
        size=("wide", "narrow"),
        threads=1,
        precision=("float32", "bfloat16"),
        teacher="",
        checkpoint="",
        rehearse=("yes", "no"),
    )
    torch.set_num_threads(max(1, options["threads"]))  # the count changes the last bits
    torch.set_flush_denormal(True)
    torch.manual_seed(settings.seed)
    random = np.random.default_rng(settings.seed)
    if settings.rehearsed and can_adapt(shipped := _read(SHIPPED_PARSER), trees):
        adapted = adapt(shipped, trees, settings.rehearsed, max(1, options["epochs"]), random)
        return kind.restore(*adapted.store())
    schemes = sorted({tree.scheme for tree in trees})
    by_scheme = {scheme: [tree for tree in trees if tree.scheme == scheme] for scheme in schemes}
    relations: Relations = {
        scheme: sorted({"dep", "root", *(link.relation for tree in own for link in tree.links)})
        for scheme, own in by_scheme.items()
    }
    if options["teacher"]:
        plan = _as_pupil(options["teacher"], by_scheme, relations, settings.without_trees)
    elif options["size"] == "narrow":
        plan = _from_much_text(trees, relations, options["start"] == "shipped")
    else:
        plan = _from_gold(trees, relations, options["start"] == "shipped")
    network, features, relations = plan.network, plan.features, plan.relations
    epochs = max(1, options["epochs"])
    if plan.most_words and "epochs" not in settings.options:
        words = sum(len(tree.links) for tree in by_scheme[schemes[0]])
        epochs = min(epochs, max(_FEWEST_EPOCHS, plan.most_words // words))

    encoder = Encoder(features)
    lessons = [
        from_gold(encoder, own, relations[scheme], plan.batch_words)
        for scheme, own in by_scheme.items()
    ]
    halved = options["precision"] == "bfloat16" and torch.ops.mkldnn._is_mkldnn_bf16_supported()
    optimizer = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.98), weight_decay=_DECAY, fused=True
    )
    best: tuple[float, Model] | None = None
    start = weights_of(network)
    checkpoint = Checkpoint(options["checkpoint"], [network, optimizer])
    first = min(round(checkpoint.resume() * epochs), epochs - 1)
    progress = tqdm(range(first, epochs), "parser", unit="epoch", disable=None)
    for epoch in progress:
        batches = _epoch(lessons, plan.taught, random)
        for number, own in enumerate(batches):
            done = (epoch + (number + 1) / len(batches)) / epochs
            optimizer.param_groups[0]["lr"] = plan.rate * min(done / _WARM_UP, 1.02 - done)
            optimizer.zero_grad()
            with torch.autocast("cpu", torch.bfloat16, halved):
                loss = own.loss(network, plan.dropout)
            (loss / plan.batch_words).backward()
            torch.nn.utils.clip_grad_norm_(network.parameters(), 3.0)
            optimizer.step()
        checkpoint.reach((epoch + 1) / epochs)
        if epoch == epochs - 1 or (dev and (epoch + 1) % math.ceil(epochs / _CHECKS) == 0):
            model = kind(features, relations, weights_of(network))
            score = _score(model, dev)
            progress.set_postfix(dev=f"{score:.1%}")
            if best is None or score >= best[0]:
                best = score, model
    assert best is not None
    end = weights_of(network)
    for share in plan.retreats if dev else ():
        weights = {name: each + share * (start[name] - each) for name, each in end.items()}
        model = kind(features, relations, weights)
        if (score := _score(model, dev)) > best[0]:
            best = score, model
    return kind.restore(*best[1].store())  # as precise as it will be when read from its file


def _from_gold(trees: Sequence[Tree], relations: Relations, from_shipped: bool) -> _Plan:
    start = _read(SHIPPED_PARSER) if from_shipped else None
    found = {
        *collect_features(tree.sentence for tree in trees),
        *(start.features if start else ()),
    }
    features = _in_order(found)
    if not start:
        return _Plan(_network(_WIDE, features, relations), features, relations)
    network = _network(Sizes.of(start.weights), features, relations)
    _start_from(start, network, features, relations)
    # A higher rate, or more words, makes a network forget what the shipped one knew. A step back
    # towards that one recovers some of it.
    return _Plan(
        network, features, relations, rate=1e-3, most_words=900_000, retreats=(0.15, 0.3, 0.45)
    )


def _from_much_text(trees: Sequence[Tree], relations: Relations, from_shipped: bool) -> _Plan:
    """Millions of words need little dropout, and large batches spend less on the optimizer."""
    features = _in_order(collect_features(tree.sentence for tree in trees))
    start = _read(SHIPPED_PARSER) if from_shipped else None
    network = _network(_NARROW, features, relations)
    if start:
        _start_from(start, network, features, relations)
    return _Plan(network, features, relations, Dropout(0.2, 0.2, 0.05), rate=4e-3, batch_words=2000)


def _in_order(features: Iterable[str]) -> list[str]:
    """The features of groups come first, because they alone index the output layers' tables."""
    return sorted(features, key=lambda name: (not name.startswith(OF_GROUPS), name))


def _as_pupil(
    path: str, by_scheme: dict[str, list[Tree]], relations: Relations, plain: Sequence[Tagged]
) -> _Plan:
    """The teacher parses, in the first scheme, every sentence that has no tree in that scheme."""
    teacher = _read(path)
    scheme, *others = by_scheme
    if scheme not in teacher.relations:
        raise CekimError(f"{path}: the teacher lacks the corpus's scheme of links, {scheme}")
    if unknown := sorted(set(relations[scheme]) - set(teacher.relations[scheme])):
        raise CekimError(f"{path}: the teacher lacks the corpus's relation '{unknown[0]}'")
    features, relations = teacher.features, {**relations, scheme: teacher.relations[scheme]}
    network = _network(_NARROW, features, relations)
    network.words.weight.data[:] = torch.from_numpy(teacher.weights["words.weight"])
    sentences = [*(tree.sentence for other in others for tree in by_scheme[other]), *plain]
    taught = from_teacher(teacher, sentences, scheme)
    return _Plan(network, features, relations, Dropout(0.15, 0.2, 0.05), taught)


def _network(sizes: Sizes, features: Sequence[str], relations: Relations) -> TorchNetwork:
    of_groups = sum(name.startswith(OF_GROUPS) for name in features)
    counts = {scheme: len(names) for scheme, names in relations.items()}
    return TorchNetwork(sizes, len(features) + ROOT + 1, of_groups + ROOT + 1, counts)


def _read(path: str | Path) -> Biaffine:
    parser = Parser.load(path)
    if not isinstance(parser.method, Biaffine):
        raise CekimError(f"{path}: a teacher must be a biaffine parser, not '{parser.name}'")
    return parser.method


def _start_from(
    start: Biaffine, network: TorchNetwork, features: Sequence[str], relations: Relations
) -> None:
    """Take over all its weights, but for the features and relations that either of them lacks.

    A network with a larger state keeps its own first weights for the units that are new.
    """
    state = Sizes.of(start.weights).state
    for name, own in network.state_dict().items():
        if name not in start.weights:
            continue
        given = torch.from_numpy(start.weights[name].astype(np.float32))
        if name.endswith("label_distance.weight"):  # the one table with a column for each relation
            own, given = own.T, given.T
        if name == "words.weight" or "_groups" in name:
            own[: ROOT + 1] = given[: ROOT + 1]
            _copy_rows(given[ROOT + 1 :], start.features, own[ROOT + 1 :], features)
        elif ".label." in name or "label_distance" in name:
            scheme = name.split(".")[1]
            _copy_rows(given, start.relations[scheme], own, relations[scheme])
        else:
            _copy_states(given, own, state)


def _copy_states(given: Tensor, own: Tensor, state: int) -> None:
    """An axis that has grown is a row of states: one for each gate, or for each direction."""
    for axis in reversed(range(given.dim())):
        if own.shape[axis] != given.shape[axis]:
            given = given.unflatten(axis, (-1, state))
            own = own.unflatten(axis, (given.shape[axis], -1)).narrow(axis + 1, 0, state)
    own.copy_(given)


def _copy_rows(given: Tensor, names: Sequence[str], own: Tensor, own_names: Sequence[str]) -> None:
    numbers = {name: number for number, name in enumerate(own_names)}
    rows = torch.tensor([numbers.get(name, -1) for name in names[: len(given)]])
    own[rows[rows >= 0]] = given[rows >= 0]


def _epoch(
    lessons: Sequence[Sequence[Lesson]], taught: Sequence[Lesson], random: np.random.Generator
) -> list[Lesson]:
    """As many batches of each scheme as the first has, and a fixed multiple from the teacher."""
    wanted = len(lessons[0])
    quotas = [*((own, wanted) for own in lessons), (taught, _TAUGHT * wanted)]
    batches = [own[n] for own, most in quotas for n in random.permutation(len(own))[:most]]
    return [batches[index] for index in random.permutation(len(batches))]


def _score(model: Biaffine, dev: Sequence[Tree]) -> float:
    """The share of words with the right head word and relation."""
    right = []
    for scheme in model.schemes:
        own = [tree for tree in dev if tree.scheme == scheme]
        for tree, links in zip(own, model.parse([t.sentence for t in own], scheme), strict=True):
            right += [a[::2] == b[::2] for a, b in zip(tree.links, links, strict=True)]
    return sum(right) / max(1, len(right))
