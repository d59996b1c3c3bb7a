"""An analysis as words of Universal Dependencies, cut and labelled as UD_Turkish-IMST does."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from ..annotation import Analysis, UdWord
from ..annotation.analysis import ending_of, group_cuts, stem_of
from ..annotation.notation import BOUNDARY, Tags, tag_groups
from ..storage.tables import table
from ..text import lower, without_circumflex


class Lexicalised(NamedTuple):
    """A treebank takes the groups up to this one as a single root, with this lemma."""

    group: int
    lemma: str
    upos: str  # empty to follow the tables


class _Part(NamedTuple):
    """What the tags settle of a UD word."""

    group: int  # the first of its groups
    lemma: str
    upos: str
    xpos: str
    features: str


def ud_words(analysis: Analysis, root: Lexicalised | None = None) -> tuple[UdWord, ...]:
    word, own, cuts = analysis.word, analysis.root, group_cuts(analysis)
    listed = (own,) if own in _first_fields() else ()
    first, upos = (root.group, root.upos) if root else (0, "")
    host, *rest = _parts(ending_of(analysis).tags, listed, first, upos, cuts.index(len(word)))
    if host.group > first:
        lemma = headword(analysis, host.group)
    else:
        lemma = root.lemma if root else host.lemma or _lemma(own, word, host.upos)
    if not rest:
        return (UdWord(word, lemma, *host[2:]),)
    spans = pairwise([0, *[cuts[part.group] for part in rest], len(word)])
    parts = zip([host._replace(lemma=lemma), *rest], spans, strict=True)
    return tuple(UdWord(word[start:end], *part[1:]) for part, (start, end) in parts)


@lru_cache(1 << 14)
def _parts(
    ending: str, listed: tuple[str, ...], first: int, first_upos: str, spelt: int
) -> list[_Part]:
    """From the group `first` on. No letters are left for the groups from `spelt` on."""
    groups = tag_groups(ending)
    tags = (groups[first][0], *groups[first][2:]) if first else groups[0]
    _, upos, lemma = _role(listed, tags, "", "")
    parts, held = [_Part(first, lemma, first_upos or upos, tags[0], "")], [tags]
    for index, tags in enumerate(groups[first + 1 :], first + 1):
        role, upos, lemma = _role((), tags, groups[index - 1][0], parts[-1].upos)
        if role == "split" and index < spelt:
            parts.append(_Part(index, lemma, upos, tags[1], ""))
            held.append(tags)
        elif role == "word":
            parts, held = [_Part(index, "", upos, tags[0], "")], [tags]
        else:
            held[-1] += tags
    return [
        _Part(*part[:-1], _features(frozenset(tags)))
        for part, tags in zip(parts, held, strict=True)
    ]


def _lemma(root: str, word: str, upos: str) -> str:
    """UD lemmas have circumflexes only where the text has them, and capitals only in names."""
    plain = without_circumflex(root)
    if plain != root and without_circumflex(word) == word:
        root = plain
    return lower(root) if upos == "NOUN" and root.istitle() else root


@cache
def _first_fields() -> frozenset[str]:
    """Among them are the few roots that have rows of their own."""
    return frozenset(
        group.partition("+")[0] for group, *_ in table(Path(__file__).with_name("words.tsv"))
    )


@lru_cache(1 << 14)
def _role(root: tuple[str, ...], tags: Tags, *before: str) -> tuple[str, str, str]:
    for group, after, role, upos, lemma in table(Path(__file__).with_name("words.tsv")):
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
    for condition, values in table(Path(__file__).with_name("features.tsv")):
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
