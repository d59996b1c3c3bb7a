"""Corrections of the corpora's labels."""

import pytest

import cekim
from cekim.annotation import Link
from cekim.formats.corpora import GoldSentence, GoldWord
from cekim.teaching.corrections import corrected, recased
from cekim.teaching.sentences import labelled
from cekim.training.tagger import align


def sentence(text):
    words = (GoldWord(*each.partition("=")[::2]) for each in text.split())
    return GoldSentence(tuple(words), "analyses", "mine:1")


def labels(text, place, corpus="trmor"):
    vocabulary = cekim.load().engine.vocabulary
    word = next(corrected([sentence(text)], corpus, vocabulary)).words[place]
    return [word.analysis, *word.alternatives]


@pytest.mark.parametrize(
    ("text", "place", "right"),
    [
        (
            "gelirken=gelir+Noun+A3sg+Pnon+Nom^DB+Verb+Zero^DB+Adverb+While düştü",
            0,
            "gel+Verb+Pos+Aor^DB+Adverb+While",
        ),
        (
            "gelecek=gel+Verb+Pos^DB+Adj+FutPart+Pnon mi=mi+Ques+Pres+A3sg",
            0,
            "gel+Verb+Pos+Fut+A3sg",
        ),
        ("çok=çok+Adverb doğru=doğru+Postp+PCDat", 1, "doğru+Adj"),
        ("eve=ev+Noun+A3sg+Pnon+Dat doğru=doğru+Postp+PCDat koştu", 1, "doğru+Postp+PCDat"),
    ],
)
def test_a_label_is_replaced_only_where_its_context_shows_it_wrong(text, place, right):
    assert labels(text, place) == [right]


def test_a_doubtful_label_gets_an_alternative_in_its_own_corpora_alone():
    text = "genç=genç+Noun+A3sg+Pnon+Nom kedi=kedi+Noun+A3sg+Pnon+Nom"
    assert labels(text, 0) == ["genç+Noun+A3sg+Pnon+Nom", "genç+Adj"]
    assert labels(text, 0, "another") == ["genç+Noun+A3sg+Pnon+Nom"]


def test_a_lower_case_sentence_gets_its_capitals_back():
    given = sentence('"="+Punc işte=işte+Adverb izmir=izmir+Noun+Prop+A3sg+Pnon+Nom limanı')
    assert recased(given).tokens == ['"', "İşte", "İzmir", "limanı"]


@pytest.mark.parametrize(
    ("first", "relation", "head", "tags"),
    [("dün", "tmod", 2, "+Pnon+Acc"), ("sınav", "nn", 1, "+P3sg+Nom")],
)
def test_an_object_is_accusative_unless_the_tree_gives_it_a_possessor(first, relation, head, tags):
    possessed = [each for each in cekim.analyze("sonucu") if "P3sg" in str(each)]
    readings = [cekim.analyze(first), possessed, cekim.analyze("bekledik")]
    links = [Link(head, 0, relation), Link(2, 0, "dobj"), Link(None, None, "root")]
    taught = labelled([first, "sonucu", "bekledik"], [own[:1] for own in readings], links, "taught")
    (mended,) = corrected([taught], "taught", cekim.load().engine.vocabulary)
    assert mended.words[1].analysis == "sonuç+Noun+A3sg" + tags


@pytest.mark.parametrize(
    ("subject", "owners"), [("çocuklar", {"P3pl"}), ("çocuk", {"P3sg"}), ("ben", {"P3sg", "P3pl"})]
)
def test_a_plural_belongs_to_the_subject_if_that_is_a_third_person(subject, owners):
    forms = [subject, "ellerini", "yıkayınca"]
    wanted = ["A1sg" if subject == "ben" else "Pnon+Nom", "A3pl+P3sg+Acc", "When"]
    readings = [
        [each for each in cekim.analyze(form) if tags in str(each) and "Zero" not in str(each)][:1]
        for form, tags in zip(forms, wanted, strict=True)
    ]
    links = [Link(2, 0, "nsubj"), Link(2, 0, "dobj"), Link(None, None, "root")]
    taught = labelled(forms, readings, links, "taught")
    (mended,) = corrected([taught], "taught", cekim.load().engine.vocabulary)
    hands = mended.words[1]
    assert {each.split("+")[-2] for each in (hands.analysis, *hands.alternatives)} == owners


def test_a_made_label_tells_roots_apart_by_their_circumflex():
    snow = [each for each in cekim.analyze("karla") if each.root == "kar" and each.pos == "Noun"]
    made = labelled(["karla"], [snow], [Link(None, None, "root")], "patterns")
    (example,) = align(cekim.load().engine.vocabulary, [made])[0]
    roots = {
        each.root: ok
        for each, ok in zip(example.words[0].candidates, example.allowed[0], strict=True)
        if each.pos == "Noun"
    }
    assert (roots["kar"], roots["kâr"]) == (True, False)
