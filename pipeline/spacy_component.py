"""`spacy.blank("tr").add_pipe("cekim")`: lemmas, UD tags and features, and a UD tree."""

from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np
from spacy.language import Language
from spacy.tokens import Doc, Token

from ..annotation import Sentence
from ..annotation.analysis import ending_of
from ..text import MAX_SENTENCE_TOKENS, split_sentences
from .conllu import ud_view
from .drafts import in_batches
from .pipeline import Pipeline, engine_of, load


class Component:
    """It keeps spaCy's tokens, and any sentence boundaries that an earlier component set."""

    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 256) -> Iterator[Doc]:
        for batch in in_batches(docs, lambda _: 1, batch_size):
            cut = list(map(_sentences, batch))
            given = [[token.text for token in sentence] for own in cut for sentence in own]
            tagged = self._pipeline.tag(given).sentences
            views = zip(
                tagged,
                ud_view(tagged, engine_of(self._pipeline).tagger, engine_of(self._pipeline).parser),
                strict=True,
            )
            for doc, own in zip(batch, cut, strict=True):
                heads = {}
                for tokens, (sentence, (words, links)) in zip(
                    own, islice(views, len(own)), strict=True
                ):
                    _describe(tokens, sentence)
                    for token, parts, link in zip(tokens, words, links or (), strict=True):
                        token.pos_ = parts[0].upos
                        features = (
                            each for part in parts for each in part.features.split("|") if each
                        )
                        token.set_morph(dict(each.split("=") for each in features))  # type: ignore[attr-defined]
                        root = link.head is None
                        heads[token.i] = (
                            (token if root else tokens[link.head or 0]).i,
                            "ROOT" if root else link.relation,
                        )
                _link(doc, heads)
                yield doc


def _sentences(doc: Doc) -> list[list[Token]]:
    if doc.has_annotation("SENT_START"):
        starts = {sentence.start_char for sentence in doc.sents}
    else:
        starts = set(split_sentences(doc.text).starts().tolist())
    sentences: list[list[Token]] = [[]]
    for token in doc:
        if token.idx in starts or len(sentences[-1]) == MAX_SENTENCE_TOKENS:
            sentences.append([])
        if token.text.strip():
            sentences[-1].append(token)
    return [sentence for sentence in sentences if sentence]


def _describe(tokens: list[Token], sentence: Sentence) -> None:
    for token, own in zip(tokens, sentence.tokens, strict=True):
        token.lemma_, token.tag_ = own.lemma, ending_of(own.analysis).tags.removeprefix("+")


def _link(doc: Doc, heads: dict[int, tuple[int, str]]) -> None:
    """White space hangs on the token before it, or at the start of a text, on the one after."""
    rows, previous = [], min(heads, default=0)
    for token in doc:
        if token.i in heads:
            previous = token.i
        else:
            token.pos_, token.lemma_ = "SPACE", token.text
        head, relation = heads.get(token.i, (previous, "dep"))
        rows.append(((head - token.i) % 2**64, doc.vocab.strings.add(relation)))
    if rows:
        doc.from_array(["HEAD", "DEP"], np.array(rows, np.uint64))  # type: ignore[arg-type]


@Language.factory(
    "cekim",
    default_config={"lexicon": [], "tagger": None, "parser": None},
    assigns=["token.lemma", "token.pos", "token.tag", "token.morph", "token.head", "token.dep"],
)
def make_component(
    nlp: Language, name: str, lexicon: list[str], tagger: str | None, parser: str | None
) -> Component:
    return Component(load(lexicon, tagger, parser))
