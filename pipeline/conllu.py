"""The two CoNLL-U views of a sentence: UD's words, and inflectional groups."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING

from ..annotation import Link, Sentence, UdWord
from ..parsers.protocol import Tagged

if TYPE_CHECKING:
    from .pipeline import Pipeline

_INNER_RELATIONS = {"AUX": "cop"}  # any other part of a token is a case marker
_SURROGATE = re.compile("[\ud800-\udfff]")
_GIVEN = re.compile(r"#\s*(sent_id|text)\s*=")


def ud_sentences(
    pipeline: "Pipeline", sentences: Sequence[Sentence], source: str, parse: bool
) -> Iterator[str]:
    for sentence, (words, links) in zip(
        sentences, ud_view(pipeline, sentences, parse), strict=True
    ):
        yield _block(sentence, source, _ud_rows(sentence, words, links))


def ud_view(
    pipeline: "Pipeline", sentences: Sequence[Sentence], parse: bool
) -> Iterator[tuple[list[tuple[UdWord, ...]], list[Link] | None]]:
    """For each sentence the UD words of each token, and the relations between the tokens."""
    tagged = [Tagged(each._columns.analyses, each._columns.options) for each in sentences]
    trees = pipeline._parser.parse_ud(tagged) if parse else [None] * len(tagged)
    for sentence, links in zip(sentences, trees, strict=True):
        yield pipeline._tagger.conventions.words(sentence._columns.analyses), links


def _ud_rows(
    sentence: Sentence, tokens: list[tuple[UdWord, ...]], links: list[Link] | None
) -> Iterator[Sequence[str]]:
    firsts = list(accumulate(map(len, tokens), initial=1))
    for index, (form, words, joined) in enumerate(
        zip(sentence._columns.forms, tokens, _joins(sentence), strict=True)
    ):
        first = firsts[index]
        analysis = sentence._columns.analyses[index]
        misc = "Analysis=" + str(analysis).replace("\\", "\\\\").replace("|", "\\p")
        misc += "|Guessed=Yes" * analysis.guessed + "|SpaceAfter=No" * joined
        if len(words) > 1:
            yield f"{first}-{first + len(words) - 1}", form, *[""] * 7, misc
        for number, word in enumerate(words, first):
            head = relation = ""
            if links and number > first:
                head, relation = str(first), _INNER_RELATIONS.get(word.upos, "case")
            elif links:
                target, _, relation = links[index]
                head = "0" if target is None else str(firsts[target])
            own_form, own_misc = (word.form, "") if len(words) > 1 else (form, misc)
            yield str(number), own_form, *word[1:], head, relation, "", own_misc


def ig_sentence(sentence: Sentence, source: str) -> str:
    return _block(sentence, source, _ig_rows(sentence))


def _ig_rows(sentence: Sentence) -> Iterator[Sequence[str]]:
    groups = [analysis.groups for analysis in sentence._columns.analyses]
    firsts = list(accumulate(map(len, groups), initial=1))
    for token, own, joined in zip(sentence.tokens, groups, _joins(sentence), strict=True):
        for number, group in enumerate(own, firsts[token.index]):
            head, relation, misc = str(number + 1), "ig", ""
            if group is own[-1]:
                relation, misc = token.relation or "", "SpaceAfter=No" * joined
                head = "0" if relation else ""
                if token.head is not None:
                    head = str(firsts[token.head] + (token.head_group or 0))
            root = token.analysis.root if group is own[0] else ""
            form = group.surface if len(own) > 1 else token.text
            yield (
                str(number),
                form,
                root,
                group.pos,
                "",
                "|".join(group.tags[1:]),
                head,
                relation,
                "",
                misc,
            )


def _joins(sentence: Sentence) -> list[bool]:
    """For each token, whether the next follows with no space."""
    forms, ends = sentence._columns.forms, sentence._columns.ends
    return [
        *(b - a == len(form) for (a, b), form in zip(pairwise(ends), forms[1:], strict=True)),
        False,
    ]


def _block(sentence: Sentence, source: str, rows: Iterator[Sequence[str]]) -> str:
    """A sentence is named after its input and its offset there, which needs no running count."""
    given = {found[1] for found in map(_GIVEN.match, sentence._comments) if found}
    lines = list(sentence._comments)
    if "sent_id" not in given:
        lines.append(f"# sent_id = {source}-{sentence.start}")
    if "text" not in given:
        pieces = zip(sentence._columns.forms, _joins(sentence), strict=True)
        lines.append(
            "# text = " + _cell("".join(form + " " * (not joined) for form, joined in pieces))
        )
    if all(map(str.isprintable, sentence._columns.forms)) and " " not in "".join(
        sentence._columns.forms
    ):
        lines += ["\t".join([cell or "_" for cell in row]) for row in rows]
    else:
        lines += ["\t".join(map(_cell, row)) for row in rows]
    return unicodedata.normalize("NFC", "\n".join(lines) + "\n\n")


def _cell(text: str) -> str:
    return _SURROGATE.sub("\ufffd", " ".join(text.split())) or "_"
