"""The shipped roots against real Turkish."""

import pytest

import cekim
from cekim.fst.lookup.tables import SHIPPED_GRAMMAR, root_entries
from cekim.lexicon import SHIPPED_ROOTS, read_entries
from cekim.workbench.audit_headwords import headword_faults


def roots_of(word, **options):
    return {each.root for each in cekim.analyze(word, **options)}


def test_a_word_of_the_lexicon(lexicon_words_case):
    wanted = set(filter(None, lexicon_words_case["must_have"].split(",")))
    assert any(
        each.root in lexicon_words_case["root"].split("|")
        and each.pos in lexicon_words_case["last_pos"].split("|")
        and wanted <= {tag for group in each.groups for tag in group.tags}
        for each in cekim.analyze(lexicon_words_case["word"])
    )


def test_a_nonword_of_the_lexicon(lexicon_nonwords_case):
    assert cekim.analyze(lexicon_nonwords_case["word"]) == []


def test_every_root_analyses_and_generates_its_headword(analyzer):
    assert list(headword_faults(analyzer, root_entries(SHIPPED_GRAMMAR))) == []


def test_a_misspelling_is_no_standard_root_and_its_standard_is_a_word(analyzer):
    entries = root_entries(SHIPPED_GRAMMAR)
    standard = {(each.root, each.pos) for each in entries if not each.standard}
    for entry in read_entries(SHIPPED_ROOTS / "nonstandard.tsv"):
        assert (entry.root, entry.pos) not in standard
        assert all(analyzer.analyze(word) for word in entry.standard.split()), entry


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("şöförü", "şoförü"),
        ("herşeyi", "her şeyi"),
        ("farkediyor", "fark ediyor"),
        ("mahçubum", "mahcubum"),
        ("prefesör", "profesör"),
        ("dakkaya", "dakikaya"),
        ("luks", "lüks"),
        ("cope", "çöpe"),
    ],
)
def test_only_lenient_analysis_reads_a_misspelling(typed, standard):
    assert cekim.analyze(typed) == []
    assert standard in {each.standard for each in cekim.analyze(typed, lenient=True)}


@pytest.mark.parametrize(
    ("analysis", "forms"),
    [
        ("omuz+Noun+A3sg+P3sg+Nom", ["omzu", "omuzu"]),
        ("cami+Noun+A3sg+P3sg+Nom", ["camisi", "camii"]),
        ("rahat+Adj^DB+Verb+Zero+Pres+A1sg", ["rahatım"]),
        ("Kemal+Noun+Prop+A3sg+Pnon+Dat", ["Kemal'e"]),
        ("Cambridge+Noun+Prop+A3sg+Pnon+Dat", ["Cambridge'e"]),
        ("dereotu+Noun+A3pl+P3sg+Nom", ["dereotları"]),
    ],
)
def test_the_usual_form_is_generated_first(analysis, forms):
    assert cekim.generate(analysis) == forms


@pytest.mark.parametrize("word", ["From", "Iyi", "ILK", "Istanbul", "Hurrem", "Beautiful"])
def test_foreign_words_and_ascii_spellings_are_not_names(word):
    assert word not in roots_of(word)


@pytest.mark.parametrize(
    ("word", "root"),
    [
        ("evinde", "ev"),
        ("yıllar", "yıl"),
        ("silahı", "silah"),
        ("kârı", "kâr"),
        ("hükûmete", "hükümet"),
    ],
)
def test_a_common_word_has_one_root(word, root):
    assert roots_of(word) == {root}


@pytest.mark.parametrize(
    ("word", "lemma"), [("hükûmetsiz", "hükümetsiz"), ("kağıtsız", "kâğıtsız")]
)
def test_a_derived_lemma_is_spelt_as_its_root_is(word, lemma):
    assert {analysis.lemma for analysis in cekim.analyze(word)} == {lemma}


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("hemoptizisi", "hemoptizi"),
        ("peritonealdi", "peritoneal"),
        ("hipodenstir", "hipodens"),
        ("apostilini", "apostil"),
        ("rücuen", "rücuen"),
        ("firmware'i", "firmware"),
        ("backendde", "backend"),
        ("layerın", "layer"),
        ("controllera", "controller"),
        ("componenti", "component"),
        ("iPad'e", "iPad"),
        ("özendiriyor", "özendir"),
        ("yırtılmış", "yırtıl"),
        ("pıhtılaşmada", "pıhtılaşma"),
    ],
)
def test_a_word_of_edited_text_has_its_headword(word, lemma):
    assert lemma in {each.lemma for each in cekim.analyze(word)}


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("biliolar", "biliyorlar"),
        ("görüonuz", "görüyorsunuz"),
        ("istiosan", "istiyorsan"),
        ("napıonuz", "ne yapıyorsunuz"),
        ("koşiim", "koşayım"),
        ("olmıyan", "olmayan"),
        ("seninlen", "seninle"),
        ("ablacım", "ablacığım"),
        ("diilsin", "değilsin"),
        ("sıfatiyle", "sıfatıyla"),
    ],
)
def test_a_spoken_form_has_its_standard(typed, standard):
    assert standard in {each.standard for each in cekim.analyze(typed, lenient=True)}


@pytest.mark.parametrize("lenient", [None, False, True])
@pytest.mark.parametrize(
    ("word", "rare", "offered"),
    [
        ("dileriz", "dil", False),
        ("dilmek", "dil", True),
        ("içimden", "içim", False),
        ("içimi", "içim", True),
    ],
)
def test_the_tagger_is_offered_a_rare_root_only_without_a_rival(nlp, word, rare, offered, lenient):
    ((found,),) = nlp.engine.vocabulary.words([[word]], lenient)
    assert rare in roots_of(word)
    assert (rare in {each.root for each in found.candidates}) == offered
