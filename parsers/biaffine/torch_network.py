"""The network in PyTorch: a BiLSTM over words, and for each scheme a biaffine scorer of groups."""

from collections.abc import Mapping

import torch
from torch import Tensor, nn
from torch.nn.functional import embedding_bag

from .features import (
    DISTANCE_CLASSES,
    LEXICAL_SLOTS,
    Batch,
    distance_classes,
    impossible_links,
    mirrored,
)
from .network import IMPOSSIBLE

_EMBEDDING, _STATE, _LAYERS, _LINK, _LABEL = 128, 160, 2, 128, 96
_DROPOUT, _LEXICAL_DROPOUT, _SLOT_DROPOUT = 0.3, 0.3, 0.1


def _take(vectors: Tensor, positions: Tensor) -> Tensor:
    count, width, size = vectors.shape
    flat = (positions + width * torch.arange(count)[:, None]).reshape(-1)
    return vectors.reshape(-1, size).index_select(0, flat).reshape(count, -1, size)


def _dropout(vectors: Tensor, training: bool) -> Tensor:
    """One mask for a whole sentence."""
    if not training:
        return vectors
    kept = torch.rand(vectors.shape[0], 1, vectors.shape[2]) > _DROPOUT
    return vectors * (kept / (1 - _DROPOUT))


def _zeros(rows: int, size: int) -> nn.Embedding:
    return nn.Embedding(rows, size, _weight=torch.zeros(rows, size))


class _Output(nn.Module):
    def __init__(self, group_features: int, relations: int) -> None:
        super().__init__()
        self.dependent, self.head = nn.Linear(2 * _STATE, _LINK), nn.Linear(2 * _STATE, _LINK)
        self.head_groups = _zeros(group_features, _LINK)
        self.bilinear = nn.Linear(_LINK, _LINK)
        self.distance = nn.Linear(_LINK, DISTANCE_CLASSES)
        self.label_dependent = nn.Linear(2 * _STATE, _LABEL)
        self.label_head = nn.Linear(2 * _STATE, _LABEL)
        self.label_head_groups = _zeros(group_features, _LABEL)
        self.label = nn.Linear(3 * _LABEL, relations)
        self.label_distance = _zeros(DISTANCE_CLASSES, relations)

    def forward(self, batch: Batch, states: Tensor, units: Tensor) -> tuple[Tensor, Tensor]:
        """The scores of links, and those of relations for the links to `units`."""
        positions = torch.from_numpy(batch.unit_words).long().clamp(min=0)
        groups = torch.from_numpy(batch.units).long()
        distances = torch.from_numpy(distance_classes(batch))

        def active(vectors: Tensor) -> Tensor:
            return _dropout(vectors.relu(), self.training)

        dependents = active(self.dependent(states))
        heads = active(_take(self.head(states), positions) + self.head_groups(groups).sum(2))
        links = self.bilinear(dependents) @ heads.transpose(1, 2)
        links = links + self.distance(dependents).gather(2, distances)
        links = links.masked_fill(torch.from_numpy(impossible_links(batch)), IMPOSSIBLE)

        dependents = active(self.label_dependent(states))
        heads = _take(self.label_head(states), positions.gather(1, units))
        heads = active(heads + self.label_head_groups(_take(groups, units)).sum(2))
        labels = self.label(torch.cat([dependents, heads, dependents * heads], 2))
        return links, labels + self.label_distance(distances.gather(2, units[..., None])[..., 0])


class TorchNetwork(nn.Module):
    def __init__(self, features: int, group_features: int, relations: Mapping[str, int]) -> None:
        super().__init__()
        self.words = nn.Embedding(
            features, _EMBEDDING, _weight=torch.randn(features, _EMBEDDING) * 0.05
        )
        sizes = [_EMBEDDING, *[2 * _STATE] * (_LAYERS - 1)]
        self.lstms = nn.ModuleList(
            nn.LSTM(size, _STATE, batch_first=True) for size in sizes for _ in range(2)
        )
        self.outputs = nn.ModuleDict(
            {scheme: _Output(group_features, count) for scheme, count in relations.items()}
        )

    def forward(self, scheme: str, batch: Batch, units: Tensor) -> tuple[Tensor, Tensor]:
        words = torch.from_numpy(batch.words).long()
        if self.training:
            hidden = torch.rand(words.shape) < _SLOT_DROPOUT
            hidden[..., :LEXICAL_SLOTS] |= (
                torch.rand(*words.shape[:2], LEXICAL_SLOTS) < _LEXICAL_DROPOUT
            )
            words = words.masked_fill(hidden, 0)
        vectors = embedding_bag(words.flatten(0, 1), self.words.weight, mode="sum")
        vectors = _dropout(vectors.reshape(*words.shape[:2], -1), self.training)
        mirror = torch.from_numpy(mirrored(batch))
        for layer in range(_LAYERS):
            ahead = self.lstms[2 * layer](vectors)[0]
            back = self.lstms[2 * layer + 1](_take(vectors, mirror))[0]
            vectors = _dropout(torch.cat([ahead, _take(back, mirror)], 2), self.training)
        return self.outputs[scheme](batch, vectors, units)  # type: ignore[no-any-return]
