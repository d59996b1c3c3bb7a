"""Results as tables for people and as JSON lines for programs."""

import json
import re
from collections.abc import Callable, Sequence

from ..annotation import Analysis, Sentence
from .drafts import Draft

FORMATS = ("table", "conllu", "ig", "jsonl", "svg")

Notes = Callable[[Analysis], dict[str, str]]  # what else to say of an analysis

_WIDEST = 32  # a longer cell does not widen its column
# Control characters could drive a terminal, and these line separators break a JSON line.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def _escaped(text: str) -> str:
    return text if text.isprintable() else _CONTROL.sub(lambda m: f"\\u{ord(m[0]):04x}", text)


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [
        max((n for n in map(len, column) if n <= _WIDEST), default=0)
        for column in zip(*rows, strict=True)
    ]
    return "".join(_escaped("  ".join(map(str.ljust, row, widths)).rstrip()) + "\n" for row in rows)


def json_line(value: object) -> str:
    return _escaped(json.dumps(value, ensure_ascii=False)) + "\n"


def _marked(analysis: Analysis) -> str:
    return f"{analysis}  (guess)" if analysis.guessed else str(analysis)


def sentence_table(sentence: Sentence) -> str:
    """A head is a token's number, and after a dot its group, where that is not the last."""
    rows = [
        [
            "#",
            "word",
            "lemma",
            "pos",
            *["head", "relation"] * bool(sentence._columns.links),
            "analysis",
        ]
    ]
    for index, (form, analysis) in enumerate(
        zip(sentence._columns.forms, sentence._columns.analyses, strict=True)
    ):
        rows.append([str(index + 1), form, analysis.lemma, analysis.pos])
        if sentence._columns.links:
            head, group, relation = sentence._columns.links[index]
            place = "0" if head is None else str(head + 1)
            if head is not None and group != str(sentence._columns.analyses[head]).count("^DB"):
                place += f".{(group or 0) + 1}"
            rows[-1] += [place, relation]
        rows[-1].append(_marked(analysis))
    return aligned(rows) + "\n"


def sentence_json(sentence: Sentence) -> str:
    tokens = [token.to_dict() for token in sentence.tokens]
    return json_line(
        {"text": sentence.text, "start": sentence.start, "end": sentence.end, "tokens": tokens}
    )


def analyses_table(draft: Draft, found: Sequence[list[Analysis]], notes: Notes) -> str:
    rows = []
    for form, analyses in zip(draft.forms, found, strict=True):
        rows += [
            [form, "  ".join([_marked(each), *notes(each).values()])] for each in analyses
        ] or [[form, "?"]]
    return aligned(rows)


def analyses_json(draft: Draft, found: Sequence[list[Analysis]], notes: Notes) -> str:
    tokens = [
        {
            "text": form,
            "start": end - len(form),
            "end": end,
            "candidates": list(map(str, analyses)),
            "details": [
                {"lemma": a.lemma, "pos": a.pos, "guessed": a.guessed, **notes(a)} for a in analyses
            ],
        }
        for form, end, analyses in zip(draft.forms, draft.ends, found, strict=True)
    ]
    return json_line({"text": draft.text, "tokens": tokens})
