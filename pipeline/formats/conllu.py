"""CoNLL-U with the words and relations of Universal Dependencies."""

from collections.abc import Iterable, Sequence

from ...annotation import Sentence
from ...readers import Origin
from ..conllu import ud_sentences
from ..engine import Engine


def write_sentences(
    sentences: Sequence[Sentence], origins: Sequence[Origin], engine: Engine
) -> Iterable[str]:
    """A block for each sentence, with a tree if it was parsed."""
    parsed = any(each.root for each in sentences)
    return ud_sentences(sentences, origins, engine.tagger, engine.parser if parsed else None)
