"""The default parser: every word scores every group as its head, and the best tree is taken."""

from array import array
from bisect import bisect
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache, partial
from operator import itemgetter
from typing import Any, Self

import numpy as np

from ...annotation import Batch, Link
from ...storage import Array, pack_strings, unpack_strings
from ...taggers.protocol import Stored
from ..kernel import Scores, close_readings
from ..protocol import Scored, Tagged, favour
from .features import ROOT, ROOT_RECORD, Encoder
from .network import BYTES, IMPOSSIBLE, SCALES, Network, Output

OF_GROUPS = ("group ", "before ")

_WORDS_AT_ONCE = 250  # each takes 7 KB while it is parsed
_OTHER_HEADS = 4
_CLOSE = 0.01  # a rival is weighed if it has this much of the likeliest candidate's share


class Biaffine:
    """A trained network, with the names of its features and of each scheme's relations."""

    def __init__(
        self,
        features: Sequence[str],
        relations: Mapping[str, list[str]],
        weights: Mapping[str, Array],
    ) -> None:
        weights = weights if SCALES in weights else {**weights, **_in_bytes(weights[BYTES])}
        self.encoder, self.relations, self._weights = Encoder(features), relations, weights
        self._features = pack_strings(features)
        if not relations or not all("root" in names for names in relations.values()):
            raise ValueError("it lacks the relation of the root")
        self.network = Network(weights, ROOT + 1 + len(features))
        self.outputs = {
            scheme: Output(weights, scheme, 2 * self.network.size, names)
            for scheme, names in relations.items()
        }
        # Equal links are one object, or the cycle collector would have one to visit for each token.
        self._links = {
            scheme: lru_cache(1 << 13)(partial(_link, names)) for scheme, names in relations.items()
        }
        of_groups = [n for n, name in enumerate(features, ROOT + 1) if name.startswith(OF_GROUPS)]
        if any(len(each.groups) <= max(of_groups, default=ROOT) for each in self.outputs.values()):
            raise ValueError("a feature of groups has no embedding")
        for output in self.outputs.values():  # the kernel checks the shapes
            Scores(self.network, output, ROOT_RECORD, [], [0], [], [])

    @classmethod
    def restore(cls, meta: Mapping[str, Any], arrays: Mapping[str, Array]) -> Self:
        """The model that `store` described."""
        weights = {name: array for name, array in arrays.items() if "." in name}
        return cls(unpack_strings(arrays["features"]), meta["relations"], weights)

    def store(self) -> Stored:
        """Embeddings take a byte for each number, and the rest two."""
        arrays = {
            name: array if name in (BYTES, SCALES) else array.astype(np.float16)
            for name, array in self._weights.items()
        }
        return {"relations": self.relations}, arrays | {"features": self._features}

    @property
    def features(self) -> list[str]:
        """Their names, which only training needs."""
        return unpack_strings(self._features)

    @cached_property
    def weights(self) -> dict[str, Array]:
        """By their names in PyTorch, for training that starts from this model."""
        weights = dict(self._weights)
        weights[BYTES] = weights[BYTES] * weights.pop(SCALES)
        return weights

    @property
    def schemes(self) -> list[str]:
        """The kinds of tree that it can give."""
        return list(self.relations)

    def parse(self, sentences: Sequence[Tagged], scheme: str) -> list[list[Link]]:
        """The best tree of each sentence, whatever constraints it breaks."""
        batch = Batch.of_analyses([each.analyses for each in sentences])
        return [each.links for each in self.score(batch, scheme)]

    def score(self, batch: Batch, scheme: str) -> Iterator[Scored]:
        """The best tree of each sentence, with other links for each word. See `ScoringMethod`."""
        firsts = batch.firsts
        shares = batch.shares if self.network.weighs_readings else array("d")
        bounds, link, start = batch.bounds, self._links[scheme], 0
        while start < len(batch):
            stop = max(start + 1, bisect(bounds, bounds[start] + _WORDS_AT_ONCE) - 1)
            first, end = bounds[start], bounds[stop]
            words, chosen = batch.words[first:end], batch.chosen[first:end]
            own_shares = shares[firsts[first] : firsts[end]]
            readings, counts, odds = close_readings(words, chosen, own_shares, _CLOSE)
            own = [bound - first for bound in bounds[start : stop + 1]]
            records = self.encoder.records(readings)
            scores = Scores(
                self.network, self.outputs[scheme], ROOT_RECORD, records, own, counts, odds
            )
            for word, place, lead in scores.revised():
                favour(batch, first + word, firsts[first + word], readings[place][1], lead)
            for row, links, suspect in scores.trees(link):
                yield Scored(links, partial(_alternatives, scores, link, row, links), suspect)
            start = stop


def _link(relations: Sequence[str], head: int, group: int, relation: int) -> Link:
    return Link(head, group, relations[relation]) if head >= 0 else Link(None, None, "root")


def _alternatives(
    scores: Scores, link: Callable[[int, int, int], Link], first: int, links: list[Link], word: int
) -> Iterator[tuple[float, Link]]:
    """Links for a word to its own head and its likeliest others, the cheapest first."""
    ranked = sorted(scores.links(first + word), key=itemgetter(0), reverse=True)
    place = (-1, 0) if links[word].head is None else links[word][:2]
    own = next(each for each in ranked if each[2:] == place)
    heads = [own, *[each for each in ranked[:_OTHER_HEADS] if each is not own]]
    totals = np.frombuffer(scores.totals(first + word, [each[1] for each in heads]), np.float32)
    relations = len(totals) // len(heads)
    costs = totals[totals[:relations].argmax()] - totals
    for number in costs.argsort(kind="stable").tolist():
        if (cost := costs.item(number)) < -IMPOSSIBLE / 2:
            _, _, head, group = heads[number // relations]
            yield cost, link(head, group, number % relations)


def _in_bytes(table: Array) -> dict[str, Array]:
    scales = (np.abs(table).max(axis=1, keepdims=True) / 63 + 1e-9).astype(np.float32)
    return {BYTES: np.rint(table / scales).astype(np.int8), SCALES: scales}
