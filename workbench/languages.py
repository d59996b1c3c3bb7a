"""The page's languages. cekim's messages are English; `glosses/messages.tsv` gives the Turkish."""

import re
from functools import cache
from pathlib import Path

from ..storage.tables import table

LANGUAGES = ("en", "tr")
GLOSSES = Path(__file__).with_name("glosses")

_LONGEST = 2000  # matching takes long on a longer message, and none of cekim's own is


def translated(message: str, language: str) -> str:
    """A message that the table lacks stays English, and so does such a part of one."""
    if language == "en" or len(message) > _LONGEST:
        return message
    bare = message.lstrip()
    for pattern, turkish in _templates():
        if found := pattern.fullmatch(bare):
            parts = (translated(part, language) for part in found.groups())
            return message[: -len(bare)] + turkish.format(*parts)
    return message


@cache
def _templates() -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(re.escape(english).replace(r"\{\}", "(.+?)")), turkish)
        for english, turkish in table(GLOSSES / "messages.tsv")
    ]
