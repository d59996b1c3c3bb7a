"""The table of what a tree over groups may not contain."""

import pytest

import cekim
from cekim.annotation import Link
from cekim.parsers.constraints import contradictions

ALI, CAT = ("Ali", "Prop+A3sg+Pnon+Nom"), ("kedi", "Pnon+Nom")
SAW, SEEING = ("gördü", "Past+A3sg"), ("görenler", "PresPart^DB+Noun+Zero+A3pl+Pnon+Nom")


def broken(words, links):
    analyses = [
        next(each for each in cekim.analyze(word) if str(each).endswith(tags))
        for word, tags in words
    ]
    tree = [*(Link(len(links), *link) for link in links), Link(None, None, "root")]
    return [word for word, _ in contradictions(analyses, tree)]


@pytest.mark.parametrize(
    ("words", "links", "expected"),
    [
        ([ALI, CAT, SAW], [(0, "nsubj"), (0, "dobj")], []),
        ([ALI, CAT, SAW], [(0, "nsubj"), (0, "csubj")], [1]),
        ([ALI, CAT, SAW], [(0, "dobj"), (0, "dobj")], [1]),
        ([ALI, CAT, SEEING], [(2, "nsubj"), (0, "nsubj")], []),
        ([("kediyi", "Acc"), SAW], [(0, "nsubj")], [0]),
        ([("kediye", "Dat"), SAW], [(0, "dobj")], []),
        ([("kedinin", "Pnon+Gen"), SAW], [(0, "nsubj")], [0]),
        ([("kedinin", "Pnon+Gen"), ("sütü", "Pnon+Acc")], [(0, "poss")], [0]),
        ([("kedinin", "Pnon+Gen"), ("sütü", "P3sg+Nom")], [(0, "poss")], []),
        ([("bizim", "A1pl+Pnon+Gen"), CAT], [(0, "poss")], []),
        ([("kedinin", "Pnon+Gen"), SEEING], [(0, "nsubj")], []),
    ],
)
def test_contradictions(words, links, expected):
    assert broken(words, links) == expected
