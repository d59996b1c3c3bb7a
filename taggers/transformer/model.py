"""A trained network with its tokenizer: running it, and its place in a model file."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Any, Self

import numpy as np
import torch
from tokenizers import Tokenizer
from transformers import AutoConfig, AutoModel

from ...annotation import Analysis
from ...learning.batching import by_length
from ...storage import Array
from ..frequencies import Frequencies
from .inputs import Batch, Inputs, Options, group_features
from .memory import Memory
from .network import Network, Reading

Relations = Mapping[str, Sequence[str]]  # of each scheme of links

_BATCH_PIECES = {"cuda": 1500, "cpu": 600}  # a larger one no longer fits a processor's cache
_WEIGHT = "weights/"


def has_bfloat16(device: torch.device) -> bool:
    """Without the instructions it is slower than float32, and the LSTM does not run at all."""
    if device.type == "cuda":
        return bool(torch.cuda.is_bf16_supported(including_emulation=False))
    return torch.backends.mkldnn.is_available() and torch.ops.mkldnn._is_mkldnn_bf16_supported()  # type: ignore[no-any-return]


class Model:
    """It runs on a GPU if there is one."""

    def __init__(
        self,
        encoder: Any,
        tokenizer: Tokenizer,
        frequencies: Frequencies,
        relations: Relations,
        precision: str,
    ) -> None:
        config, self.relations, self._precision = encoder.config, relations, precision
        self.device = torch.device("cuda" if torch.cuda.is_available() else "cpu")
        tokenizer.no_padding()
        tokenizer.no_truncation()
        self.inputs = Inputs(tokenizer, config.max_position_embeddings - 2, frequencies)
        counts = {scheme: len(names) for scheme, names in relations.items()}
        self.network = Network(encoder, config.hidden_size, counts).to(self.device).eval()
        self._config = config

    def store(self) -> tuple[dict[str, Any], dict[str, Array]]:
        """The file holds the encoder and the tokenizer too, so it needs no folder beside it."""
        meta = {
            "config": json.loads(self._config.to_json_string()),
            "relations": self.relations,
            "precision": self._precision,
        }
        weights = self.network.state_dict()
        return meta, {
            **{_WEIGHT + name: each.cpu().half().numpy() for name, each in weights.items()},
            **self.inputs.frequencies.store(),
            "tokenizer": np.frombuffer(self.inputs.tokenizer.to_str().encode(), np.uint8),
        }

    @classmethod
    def restore(cls, meta: Mapping[str, Any], arrays: Mapping[str, Array]) -> Self:
        """The model that `store` gave these for."""
        config = AutoConfig.for_model(**meta["config"])
        with torch.random.fork_rng(devices=[]):  # the first weights are random
            model = cls(
                AutoModel.from_config(config, attn_implementation="eager", dtype=torch.float32),  # type: ignore[no-untyped-call]
                Tokenizer.from_str(arrays["tokenizer"].tobytes().decode()),
                Frequencies.restore(arrays),
                meta["relations"],
                meta["precision"],
            )
        names = model.network.state_dict()
        model.network.load_state_dict({n: torch.tensor(arrays[_WEIGHT + n]) for n in names})
        return model

    def arithmetic(self) -> AbstractContextManager[Any]:
        """The context in which the network runs at its precision."""
        halved = self._precision == "bfloat16" and has_bfloat16(self.device)
        return torch.autocast(self.device.type, torch.bfloat16, halved)

    def read(
        self,
        sentences: Sequence[Options],
        advice: Sequence[Sequence[float]] = (),
        memory: Memory | None = None,
    ) -> Iterator["Opinion"]:
        """The network's opinions, on a batch of sentences of like length at a time.

        `advice` has another model's score for every candidate of each sentence.
        """
        if memory:
            memory.read(sentences)
        sizes = [self.inputs.size(each) for each in sentences]
        for indexes in by_length(sizes, _BATCH_PIECES[self.device.type]):
            own = [sentences[index] for index in indexes]
            batch = self.inputs.batch(own).to(self.device)
            with torch.inference_mode(), self.arithmetic():
                ends = memory.ends(own) if memory else self.network.ends(batch)
                scores = [score for index in indexes for score in advice[index]] if advice else 0
                reading = self.network(batch, ends, torch.tensor(scores).to(ends.device).float())
            yield Opinion(self, indexes, batch, reading)


class Opinion:
    """On the sentences at `indexes`. Each method gives a list with an item for each of them."""

    def __init__(self, model: Model, indexes: list[int], batch: Batch, reading: Reading) -> None:
        self.indexes, self.model, self._batch, self._reading = indexes, model, batch, reading
        self._lengths = batch.is_word.sum(1).tolist()

    def probabilities(self) -> list[Array]:
        """A row for each word, with the shares of its candidates and then zeros."""
        shares = ((self._reading.first_scores + self._reading.scores) / 2).double().softmax(1)
        return [each.numpy() for each in shares.cpu().split(self._lengths)]

    def heads(self, scheme: str) -> list[Array]:
        """A row for each word, with log-probabilities for the root and then for each word."""
        layers: Any = self.model.network.trees[scheme]
        with torch.inference_mode(), self.model.arithmetic():
            scores = layers.heads(self._reading.states, self._batch.is_word).log_softmax(2)
        rows = zip(scores.cpu().numpy(), self._lengths, strict=True)
        return [each[:length, : length + 1] for each, length in rows]

    def labels(
        self, scheme: str, analyses: Sequence[Sequence[Analysis]], heads: Sequence[Sequence[int]]
    ) -> list[Array]:
        """Scores by word, group of its head and relation. Heads count from 1; 0 is the root."""
        model, is_word = self.model, self._batch.is_word
        padded = torch.zeros_like(is_word, dtype=torch.long)
        padded[is_word] = torch.tensor([head for own in heads for head in own], device=model.device)
        groups = group_features(analyses).to(model.device)
        with torch.inference_mode(), model.arithmetic():
            scores = model.network.labels(scheme, self._reading.states, is_word, padded, groups)
        return [each.numpy() for each in scores.cpu().split(self._lengths)]
