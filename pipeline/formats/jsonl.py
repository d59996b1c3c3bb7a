"""JSON Lines for programs: an object for each sentence."""

import json
from collections.abc import Iterable, Sequence

from ...annotation import Analysis, Sentence
from ...readers import Origin
from ..drafts import Draft
from ..engine import Engine
from . import Found, Notes
from .escaping import escaped


def json_line(value: object) -> str:
    """A value as one line of JSON."""
    return escaped(json.dumps(value, ensure_ascii=False, check_circular=False)) + "\n"


def write_sentences(
    sentences: Sequence[Sentence], origins: Sequence[Origin], engine: Engine
) -> Iterable[str]:
    """Each sentence with the `to_dict` of its tokens."""
    for sentence, origin in zip(sentences, origins, strict=True):
        place = {"text": sentence.text, "start": sentence.start, "end": sentence.end}
        yield json_line(
            {**origin.fields, **place, "tokens": [token.to_dict() for token in sentence]}
        )


def write_analyses(
    drafts: Sequence[Draft], origins: Sequence[Origin], found: Found, notes: Notes
) -> Iterable[str]:
    """Each sentence with every analysis of its tokens."""
    described = {form: _described(analyses, notes) for form, analyses in found.items()}
    for draft, origin in zip(drafts, origins, strict=True):
        tokens = [
            {"text": form, "start": end - len(form), "end": end, **described[form]}
            for form, end in zip(draft.forms, draft.ends, strict=True)
        ]
        yield json_line({**origin.fields, "text": draft.text, "tokens": tokens})


def _described(analyses: list[Analysis], notes: Notes) -> dict[str, object]:
    details = [{"lemma": a.lemma, "pos": a.pos, "guessed": a.guessed, **notes(a)} for a in analyses]
    return {"candidates": list(map(str, analyses)), "details": details}
