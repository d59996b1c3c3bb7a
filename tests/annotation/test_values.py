import pickle
from xml.etree import ElementTree

import pytest

import cekim
from cekim.annotation import gloss, split_notation
from cekim.annotation.tagset import tagset


def reading(word, ending):
    return next(each for each in cekim.analyze(word) if str(each).endswith(ending))


def test_morphemes_and_groups():
    analysis = reading("elmasında", "elma+Noun+A3sg+P3sg+Loc")
    assert [(m.surface, m.lexical) for m in analysis.morphemes] == [
        ("elma", "elma"),
        ("sı", "sH"),
        ("nda", "ndA"),
    ]
    groups = reading("Ankara'dakiler", "A3pl+Pnon+Nom").groups
    assert [(g.surface, g.pos) for g in groups] == [
        ("Ankara'da", "Noun"),
        ("ki", "Adj"),
        ("ler", "Noun"),
    ]


def test_an_analysis_is_an_immutable_value():
    (analysis,) = cekim.analyze("kitabıma")
    with pytest.raises(AttributeError):
        analysis.root = "defter"
    assert {analysis} == {pickle.loads(pickle.dumps(analysis))}


@pytest.mark.parametrize(
    ("notation", "root"), [("++Punc", "+"), ("C+++Noun+Prop", "C++"), ("ev", None)]
)
def test_a_root_may_hold_a_plus(notation, root):
    assert (split_notation(notation) or [None])[0] == root


def test_every_tag_of_the_grammar_is_glossed_and_has_a_true_example(analyzer):
    morphs = analyzer.tables.network.morphs
    assert {tag for m in morphs for tag in m.tags.replace("^DB", "").split("+")[1:]} == set(
        tagset()
    )
    for tag in tagset().values():
        assert any(tag.name in g.tags for a in cekim.analyze(tag.example) for g in a.groups), tag
    assert gloss(reading("evimde", "P1sg+Loc")) == "ev: noun, singular, my, locative (in, at)"


def test_a_token_reaches_its_relatives(nlp):
    (sentence,) = nlp.parse("Komşunun küçük kızı eve koştu.").sentences
    subject = next(token for token in sentence.root.children if token.relation == "nsubj")
    assert [token.text for token in subject.subtree] == ["Komşunun", "küçük", "kızı"]
    assert subject.parent == sentence.root


def test_the_drawing_shows_groups_and_keeps_text_as_text(nlp):
    (sentence,) = nlp.parse([["<script>&\x01", "odadayım"]]).sentences
    drawing = ElementTree.fromstring(sentence._repr_svg_())
    assert {"<script>&\ufffd", "odada", "yım", "root"} <= {element.text for element in drawing}
