"""The two queues of things to decide: roots for unknown words, and the audit's findings."""

from flask import Blueprint

from ..audit import audit
from ..suggesting import suggest
from .asking import Json, session, text, words_of_text
from .entries import entry_json, listing_json

routes = Blueprint("queues", __name__, url_prefix="/api/queues")

_LONGEST = 300
_FORMS_SHOWN = 8


@routes.post("/unknown")
def unknown() -> list[Json]:
    """A root for each group of the text's unknown words, the commonest first.

    A word that is only spelt informally is known to the tagger, and needs no root of its own.
    """
    now, counts = session().current(), words_of_text()
    for token in now.pipeline.tag(text()).tokens:
        if any(each.standard != each.word and not each.guessed for each in token.candidates):
            counts.pop(token.analysis.word, None)
    found = suggest(now.analyzer, counts)
    return [
        {"entry": entry_json(entry), "tokens": tokens, "forms": forms[:_FORMS_SHOWN]}
        for entry, tokens, forms in found[:_LONGEST]
    ]


@routes.post("/audit")
def findings() -> list[Json]:
    """The entries that the text, and the files named for the audit, speak against.

    That a root is not needed shows only in a long text, and is said only of the user's own.
    """
    listings = {each.entry: each for each in session().catalog().search("*") if each.in_effect}
    counts = words_of_text() + session().audited_words
    found = [
        each
        for each in audit(session().current().analyzer, listings, counts)
        if each.proposed or (session().audited and listings[each.entry].source == "own")
    ]
    return [
        {
            "old": listing_json(listings[each.entry]),
            "entry": each.proposed and entry_json(each.proposed),
            "kind": each.kind,
            "beside": each.both_in_use,
            "tokens": each.rival.tokens,
            "forms": each.rival.forms,
            "own": {"tokens": each.own.tokens, "forms": each.own.forms},
        }
        for each in found[:_LONGEST]
    ]
