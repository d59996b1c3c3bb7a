"""Text as people type it."""

import csv
import json
from pathlib import Path

import pytest

import cekim
from cekim.taggers.protocol import Example
from cekim.taggers.styles import Style
from cekim.training.noise import typed_examples

TESTS = Path(__file__).parents[1]
_LINES = (TESTS / "cases/lemmas-informal.tsv").read_text("utf-8").splitlines()
CASES = list(csv.DictReader(_LINES, delimiter="\t"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["token"])
def test_informal_lemmas(nlp, case):
    token = next(each for each in nlp.tag(case["text"]).tokens if each.text == case["token"])
    assert token.lemma in case["lemma"].split("|")
    assert token.pos in case["pos"].split("|")


@pytest.mark.parametrize(
    ("typed", "standard", "deviations"),
    [
        ("Bakanligi'na", "Bakanlığı'na", ("ascii",)),
        ("3'uncu", "3'üncü", ("ascii",)),
        ("Zorgaba'nin", "Zorgaba'nın", ("ascii",)),
        ("GIRDI", "GİRDİ", ("dot",)),
        ("napıyosun", "ne yapıyorsun", ("spoken",)),
        ("TŞK", "TEŞEKKÜR", ("short",)),
        ("coook", "çok", ("ascii", "stretched")),
        ("alirmiyim", "alır mıyım", ("ascii", "joined")),
        ("saatmi", "saat mi", ("joined",)),
        ("olarakta", "olarak da", ("joined",)),
        ("kulanıyorum", "kullanıyorum", ("misspelling",)),
        ("trabzonda", "Trabzon'da", ("name",)),
    ],
)
def test_a_lenient_reading_says_how_it_deviates(typed, standard, deviations):
    readings = cekim.analyze(typed, lenient=True)
    assert (standard, deviations) in [(each.standard, each.deviations) for each in readings]
    for each in readings:
        assert "".join(morpheme.surface for morpheme in each.morphemes) == typed


def test_a_particle_must_be_in_harmony():
    assert cekim.analyze("geliyormisin", lenient=True) == []


@pytest.mark.parametrize(("word", "root"), [("zorpyde", "zorpy"), ("zorplikeları", "zorplike")])
def test_an_unknown_loan_takes_any_harmony(word, root):
    assert cekim.analyze(word, guess=True)[0].root == root


@pytest.mark.parametrize(
    ("sentence", "style"),
    [
        ("Hasta oldu .", Style.EDITED),
        ("Dün akşam Cus Sogan ile görüştük .", Style.EDITED),
        ("Yarın gelicem .", Style.CASUAL),
        ("Bugün öğle güneşi çok yakıcı ve sicak görünüyor .", Style.CASUAL),
        ("yarın geleceğim", Style.LOWER),
        ("aksam sinemaya gidelim", Style.PLAIN),
        ("Yarin geliyo musun ?", Style.PLAIN),
        ("Aksam depoda duruyor .", Style.EDITED),
        ("ÖĞRENCILER GELDI", Style.DOTLESS),
        ("Hava çok guzel .", Style.MIXED),
        ("Hava cok guzel .", Style.ASCII),
        ("hava cok guzel", Style.ASCII_LOWER),
    ],
)
def test_a_sentence_shows_how_it_was_typed(nlp, sentence, style):
    (words,) = nlp.engine.vocabulary.words([sentence.split()])
    assert {word.style for word in words} == {style}


def test_each_sentence_decides_for_itself_unless_the_caller_does(nlp):
    def offers_death(lenient):
        sentences = [["Hasta", "oldu"], ["Hasta", "dun", "gece", "gercekten", "oldu"]]
        passage = nlp.engine.vocabulary.words(sentences, lenient)
        return [any(each.root == "öl" for each in words[-1].candidates) for words in passage]

    assert offers_death(None) == [False, True]
    assert offers_death(True) == [True, True]
    assert offers_death(False) == [False, False]


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        (
            "  Kargo icin\ttesekkurler!\r\n\r\nIyi  günler 😊",
            "  Kargo için\tteşekkürler!\r\n\r\nİyi  günler 😊",
        ),
        ("YARIN GELICEM", "YARIN GELECEĞİM"),
        ("Istanbul’a tasindik.", "İstanbul’a taşındık."),
        ("yarın istanbula gidiyorum", "yarın istanbul'a gidiyorum"),
        ("Ivan, Inter maçını izledi.", "Ivan, Inter maçını izledi."),
        ("", ""),
    ],
)
def test_normalize_changes_only_the_spelling(nlp, typed, standard):
    assert nlp.normalize(typed) == standard


def test_the_parser_sees_the_standard_spelling(nlp):
    typed, clean = (
        nlp.parse(text).tokens
        for text in ("Ogretmen gelecegini soyledi.", "Öğretmen geleceğini söyledi.")
    )
    assert [(t.head, t.relation) for t in typed] == [(t.head, t.relation) for t in clean]


def test_a_tagger_that_never_learnt_the_costs_leaves_standard_words_alone():
    old = cekim.load(tagger=TESTS / "storage/format1/tagger.npz")
    assert old.normalize("Hasta oldu, gormedim.") == "Hasta oldu, görmedim."
    assert not any(
        each.deviations for each in old.tag("Hasta oldu, gormedim.").tokens[1].candidates
    )


@pytest.mark.parametrize(
    ("format", "mark"),
    [
        ("table", "(for değil)"),
        (
            "jsonl",
            json.dumps({"standard": "değil", "deviations": ["ascii"]}, ensure_ascii=False)[1:-1],
        ),
        ("conllu", "CorrectForm=değil"),
        ("ig", "CorrectForm=değil"),
        ("svg", "(değil)"),
    ],
)
def test_every_format_marks_a_lenient_reading(run, format, mark):
    command = ("parse", "--format", format, "--text", "Bu iyi degil.")
    assert mark in run(*command).stdout
    assert mark not in run(*command, "--strict").stdout


def test_the_normalize_command_keeps_the_lines(run, tmp_path):
    (tmp_path / "in.txt").write_text("bu iyi degil\n\nSabah gelicem.\n", "utf-8")
    assert run("normalize", tmp_path / "in.txt").stdout == "bu iyi değil\n\nSabah geleceğim.\n"


def test_a_typed_twin_keeps_its_labels(nlp):
    vocabulary = nlp.engine.vocabulary
    (words,) = vocabulary.words([["Yaşlı", "köpeği", "öldü", "mü", "diye", "soracağım"]])
    labels = ["yaş", "köpek", "öl", "mü", "diye", "sor"]
    allowed = [[a.root in labels for a in word.candidates] for word in words]
    twins = list(typed_examples([Example(words, allowed, "own")] * 200, vocabulary))
    typed = {word.text for twin in twins for word in twin.words}
    assert {"oldu", "öldümü", "sorucam", "KÖPEĞI", "yaşlı"} <= typed
    for twin in twins:
        for word, flags in zip(twin.words, twin.allowed, strict=True):
            if word.text in ("oldu", "öldümü") and word.style >= Style.MIXED:
                assert {a.root for a, flag in zip(word.candidates, flags, strict=True) if flag} == {
                    "öl"
                }


@pytest.mark.parametrize(
    ("typed", "standard"),
    [("Turk-Yunan", "Türk-Yunan"), ("saga-sola", "sağa-sola"), ("ic-dis", "iç-dış")],
)
def test_both_sides_of_a_hyphen_get_their_letters(typed, standard):
    assert standard in {each.standard for each in cekim.analyze(typed, lenient=True)}
