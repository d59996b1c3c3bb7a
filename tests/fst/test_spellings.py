"""Misspelt roots, forms that are both in use, and the spelling of names."""

import pytest

import cekim
from cekim import Entry


@pytest.fixture(scope="module")
def nlp():
    return cekim.load(
        [
            Entry("zırtapok", "Noun", ("voicing",)),
            Entry("zırtabok", "Noun", standard="zırtapok"),
            Entry("azşey", "Noun", standard="az şey"),
            Entry("zomuz", "Noun", ("variant",)),
            Entry("zomuz", "Noun", ("drop",)),
            Entry("Zinop", "Noun", ("voicing",)),
            Entry("zemal", "Noun", ("front",)),
        ]
    )


@pytest.mark.parametrize("options", [{"guess": True}, {"lenient": True}])
@pytest.mark.parametrize(
    ("word", "root", "lemma", "standard"),
    [
        ("zırtaboku", "zırtapok", "zırtapok", "zırtapoğu"),
        ("Zırtabokçular", "zırtapok", "zırtapokçu", "Zırtapokçular"),
        ("azşeyden", "az şey", "az şey", "az şeyden"),
    ],
)
def test_a_misspelling_is_read_only_when_asked_for(nlp, options, word, root, lemma, standard):
    assert nlp.analyze(word) == []
    found = nlp.analyze(word, **options)[0]
    assert (found.root, found.lemma, found.standard) == (root, lemma, standard)
    assert not found.guessed
    assert "".join(piece.surface for piece in found.morphemes) == word


def test_the_tagger_reads_a_misspelling(nlp):
    assert nlp.tag("Kedi zırtaboku gördü.").tokens[1].lemma == "zırtapok"


def test_a_misspelling_is_never_generated(nlp):
    assert nlp.generate("zırtapok+Noun+A3sg+Pnon+Acc") == ["zırtapoğu"]
    assert nlp.generate("zırtabok+Noun+A3sg+Pnon+Acc") == []
    assert nlp.generate("az şey+Noun+A3sg+Pnon+Abl") == ["az şeyden"]


def test_the_usual_form_comes_first(nlp):
    assert nlp.generate("zomuz+Noun+A3sg+P3sg+Nom") == ["zomzu", "zomuzu"]
    assert nlp.generate("oku+Verb^DB+Verb+Pass+Pos+Past+A3sg") == ["okundu", "okunuldu"]


def test_a_name_keeps_its_spelling_and_its_harmony(nlp):
    assert nlp.generate("Zinop+Noun+Prop+A3sg+Pnon+Acc") == ["Zinop'u"]
    assert nlp.generate("Zemal+Noun+Prop+A3sg+Pnon+Dat") == ["Zemal'e"]
    assert nlp.analyze("Zemal'a") == []


@pytest.mark.parametrize("word", ["onbir", "yüzbir", "ikiyüz", "yüzyirmibin", "binbeşyüzü"])
def test_a_number_in_one_word(word):
    assert any(each.groups[0].pos == "Num" for each in cekim.analyze(word))


@pytest.mark.parametrize("word", ["birbirler", "onon", "yirmiotuz", "biryüz"])
def test_number_words_that_make_no_number(word):
    assert not any(each.groups[0].pos == "Num" for each in cekim.analyze(word))
