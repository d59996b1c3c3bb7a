"""An analysis as words of Universal Dependencies, cut and labelled as UD_Turkish-IMST does."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..annotation import Analysis, UdWord
from ..annotation.analysis import ending_of, stem_of
from ..annotation.notation import BOUNDARY, Tags
from ..text import lower, without_circumflex
from .tables import table


class Lexicalised(NamedTuple):
    """A treebank takes the groups up to this one as a single root, with this lemma."""

    group: int
    lemma: str
    upos: str  # empty to follow the tables


@dataclass
class _Draft:
    start: int
    lemma: str
    upos: str
    xpos: str
    tags: list[str] = field(default_factory=list)


def ud_words(analysis: Analysis, root: Lexicalised | None = None) -> tuple[UdWord, ...]:
    groups = analysis.groups
    first = root.group if root else 0
    drafts: list[_Draft] = []
    for index, group in enumerate(groups[first:], first):
        tags = group.tags
        if not drafts:
            tags = (tags[0], *tags[2:]) if index else tags
            _, upos, lemma = _role((analysis.root,), tags, "", "")
            lemma = root.lemma if root else lemma or _lemma(analysis, upos)
            drafts.append(_Draft(0, lemma, (root and root.upos) or upos, tags[0], list(tags)))
            continue
        last = drafts[-1]
        role, upos, lemma = _role((), tags, groups[index - 1].pos, last.upos)
        if role == "split" and group.start < len(analysis.word):
            drafts.append(_Draft(group.start, lemma, upos, tags[1], list(tags)))
        elif role == "word":
            del drafts[1:]
            drafts[0] = _Draft(0, headword(analysis, index), upos, tags[0], list(tags))
        else:
            last.tags += tags
    ends = [draft.start for draft in drafts[1:]] + [len(analysis.word)]
    return tuple(
        UdWord(analysis.word[d.start : end], d.lemma, d.upos, d.xpos, _features(frozenset(d.tags)))
        for d, end in zip(drafts, ends, strict=True)
    )


def _lemma(analysis: Analysis, upos: str) -> str:
    """UD lemmas have circumflexes only where the text has them, and capitals only in names."""
    root = analysis.root
    if without_circumflex(analysis.word) == analysis.word:
        root = without_circumflex(root)
    return lower(root) if upos == "NOUN" and root.istitle() else root


@lru_cache(1 << 14)
def _role(root: tuple[str, ...], tags: Tags, *before: str) -> tuple[str, str, str]:
    for group, after, role, upos, lemma in table("ud_words.tsv"):
        wanted = tuple(group.split("+"))
        fits = wanted in (tags[: len(wanted)], (*root, *tags)[: len(wanted)])
        if fits and after in ("", *before):
            return role, upos, lemma
    return "word", "X", ""


def headword(analysis: Analysis, group: int) -> str:
    """The word as far as the suffix that begins this group."""
    stem = stem_of(analysis)
    letters, boundaries = stem.root if stem.name else stem.surface, 0
    for morph in ending_of(analysis).morphs:
        boundaries += morph.tags.count(BOUNDARY)
        if boundaries >= group:
            return letters + morph.citation
        letters += morph.surface
    return letters


@lru_cache(1 << 14)
def _features(tags: frozenset[str]) -> str:
    features: dict[str, str] = {}
    for condition, values in table("ud_features.tsv"):
        tests = re.findall(r"(-?)(\w+)", condition)
        if all((tag in tags) != bool(lacks) for lacks, tag in tests):
            features.update(value.partition("=")[::2] for value in values.split())
    return format_features(features)


@lru_cache(1 << 14)
def read_features(column: str) -> Mapping[str, str]:
    return dict(each.partition("=")[::2] for each in column.split("|") if each)


def format_features(features: Mapping[str, str]) -> str:
    """In UD's order; a feature with an empty value is left out."""
    ordered = sorted(features.items(), key=lambda item: item[0].lower())
    return "|".join(f"{name}={value}" for name, value in ordered if value)
