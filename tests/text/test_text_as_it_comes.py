"""Text from PDF files, laws, bibliographies and phones."""

import pytest

import cekim
from cekim.text import split_sentences


def shown(text):
    """Tokens between bars, and sentences between double bars."""
    return "||".join(map("|".join, split_sentences(text).forms()))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Yeni kitap-\r\n  ları aldı.", "Yeni|kitap-\r\n  ları|aldı|."),
        ("Yeni kitap\u00ad\nları aldı.", "Yeni|kitap\u00ad\nları|aldı|."),
        ("Bu de-\nğerlen-\ndirme iyi.", "Bu|de-\nğerlen-\ndirme|iyi|."),
        ("Bu -bence-\nyanlış.", "Bu|-|bence|-|yanlış|."),
        ("Ona 'Sevgili Can'\nde.", "Ona|'|Sevgili|Can|'|de|."),
        ("Bitti.¹ Sonra geldi.[2][3] Gitti.", "Bitti|.|¹||Sonra|geldi|.|[2]|[3]||Gitti|."),
        ("Ev 90 m², arsa 2 km².", "Ev|90|m²|,|arsa|2|km²|."),
        ("Bunu İzmir'de² gördü.", "Bunu|İzmir'de|²|gördü|."),
        ('Bunu "Hürriyet"ten okudu.', 'Bunu|"|Hürriyet"ten|okudu|.'),
        ("Kurul (YSK)'nın kararı", "Kurul|(|YSK)'nın|kararı"),
        ('Ona "gel"sonra git', 'Ona|"|gel|"|sonra|git'),
        ("3.sınıfta 2.tur 4.sü", "3.|sınıfta|2.|tur|4.sü"),
        ("Kanunun 5 inci ve 6 ncı maddesi", "Kanunun|5 inci|ve|6 ncı|maddesi"),
        ("Tam 5 incir yedi.", "Tam|5|incir|yedi|."),
        ("Kur'an-ı Kerim", "Kur'an-ı|Kerim"),
        ("Fiyatı 50 TL. Çok ucuz.", "Fiyatı|50|TL|.||Çok|ucuz|."),
        ("Beş kg. un aldı.", "Beş|kg.|un|aldı|."),
        ("Büyük bir haz. Onu tattı.", "Büyük|bir|haz|.||Onu|tattı|."),
        ("O bir Rus. Adı İvan.", "O|bir|Rus|.||Adı|İvan|."),
        ("Geldin mi? diye sordu.", "Geldin|mi|?|diye|sordu|."),
        ("Ah! ne güzel.", "Ah|!|ne|güzel|."),
        ("geldi..neyse boş ver", "geldi|..||neyse|boş|ver"),
        ("Harika! 😍😍 Yine alırım.", "Harika|!|😍|😍||Yine|alırım|."),
        ("çok güzel :D yine alırım", "çok|güzel|:D||yine|alırım"),
        ("çok güzel 😍 ama pahalı", "çok|güzel|😍|ama|pahalı"),
        ("Bugün ☀️ İzmir'de hava açık.", "Bugün|☀️|İzmir'de|hava|açık|."),
        ("neredesin\nyoldayım\ntamam", "neredesin||yoldayım||tamam"),
    ],
)
def test_tokens_and_sentences(text, expected):
    assert shown(text) == expected


@pytest.mark.parametrize(
    ("token", "analysis"),
    [
        ("kitap-\nları", "kitap+Noun+A3pl+Pnon+Acc"),
        ("kitap\u00ad\nları", "kitap+Noun+A3pl+Pnon+Acc"),
        ("KİTAP-\r\nLARI", "kitap+Noun+A3pl+Pnon+Acc"),
        ("e-\npostayı", "e-posta+Noun+A3sg+Pnon+Acc"),
        ("Ankara'\nya", "Ankara+Noun+Prop+A3sg+Pnon+Dat"),
        ("Ankara'-\nya", "Ankara+Noun+Prop+A3sg+Pnon+Dat"),
        ("An-\nkara’ya", "Ankara+Noun+Prop+A3sg+Pnon+Dat"),
        ("sınıﬂar", "sınıf+Noun+A3pl+Pnon+Nom"),
        ("Hürriyet”ten", "Hürriyet+Noun+Prop+A3sg+Pnon+Abl"),
        ("TBMM)'nin", "TBMM+Noun+Prop+A3sg+Pnon+Gen"),
        ("TL.'ye", "TL+Noun+Prop+A3sg+Pnon+Dat"),
        ("cm.'den", "cm+Noun+A3sg+Pnon+Abl"),
        ("2.si", "2+Num+Ord^DB+Noun+Zero+A3sg+P3sg+Nom"),
        ("2.nci", "2+Num+Ord"),
        ("5 inci", "5+Num+Ord"),
        ("$'dan", "$+Noun+A3sg+Pnon+Abl"),
        ("san'atı", "sanat+Noun+A3sg+Pnon+Acc"),
        ("¹⁴", "¹⁴+Punc"),
    ],
)
def test_a_token_is_read_as_its_word(token, analysis):
    assert analysis in map(str, cekim.analyze(token))


@pytest.mark.parametrize(("token", "root"), [("C++'ta", "C++"), (".NET'te", ".NET")])
def test_a_name_with_symbols_keeps_them(token, root):
    assert {each.root for each in cekim.analyze(token, guess=True)} == {root}


def test_offsets_stay_true():
    text = "Bu ﬁlmi¹ öğren-\n ciler 5 inci gün “Hürriyet”ten 50 TL.'ye al\u00ad\ndı 😍 Güzel."
    tokens = cekim.load().tag(text).tokens
    assert [text[token.start : token.end] for token in tokens] == [token.text for token in tokens]
    assert len(tokens) == 14
