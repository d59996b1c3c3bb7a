"""The sentences and corrections that the shipped model of entities learns from."""

from random import Random

import numpy as np
import pytest

from cekim.tasks.entities import Mention
from cekim.tasks.entities.labels import encode
from cekim.teaching.entities.sentences import Writer, with_expressions
from cekim.teaching.entities.swapping import swapped
from cekim.teaching.entities.taught import read_taught, write_taught
from cekim.training.entities import Example


def test_every_slot_is_filled_and_every_entity_is_whole_words(nlp):
    for text, entities in Writer(nlp.inflect, seed=1).sentences(300):
        assert not set("{}[]") & set(text)
        assert all(f" {text} "[a] in ' "(' and not f"{text} "[b].isalpha() for a, b, _ in entities)


def test_an_expression_replaces_a_number_and_never_a_name():
    forms = ["Üç", "haftadır", "Yüz", "Yıl", "Savaşları", "okuyorum"]
    given = [Mention(0, 1, "CARDINAL"), Mention(2, 5, "EVENT")]
    assert with_expressions(Example(forms, given)).mentions == [Mention(0, 2, "DATE"), given[1]]


@pytest.mark.parametrize(
    ("text", "given", "end"),
    [
        ("1991 yılında doğdu", 1, 2),
        ("1991 yılında doğdu", 2, 2),
        ("Mayıs 1991 yılından beri", 2, 3),
        ("1991 1995 yılları arasında okudu", 2, 4),
        ("3 Mayıs 1991 tarihinde doğdu", 3, 3),
    ],
)
def test_a_year_takes_in_the_word_for_year(text, given, end):
    example = Example(text.split(), [Mention(0, given, "DATE")])
    assert with_expressions(example).mentions == [Mention(0, end, "DATE")]


def test_an_age_is_a_number_as_in_the_corpus():
    example = Example(["28", "yaşındaki", "oyuncu"], [Mention(0, 2, "DATE")])
    assert with_expressions(example).mentions == [Mention(0, 1, "CARDINAL")]


def test_a_swapped_name_keeps_its_type_and_its_case(nlp):
    forms = ["Ayşe", "Demir", "dün", "Bolu'dan", "döndü"]
    given = [Mention(0, 2, "PERSON"), Mention(2, 3, "DATE"), Mention(3, 4, "GPE")]
    copies = list(swapped([Example(forms, given)] * 40, nlp.inflect, Random(1)))
    assert len({each.forms[-2] for each in copies}) > 3
    for own, (person, date, place) in copies:
        assert (person.label, own[date.first], place.label) == ("PERSON", "dün", "GPE")
        assert (person.first, person.end, place.end) == (0, date.first, len(own) - 1)
        assert own[-2].endswith(("dan", "den", "tan", "ten"))


def test_the_teachers_labels_come_back_with_its_doubts(tmp_path):
    sentences, mentions = [["Van", "Gölü"], ["Geldi"]], [[Mention(0, 2, "LOC")], []]
    labels = [encode(own, len(s), ["LOC"]) for s, own in zip(sentences, mentions, strict=True)]
    scores = [np.log(0.1 + 0.5 * np.eye(5)[own]) for own in labels]
    write_taught(path := tmp_path / "taught.npz", sentences, scores)
    examples, beliefs = read_taught(path, ["LOC"])
    assert examples == list(map(Example, sentences, mentions))
    assert beliefs.max(axis=1) == pytest.approx(0.6, abs=0.01)
