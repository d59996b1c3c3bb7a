"""Training the network. Only this file and `torch_network.py` need PyTorch."""

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import cross_entropy
from tqdm import tqdm

from ...learning.options import read_options
from ...storage import Array, read_archive
from ...taggers.protocol import Settings
from ..model import SHIPPED_PARSER
from ..protocol import Tree
from .features import ROOT, Batch, Encoder, by_length, collect_features
from .model import Biaffine
from .torch_network import TorchNetwork

Model = TypeVar("Model", bound=Biaffine)

_BATCH_WORDS = 500
_RATE, _DECAY, _WARM_UP = 4e-3, 0.05, 0.03
_CHECKS = 8  # how often in a run the development set is scored
_SKIPPED = -100


def train_network(
    kind: type[Model], trees: Sequence[Tree], dev: Sequence[Tree], settings: Settings
) -> Model:
    """With several schemes, every epoch takes as many words of each as the IG trees have."""
    options = read_options(settings.options, epochs=60, start=("shipped", "scratch"), threads=1)
    torch.set_num_threads(max(1, options["threads"]))  # the count changes the last bits
    torch.set_flush_denormal(True)
    torch.manual_seed(settings.seed)
    random = np.random.default_rng(settings.seed)
    schemes = sorted({tree.scheme for tree in trees})
    by_scheme = {scheme: [tree for tree in trees if tree.scheme == scheme] for scheme in schemes}
    relations = {
        scheme: sorted({"dep", "root", *(link.relation for tree in own for link in tree.links)})
        for scheme, own in by_scheme.items()
    }
    start = _shipped() if options["start"] == "shipped" else None
    found = {
        *collect_features(tree.sentence for tree in trees),
        *(start.encoder.features if start else ()),
    }
    # The features of groups come first, because they alone index the output layers' tables.
    of_groups = {name for name in found if name.startswith(("group ", "before "))}
    features = [*sorted(of_groups), *sorted(found - of_groups)]
    encoder = Encoder(features)
    sizes = {scheme: len(names) for scheme, names in relations.items()}
    network = TorchNetwork(len(features) + ROOT + 1, len(of_groups) + ROOT + 1, sizes)
    if start:
        _start_from(start, network, features)

    optimizer = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.98), weight_decay=_DECAY, fused=True
    )
    epochs = max(1, options["epochs"])
    best: tuple[float, Model] | None = None
    progress = tqdm(range(epochs), "parser", unit="epoch", disable=None)
    for epoch in progress:
        batches = _epoch(by_scheme, random)
        for number, own in enumerate(batches):
            done = (epoch + (number + 1) / len(batches)) / epochs
            optimizer.param_groups[0]["lr"] = _RATE * min(done / _WARM_UP, 1.02 - done)
            optimizer.zero_grad()
            _loss(network, encoder, own, relations[own[0].scheme]).backward()
            torch.nn.utils.clip_grad_norm_(network.parameters(), 3.0)
            optimizer.step()
        if epoch == epochs - 1 or (dev and (epoch + 1) % math.ceil(epochs / _CHECKS) == 0):
            model = kind(features, relations, weights_of(network))
            score = _score(model, dev)
            progress.set_postfix(dev=f"{score:.1%}")
            if best is None or score >= best[0]:
                best = score, model
    assert best is not None
    return kind.restore(*best[1].store())  # as precise as it will be when read from its file


def weights_of(network: TorchNetwork) -> dict[str, Array]:
    return {name: each.detach().numpy().copy() for name, each in network.state_dict().items()}


def _shipped() -> Biaffine:
    archive = read_archive(SHIPPED_PARSER, "parser")
    return Biaffine.restore(archive.meta["own"], archive.arrays)


def _start_from(start: Biaffine, network: TorchNetwork, features: Sequence[str]) -> None:
    """Take over the embeddings, the BiLSTM and the link scorers. Relations are learnt anew."""
    numbers = {name: number for number, name in enumerate(features, ROOT + 1)}
    rows = torch.tensor([*range(ROOT + 1), *(numbers[name] for name in start.encoder.features)])
    for name, own in network.state_dict().items():
        if name in start.weights and ".label" not in name:
            given = torch.from_numpy(start.weights[name].astype(np.float32))
            if name == "words.weight" or "_groups" in name:
                own[rows[: len(given)]] = given
            else:
                own.copy_(given)


def _epoch(by_scheme: dict[str, list[Tree]], random: np.random.Generator) -> list[list[Tree]]:
    batches: list[list[Tree]] = []
    wanted = 0
    for trees in by_scheme.values():
        lengths = [len(tree.links) + 2 * random.random() for tree in trees]
        own = [[trees[index] for index in each] for each in by_length(lengths, _BATCH_WORDS)]
        wanted = wanted or len(own)
        batches += [own[index] for index in random.permutation(len(own))[:wanted]]
    return [batches[index] for index in random.permutation(len(batches))]


def _loss(network: TorchNetwork, encoder: Encoder, trees: list[Tree], names: list[str]) -> Tensor:
    scheme = trees[0].scheme
    batch = encoder.batch([tree.sentence for tree in trees], scheme == "ig")
    units, labels = _targets(batch, trees, names)
    links, relations = network(scheme, batch, units.clamp(min=0))
    link_loss = cross_entropy(links.flatten(0, 1), units.flatten(), reduction="sum")
    label_loss = cross_entropy(relations.flatten(0, 1), labels.flatten(), reduction="sum")
    return (link_loss + label_loss) / _BATCH_WORDS


def _targets(batch: Batch, trees: list[Tree], names: list[str]) -> tuple[Tensor, Tensor]:
    targets = np.full((2, *batch.words.shape[:2]), _SKIPPED)
    numbers = {name: number for number, name in enumerate(names)}
    for number, tree in enumerate(trees):
        columns = zip(
            batch.unit_words[number].tolist(), batch.unit_groups[number].tolist(), strict=True
        )
        units = {place: unit for unit, place in enumerate(columns)}
        lasts = {word: unit for (word, _), unit in units.items()}
        for position, (head, group, relation) in enumerate(tree.links, 1):
            word = 0 if head is None else head + 1
            targets[:, number, position] = units.get((word, group), lasts[word]), numbers[relation]
    return torch.from_numpy(targets[0]), torch.from_numpy(targets[1])


def _score(model: Biaffine, dev: Sequence[Tree]) -> float:
    """The share of words with the right head word and relation."""
    right = []
    for scheme in model.schemes:
        own = [tree for tree in dev if tree.scheme == scheme]
        for tree, links in zip(own, model.parse([t.sentence for t in own], scheme), strict=True):
            right += [a[::2] == b[::2] for a, b in zip(tree.links, links, strict=True)]
    return sum(right) / max(1, len(right))
