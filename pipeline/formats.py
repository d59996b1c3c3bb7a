"""Results as tables for people and as JSON lines for programs."""

import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from json.encoder import encode_basestring as quoted

from ..annotation import Analysis, Link, Sentence
from ..annotation.analysis import ending_of
from ..annotation.document import ranked
from ..annotation.memo import for_each
from ..annotation.notation import BOUNDARY
from ..text import MAX_SENTENCE_TOKENS
from .drafts import Draft

FORMATS = ("table", "conllu", "ig", "jsonl", "svg")

Notes = Callable[[Analysis], dict[str, str]]  # what else to say of an analysis
Found = Mapping[str, list[Analysis]]  # by token

_encode = json.JSONEncoder(ensure_ascii=False).encode
_NUMBERS = ["#", *map(str, range(1, MAX_SENTENCE_TOKENS + 1))]
_WIDEST = 32  # a longer cell does not widen its column
# Control characters could drive a terminal, and these line separators break a JSON line.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def _escaped(text: str) -> str:
    return text if text.isprintable() else _CONTROL.sub(lambda m: f"\\u{ord(m[0]):04x}", text)


def aligned(rows: Sequence[Sequence[str]]) -> str:
    return _side_by_side(list(zip(*rows, strict=True)))


def _side_by_side(columns: Sequence[Sequence[str]]) -> str:
    padded = [map(str.ljust, column, repeat(_width(column))) for column in columns[:-1]]
    lines = list(map(str.rstrip, map("  ".join, zip(*padded, *columns[-1:], strict=True))))
    if not all(map(str.isprintable, lines)):
        lines = list(map(_escaped, lines))
    return "\n".join([*lines, ""])


def _width(column: Sequence[str]) -> int:
    lengths = sorted(map(len, column))
    while lengths and lengths[-1] > _WIDEST:
        lengths.pop()
    return lengths[-1] if lengths else 0


def json_line(value: object) -> str:
    return _escaped(_encode(value)) + "\n"


def _marked(analysis: Analysis) -> str:
    stem = analysis._stem
    return stem.root + analysis._ending.tags + "  (guess)" * stem.guessed


def sentence_table(sentence: Sentence) -> str:
    forms, _, _, analyses, _, links = sentence._columns
    columns = [
        _NUMBERS[: len(forms) + 1],
        ["word", *forms],
        ["lemma", *[each.lemma for each in analyses]],
        ["pos", *[each.pos for each in analyses]],
    ]
    if links:
        columns.append(["head", *[_head(link, analyses) for link in links]])
        columns.append(["relation", *[link.relation for link in links]])
    return _side_by_side([*columns, ["analysis", *map(_marked, analyses)]]) + "\n"


def _head(link: Link, analyses: Sequence[Analysis]) -> str:
    """A token's number, and after a dot its group, where that is not the last."""
    head, group, _ = link
    if head is None:
        return "0"
    if group == ending_of(analyses[head]).tags.count(BOUNDARY):
        return _NUMBERS[head + 1]
    return f"{head + 1}.{(group or 0) + 1}"


@for_each
def _fields(analysis: Analysis) -> tuple[str, str, str]:
    """The JSON of its notation, of its lemma and part of speech, and of whether it is a guess."""
    labels = f'"lemma": {quoted(analysis.lemma)}, "pos": {quoted(analysis.pos)}'
    return quoted(str(analysis)), labels, "true" if analysis.guessed else "false"


@lru_cache(1 << 12)
def _link_fields(link: Link | None) -> str:
    return _encode(dict(zip(Link._fields, link or [None] * 3, strict=True)))[1:-1]


def sentence_json(sentence: Sentence) -> str:
    """The JSON of each token's `to_dict`, put together from pieces that are made once."""
    forms, ends, options, analyses, shares, links = sentence._columns
    first, tokens = 0, []
    rows = zip(forms, ends, options, _fields(analyses), links or repeat(None), strict=False)
    for form, end, own, (notation, labels, guessed), link in rows:
        confidence, candidates = shares[first], notation
        if len(own) > 1:
            ranking = ranked(own, shares[first : first + len(own)])
            confidence, candidates = ranking[0][1], ", ".join([quoted(str(a)) for a, _ in ranking])
        first += len(own)
        tokens.append(
            f'{{"text": {quoted(form)}, "start": {end - len(form)}, "end": {end}, '
            f'"analysis": {notation}, {labels}, "guessed": {guessed}, '
            f'"confidence": {round(confidence, 4)}, "candidates": [{candidates}], '
            f"{_link_fields(link)}}}"
        )
    return _with_tokens(
        {"text": sentence.text, "start": sentence.start, "end": sentence.end}, tokens
    )


def _with_tokens(fields: dict[str, object], tokens: list[str]) -> str:
    return json_line(fields)[:-2] + _escaped(f', "tokens": [{", ".join(tokens)}]}}') + "\n"


def analyses_tables(drafts: Sequence[Draft], found: Found, notes: Notes) -> Iterator[str]:
    rows = {
        form: [(form, "  ".join([_marked(each), *notes(each).values()])) for each in analyses]
        or [(form, "?")]
        for form, analyses in found.items()
    }
    return (aligned([row for form in draft.forms for row in rows[form]]) for draft in drafts)


def analyses_json(drafts: Sequence[Draft], found: Found, notes: Notes) -> Iterator[str]:
    def fields(analyses: list[Analysis]) -> str:
        details = [
            {"lemma": a.lemma, "pos": a.pos, "guessed": a.guessed, **notes(a)} for a in analyses
        ]
        return _encode({"candidates": list(map(str, analyses)), "details": details})[1:]

    rests = {form: fields(analyses) for form, analyses in found.items()}
    for draft in drafts:
        tokens = [
            f'{{"text": {quoted(form)}, "start": {end - len(form)}, "end": {end}, {rests[form]}'
            for form, end in zip(draft.forms, draft.ends, strict=True)
        ]
        yield _with_tokens({"text": draft.text}, tokens)
