import sys
from array import array
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cekim import CekimWarning
from cekim.text import (
    MAX_SENTENCE_TOKENS,
    Tokens,
    capitalize,
    lower,
    split_lines,
    split_sentences,
    tokenize,
    upper,
)
from cekim.text.joining import words_with_stops
from cekim.text.letters import may_be_misread
from cekim.text.patterns import pieces
from cekim.text.scanning import add_plain
from cekim.text.wordlists import wordlist


def sentences(text):
    return split_sentences(text).forms()


def test_reported_cases(sentences_case):
    found = sentences(sentences_case["text"].replace("\\n", "\n"))
    assert len(found) == int(sentences_case["expected_sentence_count"])
    tokens = {token.replace("\n", "\\n") for sentence in found for token in sentence}
    assert set(sentences_case["tokens_that_must_stay_whole"].split()) <= tokens


def test_turkish_casing():
    assert lower("IŞIK İÇİN") == "ışık için"
    assert upper("ılık içi") == "ILIK İÇİ"


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("(Ltd.'nin) payı %5'ti.", "( Ltd.'nin ) payı %5'ti ."),
        ("e-posta, F-16'lar...", "e-posta , F-16'lar ..."),
        ("Böl. 3: hamuru ikiye böl.", "Böl. 3 : hamuru ikiye böl ."),
        ("II. Murat geldi.Gitti.", "II. Murat geldi . Gitti ."),
    ],
)
def test_tokens(text, tokens):
    assert tokenize(text).forms == tokens.split()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_headline_is_a_sentence_and_a_wrapped_paragraph_stays_whole(line_end):
    lines = [
        "Kar yolları kapattı",
        "Dün akşam başlayan yoğun kar yağışı yüzünden dağ köylerine ve",
        "Bolu yönüne giden yollar sabaha kadar ulaşıma kapalı kaldı.",
    ]
    assert [len(each) for each in sentences(line_end.join(lines))] == [3, 20]


def test_an_overlong_sentence_is_cut_after_a_comma_and_loses_nothing():
    text = "kedi " * 200 + ", " + "köpek " * 200
    with pytest.warns(CekimWarning, match=str(MAX_SENTENCE_TOKENS)):
        first, second = sentences(text)
    assert (first[-1], len(first), len(second)) == (",", 201, 200)


@pytest.mark.parametrize("hidden", ["\ufeff", "\u200b", "\u00ad"])
def test_a_full_stop_after_nothing_but_an_invisible_character(hidden):
    assert sentences(f"{hidden}. Geldi\n\n{hidden}.") == [["."], ["Geldi"], ["."]]


def test_the_kernel_gives_the_pieces_of_the_full_pattern():
    parts = ["ev", "D", "7", "www", "Ali'nin", "e-posta", "2,5", "\u200b", *"’'‘«»\"“”().,;:!?…-/"]
    for run in ("".join(each) for size in (1, 2, 3) for each in product(parts, repeat=size)):
        for text in (run, f"({run})."):
            tokens = Tokens(text)
            tokens.cut(0, len(text), pieces)
            assert tokens.forms == pieces(text)


def test_no_listed_abbreviation_is_taken_for_a_plain_word():
    for word in filter(str.isalpha, wordlist("abbreviations") | wordlist("final abbreviations")):
        for form in (word, capitalize(word)) if word not in wordlist("also words") else ():
            assert tokenize(f"ve {form}. gibi").forms == ["ve", f"{form}.", "gibi"]


def test_a_given_token_must_be_in_the_text():
    with pytest.raises(ValueError, match="not in the text"):
        Tokens("ev").find(["ev", "ev"])


def test_paragraphs_have_no_bearing_on_each_other():
    texts = ["", "Geldi (", "! Git", "Sıra 3.", "kez geldi.", '" Evet', "Başlık\nYazı", "A.", "ki-"]
    for first, second in product(texts, repeat=2):
        assert sentences(f"{first}\n\n{second}") == sentences(first) + sentences(second)


def test_each_line_is_tokenized_by_itself():
    assert split_lines("Sıra 3.\r\n\nkez 3. kez. Bitti").forms() == [
        ["Sıra", "3", "."],
        ["kez", "3.", "kez", ".", "Bitti"],
    ]


@pytest.mark.parametrize("odd", ["", "\u200b ev", "\0", "\ud800", "😀", "\u3001"])
def test_the_offsets_in_a_long_text_with_every_kind_of_space(odd):
    spaces = [x for x in map(chr, range(sys.maxunicode + 1)) if x.isspace()]
    text = "".join(f"{odd}ev, evler Ltd.'nin{space}" for space in spaces * 3)
    tokens = tokenize(text)
    forms, starts, ends = tokens.forms, tokens.starts, tokens.ends
    assert [text[start:end] for start, end in zip(starts, ends, strict=True)] == forms
    assert all(end <= start for end, start in zip(ends, starts[1:], strict=False))
    assert "".join(forms) == "".join(text.replace("\u200b", "").split())


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("Akşama dönerim. dedi kapıdan çıkarken.", 1),
        ("Akşama dönerim. Dedi ki bekleme.", 2),
        ("satıcıyı aradım. dedi ki yarın yollarız", 2),
    ],
)
def test_a_reported_statement_keeps_its_verb(text, count):
    assert len(sentences(text)) == count


PARTS = ["Ev", "kedi", "Dr", "5", "inci", "Ali'nin", "kg", "e-posta", "Ã", ":)", "☀", "²"]


@given(st.lists(st.sampled_from([*PARTS, *" .,!?:\"'()-", " ", " ", "\n", "\xa0", "\u2028"])))
def test_the_short_way_cuts_as_the_long_one_with_hypothesis(parts):
    text, forms, ends = "".join(parts), [], array("q")
    start = add_plain(text, words_with_stops(), forms, ends)
    split = split_sentences(text)
    if start >= 0:
        assert ([start], [forms], ends) == (split.starts(), split.forms(), split.tokens.ends)
        assert not may_be_misread(text)
    else:
        assert not forms and not ends


def test_a_plain_sentence_takes_the_short_way():
    assert add_plain(" Ali'nin kedisi, 5 gündür yok.", frozenset(), [], array("q")) == 1
