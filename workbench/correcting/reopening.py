"""From blocks back to sentences that can be corrected further, alone or within a text."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from ...annotation import Analysis, Ending, Link, Morph, Stem, Token, split_notation
from ...annotation.notation import BOUNDARY
from ...annotation.pieces import Step
from ...corpora import GoldWord
from ...pipeline import Pipeline
from ...text import lower, normalize
from .blocks import Block
from .parses import Parse, Word
from .trees import ROOT


def reopen(pipeline: Pipeline, blocks: Sequence[Block]) -> list[Parse]:
    """Readings and links are as they were written. The candidates are today's."""
    tagged = pipeline.tag([block.sentence.tokens for block in blocks]).sentences
    parses = []
    for block, sentence in zip(blocks, tagged, strict=True):
        pairs = zip(block.sentence.words, sentence.tokens, strict=True)
        words = (Word(w.text, w.misc, _reading(pipeline, w, t), t.ranking) for w, t in pairs)
        units = (word.units[-1] for word in block.sentence.words)
        links = (Link(*unit.head, unit.relation) if unit.head else ROOT for unit in units)
        parses.append(Parse(tuple(words), tuple(links), block.sentence.comments))
    return parses


def read_with(pipeline: Pipeline, text: str, known: Sequence[Block]) -> list[Parse | Block]:
    """The sentences of a text. Known ones stand for what the parser gives, earlier ones first.

    They may be cut differently: any run of them that spells a run of the text's sentences fits.
    """
    fresh = list(map(Parse.of, pipeline.parse(text).sentences))
    letters = "".join(each.key for each in fresh)
    starts = list(accumulate((len(each.key) for each in fresh), initial=0))
    sentence_at = {start: index for index, start in enumerate(starts)}
    by_letter: dict[str, list[Block]] = {}
    for block in known:
        by_letter.setdefault(block.key[:1], []).append(block)
    dead_ends: set[int] = set()

    def runs(start: int) -> Iterator[list[Block]]:
        for block in () if start in dead_ends else by_letter.get(letters[start : start + 1], ()):
            if letters.startswith(block.key, start):
                end = start + len(block.key)
                yield from ([block, *rest] for rest in ([[]] if end in sentence_at else runs(end)))
        dead_ends.add(start)

    found: list[Parse | Block] = []
    index = 0
    while index < len(fresh):
        run: Sequence[Parse | Block] = next(runs(starts[index]), [fresh[index]])
        found += run
        index = max(index + 1, sentence_at[starts[index] + sum(len(each.key) for each in run)])
    return found


def _reading(pipeline: Pipeline, word: GoldWord, token: Token) -> Analysis:
    def readings() -> Iterator[Analysis]:
        yield from token.candidates
        yield from pipeline.analyze(word.text, guess=True, lenient=True)

    return next((each for each in readings() if str(each) == word.analysis), None) or _as_saved(
        word
    )


def _as_saved(word: GoldWord) -> Analysis:
    """A reading that the lexicon no longer gives, put together from its rows."""
    root, tags = split_notation(word.analysis) or (word.text, "")
    first, *later = tags.split(BOUNDARY)
    pieces = [lower(unit.form).strip("_").replace("'", "") for unit in word.units]
    morphs = (
        Morph(first, "", "", "", ()),
        *(Morph(BOUNDARY + t, s, s, s, ()) for t, s in zip(later, pieces[1:], strict=False)),
    )
    ending = Ending((Step(morphs),))
    return Analysis(normalize(word.text), Stem(root, pieces[0], (), guessed=True), ending)
