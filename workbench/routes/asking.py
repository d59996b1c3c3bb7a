"""Reading a request."""

from collections import Counter
from typing import Any, TypeVar

from flask import current_app, request
from werkzeug.exceptions import RequestEntityTooLarge

from ...errors import CekimError
from ...text import normalize, tokenize
from ..languages import LANGUAGES
from ..session import Session

MAX_TEXT_BYTES = 100_000

Value = TypeVar("Value", str, int, bool, list[Any], dict[str, Any])
Json = dict[str, Any]

_KINDS = {str: "a string", int: "a number", bool: "true or false", list: "a list"}


def session() -> Session:
    """That of the app which is answering."""
    found: Session = current_app.extensions["cekim"]
    return found


def language() -> str:
    """The page names its language in each request."""
    return request.accept_languages.best_match(LANGUAGES, LANGUAGES[0])


def field(name: str, kind: type[Value], within: object = None) -> Value:
    """A field of the request's object, or of one inside it. A missing one is empty."""
    body = request.get_json() if within is None else within
    value = body.get(name, kind()) if isinstance(body, dict) else None
    if not isinstance(value, kind):
        expected = _KINDS.get(kind, "an object")
        raise CekimError(f"expected a JSON object whose '{name}' is {expected}")
    return value


def strings(name: str) -> list[str]:
    """A field that is a list of strings."""
    values = field(name, list)
    if not all(isinstance(value, str) for value in values):
        raise CekimError(f"expected a JSON object whose '{name}' is a list of strings")
    return values


def text() -> str:
    """The user's text, if it is no longer than the page takes."""
    given = field("text", str)
    if len(given.encode("utf-8", "replace")) > MAX_TEXT_BYTES:
        raise RequestEntityTooLarge
    return given


def words_of_text() -> Counter[str]:
    """How often each word stands in the user's text."""
    return Counter(map(normalize, tokenize(text()).forms))
