"""CoNLL-U with a row for each inflectional group."""

from collections.abc import Iterable, Sequence

from ...annotation import Sentence
from ...readers import Origin
from ..conllu import ig_sentence
from ..engine import Engine


def write_sentences(
    sentences: Sequence[Sentence], origins: Sequence[Origin], engine: Engine
) -> Iterable[str]:
    """A block for each sentence."""
    return map(ig_sentence, sentences, origins)
