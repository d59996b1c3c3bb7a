"""Raw sentences with the teacher's readings and trees.

Small taggers advise it on the readings. They err in other ways than it does, and only they
know what raw text says of each verb and noun.
"""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
import torch
from torch import Tensor, nn

from ..annotation import Analysis, Link
from ..parsers.kernel import best_tree
from ..parsers.transformer import best_links
from ..taggers import Tagger, Vocabulary
from ..taggers.transformer.model import Model
from ..taggers.usage import Slot, slot_of

_ADVICE = 0.45  # what the logarithm of each tagger's probability counts, beside the teacher's
_LEAST = 1e-3  # its veto is not absolute

Parsed = tuple[list[Analysis], list[Link]]


class _ByteLinear(nn.Module):
    """Twice as fast as bfloat16 where the processor multiplies bytes.

    Each piece has a scale of its own, since a few have far larger numbers than the rest.
    """

    def __init__(self, layer: nn.Linear) -> None:
        super().__init__()
        weights, scales = _as_bytes(layer.weight.detach())
        self._weights, self._scales = weights.T.contiguous(), scales.T
        self._bias = layer.bias.detach()

    def forward(self, vectors: Tensor) -> Tensor:
        rows, scales = _as_bytes(vectors.flatten(0, -2))
        sums = torch._int_mm(rows, self._weights).float().mul_(scales)
        torch.addcmul(self._bias, sums, self._scales, out=sums)
        return sums.unflatten(0, vectors.shape[:-1])  # type: ignore[no-any-return]


def _as_bytes(rows: Tensor) -> tuple[Tensor, Tensor]:
    scales = torch.maximum(rows.amax(1, True), -rows.amin(1, True)).float().clamp(min=1e-8) / 127
    return (rows * (1 / scales)).round_().to(torch.int8), scales


def quantize(teacher: Model) -> None:
    """Make its encoder compute in bytes, if it runs on a CPU. It cannot be stored after that."""
    if teacher.device.type == "cpu":
        compute_in_bytes(teacher.network.encoder)


def compute_in_bytes(network: nn.Module) -> None:
    """Replace each of its linear layers. They learn nothing after that."""
    for module in list(network.modules()):
        for name, child in module.named_children():
            if isinstance(child, nn.Linear):
                setattr(module, name, _ByteLinear(child))


def label(
    teacher: Model,
    taggers: Sequence[Tagger],
    vocabulary: Vocabulary,
    sentences: Sequence[Sequence[str]],
) -> list[Parsed]:
    """The encoder reads each sentence once, for both its readings and its tree."""
    passage = vocabulary.words(sentences, lenient=False)
    shares = np.array([each.method.probabilities(passage) for each in taggers])
    scores = iter((_ADVICE * np.log(shares + _LEAST).sum(0)).tolist())
    advice = [list(islice(scores, sum(word.count for word in words))) for words in passage]
    names, found = teacher.relations["ig"], {}
    for opinion in teacher.read([[w.candidates for w in words] for words in passage], advice):
        readings = [
            [word[number] for word, number in zip(passage[index], own.argmax(1), strict=True)]
            for index, own in zip(opinion.indexes, opinion.probabilities(), strict=True)
        ]
        heads = [best_tree(each) for each in opinion.heads("ig")]
        for place, labels in enumerate(opinion.labels("ig", readings, heads)):
            labels[..., names.index("root")] = -np.inf
            found[opinion.indexes[place]] = readings[place], best_links(heads[place], labels, names)
    return [found[index] for index in range(len(sentences))]


def consistent(sentences: Sequence[Parsed]) -> Iterator[Parsed]:
    """Those whose trees agree with their cases. In the others, either may be what is wrong."""
    return (each for each in sentences if not any(_contradictions(*each)))


def _contradictions(readings: Sequence[Analysis], links: Sequence[Link]) -> Iterator[bool]:
    modified = {link.head for link in links if link.relation in ("nn", "poss")}
    for place, (reading, link) in enumerate(zip(readings, links, strict=True)):
        tags = reading.ending.tags
        slot = slot_of(tags)
        may_be_either = {Slot.ACC, Slot.POSSESSED} <= {
            slot_of(each.ending.tags) for each in reading.source.candidates
        }
        if may_be_either and slot == Slot.ACC:
            is_head = place in modified and "+Pnon" in tags and "+Prop" not in tags
            yield is_head or link.relation in ("nsubj", "nn")
        elif may_be_either and slot == Slot.POSSESSED:
            yield link.relation == "dobj" and place not in modified
