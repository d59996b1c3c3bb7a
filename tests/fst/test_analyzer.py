import random

import pytest

import cekim
from cekim import CekimError
from cekim.annotation import Ending
from cekim.fst import MAX_WORD_LENGTH, Analyzer
from cekim.fst.lookup.phonology import DEAD
from cekim.fst.lookup.roots import Roots
from cekim.fst.lookup.walk import MAX_ANALYSES
from cekim.fst.spelling import written
from cekim.text import capitalize, fold, to_ascii, upper, without_circumflex


def notations(word, **options):
    return list(map(str, cekim.analyze(word, **options)))


def test_reported_words(words_case):
    wanted = set(filter(None, words_case["must_have"].split(",")))
    assert any(
        each.root in words_case["root"].split("|")
        and each.pos in words_case["last_pos"].split("|")
        and wanted <= {tag for group in each.groups for tag in group.tags}
        for each in cekim.analyze(words_case["word"], guess=True)
    )


def test_reported_nonwords(nonwords_case):
    assert notations(nonwords_case["word"]) == []


@pytest.mark.parametrize(
    ("word", "analysis"),
    [
        ("40'tan", "40+Num+Card^DB+Noun+Zero+A3sg+Pnon+Abl"),
        ("2.000'e", "2.000+Num+Card^DB+Noun+Zero+A3sg+Pnon+Dat"),
        ("6'ncı", "6+Num+Ord"),
        ("XIV.", "XIV+Num+Ord"),
        ("%25'i", "25+Num+Percent^DB+Noun+Zero+A3sg+P3sg+Nom"),
        ("14:00'te", "14:00+Noun+Time+A3sg+Pnon+Loc"),
        ("29.10.1923'te", "29.10.1923+Noun+Time+A3sg+Pnon+Loc"),
        ("dörtyüzkırkdörde", "dörtyüzkırkdört+Num+Card^DB+Noun+Zero+A3sg+Pnon+Dat"),
        ("TBMM'ye", "TBMM+Noun+Prop+A3sg+Pnon+Dat"),
        ("Google'ın", "Google+Noun+Prop+A3sg+Pnon+Gen"),
        ("Ankarada", "Ankara+Noun+Prop+A3sg+Pnon+Loc"),
        ("Meclisi'nde", "Meclis+Noun+Prop+A3sg+P3sg+Loc"),
        ("e-postaya", "e-posta+Noun+A3sg+Pnon+Dat"),
        ("#kar'ı", "#kar+Noun+Prop+A3sg+Pnon+Acc"),
        ("kağıdı", "kâğıt+Noun+A3sg+Pnon+Acc"),
    ],
)
def test_both_ways(word, analysis):
    assert analysis in notations(word)
    assert any(analysis in notations(form) for form in cekim.generate(analysis))


@pytest.mark.parametrize(
    "word",
    ["40'den", "6'nci", "TBMM'ya", "evnin", "ankarada", "ağızım", "kayıtı", "yeyip", "", " "],
)
def test_refused(word):
    assert notations(word) == []


def test_guesses_go_through_the_transducer_and_are_marked():
    assert notations("Zortlak'takiler") == []
    assert {(a.root, a.guessed) for a in cekim.analyze("Zortlak'takiler", guess=True)} == {
        ("Zortlak", True)
    }
    assert "zırtapok+Noun+A3sg+P1pl+Abl" in notations("zırtapoğumuzdan", guess=True)[:3]


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("ogrencilerimiz", "öğrencilerimiz"),
        ("geliyom", "geliyorum"),
        ("Yapicam", "Yapacağım"),
        ("istanbulda", "İstanbul'da"),
    ],
)
def test_lenient_mode_gives_the_standard_spelling(typed, standard):
    assert notations(typed) == []
    assert standard in [each.standard for each in cekim.analyze(typed, lenient=True)]


def test_limits():
    assert notations("ev" + "dekiler" * 400) == []
    assert [a.guessed for a in cekim.analyze("a" * (MAX_WORD_LENGTH + 1), guess=True)] == [True]
    assert len(notations("ev" + "lerindeki" * 10)) == MAX_ANALYSES


def test_generation_refuses_what_is_no_analysis():
    assert cekim.generate("zortlak+Noun+A3pl+Pnon+Nom") == []
    assert cekim.generate("zortlak+Noun+A3pl+Pnon+Nom", guess=True) == ["zortlaklar"]
    with pytest.raises(CekimError, match="not an analysis"):
        cekim.generate("kitap")


@pytest.fixture(scope="module")
def sample(analyzer):
    """Words and their analyses, by random walks from random stems."""
    chance, stems, network = random.Random(1), analyzer.tables.stems, analyzer.tables.network
    found = []
    while len(found) < 1500:
        stem = stems.stem(chance.randrange(len(stems.roots)))
        state, path = chance.choice(stem.states), ()
        while state != DEAD and len(path) < 6:
            step, state = chance.choice(network.arcs_from(state))
            path += (step,)
        ending = network.ending(path)
        standard = not ending.spoken and not stem.nonstandard
        if state == DEAD and standard and (not stem.name or chance.random() < 0.1):
            found.append((written(stem, ending), stem.root + ending.tags))
    return found


def test_every_generated_form_analyses_back(sample):
    for word, analysis in sample:
        forms = cekim.generate(analysis)
        assert word in forms
        assert all(analysis in notations(form) for form in forms), analysis


def test_every_analysis_generates_its_word_and_its_pieces_join_up(sample):
    for word, _ in sample:
        found = cekim.analyze(word)
        assert len(set(map(str, found))) == len(found)
        for each in found:
            # A foreign I is also read where it is typed as İ.
            same = str.maketrans("ı", "i", "'") if "I" in each.root else {ord("'"): None}
            forms = [fold(form).translate(same) for form in cekim.generate(each)]
            assert fold(word).translate(same) in forms, each
            assert "".join(m.surface for m in each.morphemes) == word
            assert "".join(word[g.start : g.end] for g in each.groups) == word


@pytest.mark.parametrize("options", [{}, {"guess": True}, {"lenient": True}])
def test_a_batch_equals_its_words_one_by_one_in_any_order(sample, analyzer, options):
    words = [
        variant
        for word, _ in sample[:500]
        for variant in (
            word,
            capitalize(word),
            upper(word),
            word[:-1],
            word.replace("'", ""),
            word.lower(),
        )
    ]
    words += ["XIV", "yüzonbir", "", "ev ", "IRAK", "Iowa", "rüzgâr", "mîde"]
    words += [
        "Ali'nin",
        "ALİ'NİN",
        "Ocak'a",
        "Meclisi'nde",
        "Hâlâ'yı",
        "ev'de",
        "Zort'un",
        "Iowa'da",
    ]
    words += ["ev" * 30, "a\nb", "\ud800", "2'nci", "Evin’i"]
    singly = [analyzer.analyze(word, **options) for word in reversed(words)][::-1]
    batch = Analyzer.load().analyze_many(words, **options)
    assert batch == singly
    assert [[a.morphemes for a in each] for each in batch] == [
        [a.morphemes for a in each] for each in singly
    ]


def test_an_ending_of_several_steps_is_that_of_their_morphs(analyzer, sample):
    names = ["tags", "surface", "suffixes", "derivations", "spoken", "joined", "may_end_lemma"]
    for word, _ in sample:
        for analysis in analyzer.analyze(word, lenient=True):
            chained, whole = analysis.ending, Ending(analysis.ending.morphs)
            assert [getattr(chained, x) for x in names] == [getattr(whole, x) for x in names]


def test_a_word_typed_in_ascii_has_the_readings_of_its_spelling(analyzer, sample):
    words = [word for word, _ in sample if word.isalpha() and word.islower()]
    words = [word for word in words if to_ascii(word) != word == without_circumflex(word)]
    assert len(words) > 500
    for word in words:
        rows = analyzer.lenient.loosely(to_ascii(word), [])
        own = [row for row in rows if row.spelling == word and row.deviations == ("ascii",)]
        assert [row.notation for row in own] == notations(word)


@pytest.mark.parametrize("pattern", ["(?i)TT$", r"(t)\1$"])
def test_a_default_with_flags_or_groups_reaches_guessed_roots(analyzer, pattern):
    shipped = analyzer.tables.roots
    defaults = [("Adj", "stress=1", "^(x)", ""), ("Adj", "front", pattern, "")]
    roots = Roots({**shipped.lines, "DEFAULT": defaults}, shipped.phonology, shipped.entries)
    assert "front" in roots.with_defaults("zarott", "Adj", ())
    assert roots.any_default("Adj").search("zarott")
