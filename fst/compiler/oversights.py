"""Mistakes in the morphotactics that would compile, and then silently do nothing or mislead."""

import re
from collections.abc import Iterator
from difflib import get_close_matches

from ...annotation.tagset import tagset
from .morphotactics import Morphotactics


def oversights(morphotactics: Morphotactics) -> list[str]:
    """Each as `file:line: cause`."""
    return [*_unreached_classes(morphotactics), *_undeclared_tags(morphotactics)]


def _unreached_classes(morphotactics: Morphotactics) -> Iterator[str]:
    reached = list(dict.fromkeys(name for row in morphotactics.starts for name in row.following))
    for name in reached:
        following = (each for row in morphotactics.classes.get(name, ()) for each in row.following)
        reached += [each for each in dict.fromkeys(following) if each not in reached]
    for name, line in morphotactics.openings.items():
        if name not in reached:
            hint = "".join(f"; to add to '{x}', write EXTEND {x}" for x in _near(name, reached))
            yield str(line.error(f"nothing reaches the class '{name}'{hint}"))


def _undeclared_tags(morphotactics: Morphotactics) -> Iterator[str]:
    known = [*tagset(), *morphotactics.tags]
    for row in morphotactics.rows():
        for tag in dict.fromkeys(re.findall(r"\+(\w+)", row.suffix.tags)):
            if tag not in known:
                near = "".join(f" (or did you mean '{each}'?)" for each in _near(tag, known))
                cause = f"the tag '{tag}' is not declared; add the line TAG {tag} | its meaning"
                yield str(row.line.error(cause + near))


def _near(name: str, valid: list[str]) -> list[str]:
    return get_close_matches(name, valid, n=1, cutoff=0.7)
