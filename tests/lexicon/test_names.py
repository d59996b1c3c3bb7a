"""Headings, parts of speech and verbs, as people write them."""

import pytest

from cekim import CekimWarning, Entry
from cekim.lexicon import format_entries, read_entries

SOFT = Entry("zortlak", "Noun", ("voicing",))


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "roots.csv").write_text(text, "utf-8")
        return read_entries(tmp_path / "roots.csv")

    return read


@pytest.mark.parametrize(
    "text",
    [
        "root;pos;özellikler\nzortlak;Noun;voicing",
        "kök;tür;özellikler\nzortlak;isim;voicing",
        "KÖK;SÖZCÜK TÜRÜ;ÖZELLİKLER\nzortlak;AD;YUMUŞAMA",
        "kok,tur,ozellikler\nkök,tür,özellikler\nzortlak,Isim,voicing",
        "root;pos;properties;tür;kaynak;not;notes\nzortlak;Noun;voicing;argo",
    ],
)
def test_turkish_names_read_as_the_english_ones(read, text):
    assert read(text) == [SOFT]


@pytest.mark.parametrize("cited", ["zortla", "zortlamak", "zortla-", "zortla-mak"])
def test_a_verb_is_its_stem_however_it_is_cited(read, cited):
    assert read(f"root;pos\n{cited};Verb\nzırmak;Noun") == [
        Entry("zortla", "Verb"),
        Entry("zırmak", "Noun"),
    ]


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        ("porperties", "properties"),
        ("property", "properties"),
        ("özelikler", "özellikler"),
        ("pronounciation", "pronunciation"),
        ("okunus.", "okunuş"),
    ],
)
def test_a_misspelt_column_gets_a_warning(read, heading, meant):
    with pytest.warns(CekimWarning, match=f":1: the column '{heading}' is ignored.*'{meant}'"):
        assert read(f"root;pos;{heading}\nzortlak;Noun;voicing") == [Entry("zortlak", "Noun")]


def test_a_verb_with_a_capital_gets_a_warning(read):
    with pytest.warns(CekimWarning, match=":3: the verb 'Zırpla' has a capital"):
        read("root\tpos\nZortlak\tNoun\nZırpla\tVerb")


def test_a_root_with_a_control_character_gets_a_warning(read):
    with pytest.warns(CekimWarning, match=":2: the root .* has a control character"):
        read("root\tpos\nzortlak\x00\tNoun")


def test_the_standard_column_is_written_only_where_it_is_used(read):
    wrong = Entry("zortlag", "Noun", standard="zortlak")
    assert read(format_entries([SOFT, wrong])) == [wrong, SOFT]
    assert "standard" not in format_entries([SOFT])
