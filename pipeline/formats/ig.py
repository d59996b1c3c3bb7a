"""CoNLL-U with a row for each inflectional group."""

from collections.abc import Iterable, Sequence

from ...annotation import Sentence
from ..conllu import ig_sentence
from ..engine import Engine


def write_sentences(sentences: Sequence[Sentence], source: str, engine: Engine) -> Iterable[str]:
    """A block for each sentence."""
    return (ig_sentence(each, source) for each in sentences)
