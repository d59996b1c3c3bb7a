"""The teacher of entities: a pretrained encoder, tuned on labelled sentences. It needs PyTorch."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path
from random import Random

import numpy as np
import torch
from tqdm import tqdm

from ...storage import Array
from ...taggers.transformer.encoders import load_encoder
from ...tasks.entities.labels import encode, label_count
from ...training.entities import Example
from ..labelling import compute_in_bytes
from .words import ENCODER

_LAYERS, _FROZEN = 7, 3
_WARM_SHARE = 0.06
_TRAINING_PIECES, _LABELLING_PIECES = 700, 500  # in a batch
_WORD_PIECES, _MOST_PIECES = 8, 510

Words = Sequence[str]


class Teacher(torch.nn.Module):
    """It reads a word at its first piece and at its last."""

    def __init__(self, types: Sequence[str]) -> None:
        super().__init__()
        self.types = types
        self.encoder, tokenizer = load_encoder(ENCODER, _LAYERS)
        self._marks = tokenizer.encode("").ids
        self._pieces = cache(
            lambda word: (
                tokenizer.encode(word, add_special_tokens=False).ids[:_WORD_PIECES]
                or self._marks[1:]
            )
        )
        self.output = torch.nn.Linear(2 * self.encoder.config.hidden_size, label_count(types))
        for part in (self.encoder.embeddings, *self.encoder.encoder.layer[:_FROZEN]):
            part.requires_grad_(False)
        self.eval()  # dropout costs a CPU more than it gives in so short a training

    def learn(self, examples: Sequence[Example], rate: float) -> None:
        """One pass."""
        sentences, mentions = zip(*examples, strict=True)
        batches = list(self._batches(sentences, _TRAINING_PIECES))
        Random(1).shuffle(batches)
        optimizer = torch.optim.AdamW(self._tuned().values(), rate, (0.9, 0.98), fused=True)
        for step, numbers in enumerate(tqdm(batches, "teacher", mininterval=20), 1):
            done = step / (len(batches) + 1)
            optimizer.param_groups[0]["lr"] = rate * min(done / _WARM_SHARE, 1.06 * (1 - done))
            own = [sentences[n] for n in numbers]
            labels = [encode(mentions[n], len(sentences[n]), self.types) for n in numbers]
            wanted = torch.tensor([label for each in labels for label in each])
            torch.nn.functional.cross_entropy(self.output(self._states(own)), wanted).backward()
            torch.nn.utils.clip_grad_norm_(self._tuned().values(), 1.0, foreach=True)
            optimizer.step()
            optimizer.zero_grad()

    def save(self, path: Path) -> None:
        torch.save(self._tuned(), path)

    def restore(self, path: Path) -> None:
        """From then on the layers that never learn compute in bytes."""
        self.load_state_dict(torch.load(path, weights_only=True), strict=False)
        compute_in_bytes(self.encoder.encoder.layer[:_FROZEN])

    def scores(self, sentences: Sequence[Words]) -> list[Array]:
        """For each word, the logarithm of each label's probability."""
        return self._read(sentences, lambda states: self.output(states).log_softmax(1))

    def impressions(self, words: Words) -> tuple[Array, Array]:
        """Of each word by itself: its state, and its probability of being of each type."""

        def impression(states: torch.Tensor) -> torch.Tensor:
            labels = self.output(states).softmax(1)[:, 1:].unflatten(1, (-1, len(self.types)))
            return torch.cat([states.unflatten(1, (2, -1)).mean(1), labels.sum(1)], dim=1)

        rows = np.concatenate(self._read([[word] for word in words], impression))
        return rows[:, : -len(self.types)], rows[:, -len(self.types) :]

    @torch.no_grad()
    def _read(
        self, sentences: Sequence[Words], view: Callable[[torch.Tensor], torch.Tensor]
    ) -> list[Array]:
        """A view of each sentence's states. The encoder can learn no more after this."""
        compute_in_bytes(self.encoder)
        found: dict[int, Array] = {}
        batches = list(self._batches(sentences, _LABELLING_PIECES))
        for numbers in tqdm(batches, "taught", mininterval=20):
            own = [sentences[n] for n in numbers]
            found.update(zip(numbers, _cut(view(self._states(own)).numpy(), own), strict=True))
        return [found[number] for number in range(len(sentences))]

    def _tuned(self) -> dict[str, torch.nn.Parameter]:
        return {name: each for name, each in self.named_parameters() if each.requires_grad}

    def _batches(self, sentences: Sequence[Words], limit: int) -> Iterator[list[int]]:
        """The numbers of sentences of like length. One that the encoder cannot hold is in none."""
        sizes = [2 + sum(len(self._pieces(word)) for word in words) for words in sentences]
        batch: list[int] = []
        for number in sorted(range(len(sizes)), key=sizes.__getitem__):
            if sizes[number] > _MOST_PIECES:
                break
            if batch and sizes[number] * (len(batch) + 1) > limit:
                yield batch
                batch = []
            batch.append(number)
        if batch:
            yield batch

    def _states(self, sentences: Sequence[Words]) -> torch.Tensor:
        rows, places = [], []
        for number, words in enumerate(sentences):
            row = self._marks[:1]
            for pieces in map(self._pieces, words):
                places.append((number, len(row), len(row) + len(pieces) - 1))
                row += pieces
            rows.append(torch.tensor(row + self._marks[1:]))
        padding = self.encoder.config.pad_token_id
        ids = torch.nn.utils.rnn.pad_sequence(rows, batch_first=True, padding_value=padding)
        with torch.autocast("cpu", torch.bfloat16):
            states = self.encoder(ids, attention_mask=ids != padding).last_hidden_state
        sentence, first, last = torch.tensor(places).T
        return torch.cat([states[sentence, first], states[sentence, last]], dim=1).float()


def _cut(rows: Array, sentences: Sequence[Words]) -> list[Array]:
    return np.split(rows, list(accumulate(map(len, sentences)))[:-1])
