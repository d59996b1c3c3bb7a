"""Sentences with other names of the same types, so that each name is met in many places."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from random import Random

from ...tasks.entities import Mention
from ...text import tokenize
from ...training.entities import Example
from .sentences import listed_names

_TYPES = ("PERSON", "ORG", "GPE", "LOC", "FAC", "EVENT", "PRODUCT", "WORK_OF_ART")
_CASES = {
    "Gen": "n?[ıiuü]n",
    "Dat": "[yn]?[ae]",
    "Acc": "[yn]?[ıiuü]",
    "Loc": "n?[dt][ae]",
    "Abl": "n?[dt][ae]n",
    "Ins": "y?l[ae]",
}
_SWAPPED, _LISTED = 0.75, 0.3  # the share of names that change, and of new ones from our lists

Names = Mapping[str, Sequence[Sequence[str]]]


def swapped(
    examples: Sequence[Example], inflect: Callable[[str, str], str], chance: Random
) -> Iterator[Example]:
    """A copy of each sentence that has a name. The new name takes the case of the old."""
    met, inflect = _bare_names(examples), cache(inflect)
    listed: dict[str, list[Sequence[str]]] = {label: [] for label in _TYPES}
    for _, label, _, names in listed_names():
        listed.get(label, []).extend(tokenize(name).forms for name in names)
    for example in examples:
        forms: list[str] = []
        mentions, done = [], 0
        for first, end, label in example.mentions:
            forms += example.forms[done:first]
            name, done = example.forms[first:end], end
            case = _case_of(name) if label in _TYPES else None
            if case and chance.random() < _SWAPPED:
                *before, last = chance.choice((listed if chance.random() < _LISTED else met)[label])
                name = [*before, last if case == "Nom" else _inflected(last, case, inflect)]
            mentions.append(Mention(len(forms), len(forms) + len(name), label))
            forms += name
        forms += example.forms[done:]
        if forms != list(example.forms):
            yield Example(forms, mentions)


def _inflected(word: str, case: str, inflect: Callable[[str, str], str]) -> str:
    return inflect(word, case) if word.isalpha() else word


def _case_of(name: Sequence[str]) -> str | None:
    """None if the suffix is no plain case, or if these words may be no name."""
    if not all(word[0].isupper() for word in (name[0], name[-1])):
        return None
    _, apostrophe, suffix = name[-1].replace("’", "'").partition("'")
    if not apostrophe:
        return "Nom"
    return next((case for case, shape in _CASES.items() if re.fullmatch(shape, suffix)), None)


def _bare_names(examples: Iterable[Example]) -> Names:
    """Each distinct one once, so that rare names come up as often as common ones."""
    found: dict[str, dict[tuple[str, ...], None]] = {label: {} for label in _TYPES}
    for forms, mentions in examples:
        for first, end, label in mentions:
            if label in found and _case_of(name := forms[first:end]):
                found[label][*name[:-1], re.split("['’]", name[-1])[0]] = None
    return {label: list(names) for label, names in found.items()}
