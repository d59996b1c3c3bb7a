"""An analysis as words of Universal Dependencies, cut and labelled as UD_Turkish-IMST does."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from ..annotation import Analysis, UdWord
from ..annotation.analysis import ending_of, group_cuts, stem_of
from ..annotation.notation import BOUNDARY, Tags
from ..text import lower, without_circumflex
from .tables import table


class Lexicalised(NamedTuple):
    """A treebank takes the groups up to this one as a single root, with this lemma."""

    group: int
    lemma: str
    upos: str  # empty to follow the tables


@dataclass(slots=True)
class _Draft:
    start: int
    lemma: str
    upos: str
    xpos: str
    tags: list[str] = field(default_factory=list)


def ud_words(analysis: Analysis, root: Lexicalised | None = None) -> tuple[UdWord, ...]:
    word, groups, cuts = analysis.word, ending_of(analysis).groups, group_cuts(analysis)
    first = root.group if root else 0
    listed = (analysis.root,) if analysis.root in _first_fields() else ()
    drafts: list[_Draft] = []
    for index, tags in enumerate(groups[first:], first):
        if not drafts:
            tags = (tags[0], *tags[2:]) if index else tags
            _, upos, lemma = _role(listed, tags, "", "")
            lemma = root.lemma if root else lemma or _lemma(analysis, upos)
            drafts.append(_Draft(0, lemma, (root and root.upos) or upos, tags[0], list(tags)))
            continue
        last = drafts[-1]
        role, upos, lemma = _role((), tags, groups[index - 1][0], last.upos)
        if role == "split" and cuts[index] < len(word):
            drafts.append(_Draft(cuts[index], lemma, upos, tags[1], list(tags)))
        elif role == "word":
            del drafts[1:]
            drafts[0] = _Draft(0, headword(analysis, index), upos, tags[0], list(tags))
        else:
            last.tags += tags
    ends = [draft.start for draft in drafts[1:]] + [len(word)]
    return tuple(
        UdWord(word[d.start : end], d.lemma, d.upos, d.xpos, _features(frozenset(d.tags)))
        for d, end in zip(drafts, ends, strict=True)
    )


def _lemma(analysis: Analysis, upos: str) -> str:
    """UD lemmas have circumflexes only where the text has them, and capitals only in names."""
    root = analysis.root
    if (plain := without_circumflex(root)) != root and without_circumflex(
        analysis.word
    ) == analysis.word:
        root = plain
    return lower(root) if upos == "NOUN" and root.istitle() else root


@cache
def _first_fields() -> frozenset[str]:
    """Among them are the few roots that have rows of their own."""
    return frozenset(group.partition("+")[0] for group, *_ in table("ud_words.tsv"))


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


@cache
def _feature_rows() -> list[tuple[set[str], set[str], Mapping[str, str]]]:
    """The tags that a row needs, those that it rules out, and its features."""
    rows = []
    for condition, values in table("ud_features.tsv"):
        tests = re.findall(r"(-?)(\w+)", condition)
        needed, barred = ({tag for sign, tag in tests if sign == own} for own in ("", "-"))
        rows.append((needed, barred, read_features("|".join(values.split()))))
    return rows


@lru_cache(1 << 14)
def _features(tags: frozenset[str]) -> str:
    features: dict[str, str] = {}
    for needed, barred, values in _feature_rows():
        if needed <= tags and barred.isdisjoint(tags):
            features.update(values)
    return format_features(features)


@lru_cache(1 << 14)
def read_features(column: str) -> Mapping[str, str]:
    return dict(each.partition("=")[::2] for each in column.split("|") if each)


def format_features(features: Mapping[str, str]) -> str:
    """In UD's order; a feature with an empty value is left out."""
    ordered = sorted(features.items(), key=lambda item: item[0].lower())
    return "|".join(f"{name}={value}" for name, value in ordered if value)
