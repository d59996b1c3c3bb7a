"""The two queues of things to decide: roots for unknown words, and the audit's findings."""

from flask import Blueprint

from ..suggesting import suggest
from .asking import Json, session, words_of_text
from .entries import entry_json

routes = Blueprint("queues", __name__, url_prefix="/api/queues")

_LONGEST = 300
_FORMS_SHOWN = 8


@routes.post("/unknown")
def unknown() -> list[Json]:
    """A root for each group of the text's unknown words, the commonest first."""
    found = suggest(session().current().analyzer, words_of_text())
    return [
        {"entry": entry_json(entry), "tokens": tokens, "forms": forms[:_FORMS_SHOWN]}
        for entry, tokens, forms in found[:_LONGEST]
    ]
