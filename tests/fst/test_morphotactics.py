import pytest

import cekim


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("kararı", "kar+Verb"),
        ("olduğu", "PastPart+A3sg+Pnon+Acc"),
        ("yavaşça", "Equ"),
        ("gelmektedir", "Inf1"),
        ("bizim", "A1pl+Pnon+Nom"),
        ("arkadaşımız", "P1sg"),
        ("güzelsin", "JustLike"),
        ("İngiliz", "Family"),
    ],
)
def test_a_common_word_lacks_a_reading_that_nobody_means(word, reading):
    found = [str(each) for each in cekim.analyze(word)]
    assert found
    assert [each for each in found if reading in each] == []


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("benim", "ben+Pron+Pers+A1sg+Pnon+Nom^DB+Verb+Zero+Pres+A1sg"),
        ("biziz", "biz+Pron+Pers+A1pl+Pnon+Nom^DB+Verb+Zero+Pres+A1pl"),
        ("arkadaşımsın", "arkadaş+Noun+A3sg+P1sg+Nom^DB+Verb+Zero+Pres+A2sg"),
        ("evimdeyiz", "ev+Noun+A3sg+P1sg+Loc^DB+Verb+Zero+Pres+A1pl"),
        ("öğrencileriz", "öğrenci+Noun+A3pl+Pnon+Nom^DB+Verb+Zero+Pres+A1pl"),
        ("geldikten", "gel+Verb+Pos^DB+Noun+PastPart+A3sg+Pnon+Abl"),
        ("olmazları", "ol+Verb+Neg^DB+Adj+AorPart^DB+Noun+Zero+A3pl+Pnon+Acc"),
        ("evdekisi", "ev+Noun+A3sg+Pnon+Loc^DB+Adj+Rel^DB+Noun+Zero+A3sg+P3sg+Nom"),
        ("çocukçaydı", "çocuk+Noun+A3sg+Pnon+Equ^DB+Verb+Zero+Past+A3sg"),
    ],
)
def test_the_neighbouring_readings_remain(word, reading):
    assert reading in map(str, cekim.analyze(word))


@pytest.mark.parametrize(
    ("analysis", "forms"),
    [
        ("oku+Verb^DB+Verb+Pass+Pos+Past+A3sg", ["okundu", "okunuldu"]),
        ("gel+Verb+Pos+Imp+A2sg", ["gel", "gelsene"]),
        ("gel+Verb+Pos+Narr+A3pl+Cop", ["gelmişlerdir", "gelmiştirler"]),
        ("ben+Pron+Pers+A1sg+Pnon+Ins", ["benimle", "benle"]),
        ("biz+Pron+Pers+A1pl+Pnon+Dat", ["bize", "bizlere"]),
        ("nere+Pron+Ques+A3sg+Pnon+Loc", ["nerede", "nerde"]),
        ("biri+Pron+Quant+A3sg+P3sg+Nom", ["biri", "birisi"]),
    ],
)
def test_the_usual_form_is_generated_first(analysis, forms):
    assert cekim.generate(analysis) == forms
