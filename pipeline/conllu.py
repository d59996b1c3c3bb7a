"""The two CoNLL-U views of a sentence: UD's words, and inflectional groups."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from ..annotation import Analysis, Link, Sentence, UdWord, columns_of, comments_of
from ..annotation.analysis import ending_of, group_cuts
from ..annotation.memo import for_each
from ..parsers import Parser
from ..parsers.protocol import Tagged
from ..readers import Origin
from ..taggers import Tagger

Row = tuple[str, ...]

_INNER_RELATIONS = {"AUX": "cop"}  # any other part of a token is a case marker
_SURROGATE = re.compile("[\ud800-\udfff]")
_GIVEN = re.compile(r"#\s*(sent_id|text)\s*=")


def ud_sentences(
    sentences: Sequence[Sentence], origins: Sequence[Origin], tagger: Tagger, parser: Parser | None
) -> Iterator[str]:
    views = ud_view(sentences, tagger, parser)
    for sentence, origin, (words, links) in zip(sentences, origins, views, strict=True):
        joins = _joins(sentence)
        yield _block(sentence, origin, _ud_rows(sentence, words, links, joins), joins)


def ud_view(
    sentences: Sequence[Sentence], tagger: Tagger, parser: Parser | None
) -> Iterator[tuple[list[tuple[UdWord, ...]], list[Link] | None]]:
    """For each sentence the UD words of each token, and the relations between the tokens."""
    tagged = [Tagged(columns_of(each).analyses, columns_of(each).options) for each in sentences]
    trees = parser.parse_ud(tagged) if parser else [None] * len(tagged)
    for sentence, links in zip(sentences, trees, strict=True):
        yield tagger.conventions.words(columns_of(sentence).analyses), links


@for_each
def _notes(analysis: Analysis) -> str:
    escaped = str(analysis).replace("\\", "\\\\").replace("|", "\\p")
    return f"Analysis={escaped}" + "|Guessed=Yes" * analysis.guessed


def _ud_rows(
    sentence: Sentence,
    tokens: list[tuple[UdWord, ...]],
    links: list[Link] | None,
    joins: list[bool],
) -> list[Row]:
    firsts = list(accumulate(map(len, tokens), initial=1))
    columns = columns_of(sentence)
    rows: list[Row] = []
    for index, (form, words, misc) in enumerate(
        zip(columns.forms, tokens, _notes(columns.analyses), strict=True)
    ):
        first, head, relation = firsts[index], "_", "_"
        misc += "|SpaceAfter=No" * joins[index]
        if links:
            target, _, relation = links[index]
            head = "0" if target is None else str(firsts[target])
        if len(words) == 1:
            _, lemma, upos, xpos, features = words[0]
            rows.append(
                (str(first), form, lemma, upos, xpos, features or "_", head, relation, "_", misc)
            )
            continue
        rows.append((f"{first}-{first + len(words) - 1}", form, *"_" * 7, misc))
        for number, word in enumerate(words, first):
            if links and number > first:
                head, relation = str(first), _INNER_RELATIONS.get(word.upos, "case")
            rows.append((str(number), *word[:-1], word.features or "_", head, relation, "_", "_"))
    return rows


def ig_sentence(sentence: Sentence, origin: Origin) -> str:
    joins = _joins(sentence)
    return _block(sentence, origin, _ig_rows(sentence, joins), joins)


@for_each
def _groups(analysis: Analysis) -> list[tuple[str, str, str, str]]:
    """The surface, root, part of speech and other tags of each."""
    spans = pairwise(group_cuts(analysis))
    return [
        (
            analysis.word[start:end] or "_",
            "_" if n else analysis.root,
            tags[0],
            "|".join(tags[1:]) or "_",
        )
        for n, (tags, (start, end)) in enumerate(
            zip(ending_of(analysis).groups, spans, strict=True)
        )
    ]


def _ig_rows(sentence: Sentence, joins: list[bool]) -> list[Row]:
    columns = columns_of(sentence)
    groups = _groups(columns.analyses)
    firsts = list(accumulate(map(len, groups), initial=1))
    rows: list[Row] = []
    for index, (*inner, last) in enumerate(groups):
        for surface, root, pos, tags in inner:
            number = len(rows) + 1
            rows.append(
                (str(number), surface, root, pos, "_", tags, str(number + 1), "ig", "_", "_")
            )
        head = relation = "_"
        if columns.links:
            target, group, relation = columns.links[index]
            head = "0" if target is None else str(firsts[target] + (group or 0))
        surface, root, pos, tags = last
        form, misc = (
            surface if inner else columns.forms[index],
            "SpaceAfter=No" if joins[index] else "_",
        )
        rows.append((str(len(rows) + 1), form, root, pos, "_", tags, head, relation, "_", misc))
    return rows


def _joins(sentence: Sentence) -> list[bool]:
    """For each token, whether the next follows with no space."""
    forms, ends = columns_of(sentence).forms, columns_of(sentence).ends
    return [
        *(b - a == len(form) for (a, b), form in zip(pairwise(ends), forms[1:], strict=True)),
        False,
    ]


def _block(sentence: Sentence, origin: Origin, rows: list[Row], joins: list[bool]) -> str:
    """A sentence is named after its input and its offset there, which needs no running count."""
    given = {found[1] for found in map(_GIVEN.match, comments_of(sentence)) if found}
    lines = list(comments_of(sentence))
    if "sent_id" not in given:
        lines.append(f"# sent_id = {origin.id}-{sentence.start}")
    if origin.heading and not sentence._comments:
        lines.append(f"# source = {_cell(origin.heading)}")
    if "text" not in given:
        pieces = zip(columns_of(sentence).forms, joins, strict=True)
        lines.append(
            "# text = "
            + _cell("".join([form if joined else form + " " for form, joined in pieces]))
        )
    letters = "".join(columns_of(sentence).forms)
    if letters.isprintable() and " " not in letters and all(map(all, rows)):
        lines += map("\t".join, rows)
    else:
        lines += ["\t".join(map(_cell, row)) for row in rows]
    return unicodedata.normalize("NFC", "\n".join(lines) + "\n\n")


def _cell(text: str) -> str:
    return _SURROGATE.sub("\ufffd", " ".join(text.split())) or "_"
