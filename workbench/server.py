"""The workbench as a local web page."""

import socket
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from ..annotation import Token, gloss
from ..errors import CekimError
from ..fst.lookup.tables import SHIPPED_GRAMMAR, root_entries
from ..lexicon import Entry, read_entries
from ..lexicon.columns import cells_of
from ..lexicon.editing import add_entry, remove_entries
from ..pipeline import Pipeline, engine_of
from .explaining import Explainer
from .inference import infer, new_entry
from .paradigms import paradigm
from .suggesting import suggest

try:
    from flask import Flask, Response, abort, jsonify, request
    from werkzeug.exceptions import HTTPException
    from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server
except ModuleNotFoundError:
    raise CekimError("the web page needs Flask: install cekim[web]") from None

LOOPBACK = "127.0.0.1"
MAX_REQUEST_BYTES = 100_000

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Session:
    """The one file that the page may write, over a pipeline. Edits from elsewhere show at once."""

    def __init__(self, base: Pipeline, file: Path | None, grammar: str | None = None) -> None:
        self._base, self.file, self._grammar = base, file, Path(grammar or SHIPPED_GRAMMAR)
        self._entries: list[Entry] = []
        self._pipeline = base
        self._shipped: list[Entry] = []
        self._lock = threading.Lock()

    def current(self) -> tuple[Pipeline, list[Entry]]:
        with self._lock:
            entries = read_entries(self.file) if self.file and self.file.exists() else []
            if entries != self._entries:
                self._pipeline, self._entries = self._base.with_lexicon(entries), entries
            return self._pipeline, self._entries

    def explain(self, word: str) -> str:
        pipeline, _ = self.current()
        self._shipped = self._shipped or root_entries(self._grammar)
        entries = [*self._shipped, *engine_of(pipeline).recipe.entries]
        return Explainer(engine_of(pipeline).analyzer, self._grammar, entries).explain(word)

    def writable(self) -> Path:
        if self.file is None:
            raise CekimError("to save roots, name a file: cekim serve my-roots.tsv")
        return self.file


def _field(name: str) -> str:
    body = request.get_json()
    value = body.get(name, "") if isinstance(body, dict) else None
    if not isinstance(value, str):
        raise CekimError(f"expected a JSON object whose '{name}' is a string")
    return value


def _described(token: Token) -> dict[str, Any]:
    return {
        "text": token.text,
        "lemma": token.lemma,
        "pos": token.pos,
        "unknown": all(each.guessed for each in token.candidates),
        "candidates": [
            {
                "analysis": str(each),
                "gloss": gloss(each),
                "probability": share,
                "guessed": each.guessed,
            }
            for each, share in token.ranking
        ],
    }


def _entry_asked_for(session: Session) -> tuple[Entry, Sequence[Sequence[str]]]:
    tables = session.current()[0]._analyzer.tables
    properties = _field("properties").split()
    draft = new_entry(
        tables, _field("root"), _field("pos"), properties, _field("pronunciation"), ""
    )
    entry = infer(tables, draft, _field("like").replace(",", " ").split()[:20])
    return entry, paradigm(tables, entry)


def _guard() -> None:
    """Another site can reach a loopback port through the browser, or through a name of its own."""
    host = request.headers.get("Host", "")
    if host.rpartition(":")[0] not in (LOOPBACK, "localhost") and host not in (
        LOOPBACK,
        "localhost",
    ):
        abort(403, "this page answers only to localhost")
    origin = request.headers.get("Origin")
    if origin is not None and (urlsplit(origin)[:2] != ("http", host)):
        abort(403, "this page answers only to itself")
    if request.method == "POST" and request.content_length is None:
        abort(411)


def make_app(session: Session) -> Flask:
    app = Flask(__name__, static_folder=Path(__file__).with_name("page"), static_url_path="")
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
    app.before_request(_guard)

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(CekimError)
    def refuse(error: CekimError) -> tuple[Response, int]:
        return jsonify(error=str(error)), 400

    @app.errorhandler(HTTPException)
    def fail(error: HTTPException) -> tuple[Response, int]:
        too_long = f"this page takes {MAX_REQUEST_BYTES // 1000} kB of text; use `cekim parse`"
        return jsonify(
            error=too_long if error.code == 413 else error.description
        ), error.code or 500

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/api/lexicon")
    def lexicon() -> Response:
        entries = list(map(cells_of, session.current()[1]))
        return jsonify(file=session.file and session.file.name, entries=entries)

    @app.post("/api/parse")
    def parse() -> Response:
        sentences = session.current()[0].parse(_field("text")).sentences
        return jsonify(
            [{"svg": s.to_svg(), "tokens": list(map(_described, s.tokens))} for s in sentences]
        )

    @app.post("/api/explain")
    def explain() -> Response:
        return jsonify(text=session.explain(_field("word")))

    @app.post("/api/suggest")
    def propose() -> Response:
        """The root of one unknown word, with the rest of the text as evidence."""
        pipeline, word = session.current()[0], _field("word")
        counts = {
            token.analysis.word: 1 for token in pipeline.tag(f"{_field('text')}\n\n{word}").tokens
        }
        key = pipeline.analyze(word, guess=True)[0].word if word.strip() else ""
        found = [
            each for each in suggest(engine_of(pipeline).analyzer, counts) if key in each.forms
        ]
        return jsonify(cells_of(found[0].entry if found else Entry(word, "Noun")))

    @app.post("/api/preview")
    def preview() -> Response:
        entry, rows = _entry_asked_for(session)
        return jsonify(entry=cells_of(entry), paradigm=rows)

    @app.post("/api/add")
    def add() -> Response:
        return jsonify(added=add_entry(session.writable(), _entry_asked_for(session)[0]))

    @app.post("/api/remove")
    def remove() -> Response:
        return jsonify(
            removed=len(remove_entries(session.writable(), _field("root"), _field("pos")))
        )

    return app


class _Quiet(WSGIRequestHandler):
    timeout = 30

    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """A line for each keystroke of the preview would bury any real message."""


def open_server(session: Session, port: int) -> BaseWSGIServer:
    try:
        listening = socket.create_server((LOOPBACK, port))
    except OSError:
        raise CekimError(f"cannot listen on port {port}; choose another with --port") from None
    with listening:
        app = make_app(session)
        return make_server(LOOPBACK, port, app, True, request_handler=_Quiet, fd=listening.fileno())
