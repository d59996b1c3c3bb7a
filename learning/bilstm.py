"""Layers that the PyTorch networks share."""

import torch
from torch import Tensor, nn


def take(vectors: Tensor, positions: Tensor) -> Tensor:
    """Each sentence's vectors at the given positions."""
    count, width, size = vectors.shape
    rows = positions + width * torch.arange(count, device=vectors.device)[:, None]
    return vectors.reshape(-1, size).index_select(0, rows.reshape(-1)).reshape(count, -1, size)


def dropped(vectors: Tensor, share: float) -> Tensor:
    """Dropout with one mask for a whole sentence."""
    if not share:
        return vectors
    kept = torch.rand(vectors.shape[0], 1, vectors.shape[2], device=vectors.device) > share
    return vectors * (kept / (1 - share))


class BiLstm(nn.ModuleList):
    """Each direction is an LSTM of its own, as packed sequences are slow on a CPU."""

    def __init__(self, inputs: int, state: int, layers: int) -> None:
        sizes = [inputs, *[2 * state] * (layers - 1)]
        super().__init__(nn.LSTM(size, state, batch_first=True) for size in sizes for _ in range(2))

    def forward(self, vectors: Tensor, lengths: Tensor, share: float) -> Tensor:
        """The states of padded sentences, with `share` dropped after each layer."""
        positions = torch.arange(vectors.shape[1], device=vectors.device)
        last = lengths[:, None] - 1
        mirror = torch.where(positions <= last, last - positions, positions)
        for layer in range(0, len(self), 2):
            ahead = self[layer](vectors)[0]
            back = self[layer + 1](take(vectors, mirror))[0]
            vectors = dropped(torch.cat([ahead, take(back, mirror)], 2), share)
        return vectors
