"""The audit of roots against text, and the check of their headwords."""

import pytest

from cekim.fst import Analyzer
from cekim.lexicon import Entry
from cekim.workbench.audit import audit
from cekim.workbench.audit_headwords import headword_faults

ZIRTAPOK = Entry("zırtapok", "Noun")


def findings(analyzer, entries, counts):
    return audit(Analyzer(analyzer.tables.with_entries(entries)), entries, counts)


@pytest.mark.parametrize(
    ("entry", "forms", "kind", "properties", "stem"),
    [
        (ZIRTAPOK, "zırtapoğu zırtapoğa", "voicing", ("voicing",), ""),
        (Entry("fırzat", "Noun", ("voicing",)), "fırzatı fırzata", "voicing", (), ""),
        (Entry("zoğuz", "Noun"), "zoğzu zoğza", "drop", ("drop",), ""),
        (Entry("zırak", "Noun"), "zırakkı zırakka", "doubling", ("doubling",), ""),
        (Entry("zırmal", "Noun"), "zırmaller zırmalde", "front", ("front",), ""),
        (Entry("zırp", "Verb"), "zırpır zırpırlar", "aorist", ("aorist=Hr",), ""),
        (Entry("zırp", "Verb"), "zırpıttı zırpıtmak", "causative", ("causative=Ht",), ""),
        (Entry("zırtotu", "Noun"), "zırtotları zırtotlarına", "compound", ("compound",), "zırtot"),
        (Entry("Zırmal", "Noun"), "Zırmal'e Zırmal'in", "front", ("front",), ""),
    ],
)
def test_the_text_contradicts_a_property(analyzer, entry, forms, kind, properties, stem):
    (found,) = findings(analyzer, [entry], dict.fromkeys(forms.split(), 3))
    assert (found.kind, found.proposed.properties, found.proposed.stem) == (kind, properties, stem)
    assert (found.own.tokens, found.rival.tokens, found.both_in_use) == (0, 6, False)


def test_a_names_suffixes_reveal_its_last_syllable(analyzer):
    counts = {"Zorbeaux'ya": 2, "Zorbeaux'nun": 2}
    (found,) = findings(analyzer, [Entry("Zorbeaux", "Noun")], counts)
    assert (found.kind, found.proposed.pronunciation) == ("pronunciation", "zorbo")


def test_two_forms_in_use_are_proposed_until_both_are_listed(analyzer):
    counts = {"zırtapoku": 10, "zırtapoğu": 6, "zırtapoğa": 2}
    (found,) = findings(analyzer, [ZIRTAPOK], counts)
    assert found.both_in_use
    assert (found.own.forms, found.rival.forms) == (("zırtapoku",), ("zırtapoğu", "zırtapoğa"))
    assert findings(analyzer, [ZIRTAPOK, found.proposed], counts) == []


@pytest.mark.parametrize(
    "counts",
    [{"zırtapok": 1, "zırtapoğu": 9}, {"zırtapoku": 99, "zırtapoğu": 2, "zırtapoğa": 2}],
    ids=["one form", "rare forms"],
)
def test_typing_errors_contradict_nothing(analyzer, counts):
    assert findings(analyzer, [ZIRTAPOK], counts) == []


def test_roots_that_no_word_needs(analyzer):
    found = findings(analyzer, [ZIRTAPOK, Entry("evin", "Noun")], {"evinde": 4, "evini": 1})
    assert [(each.entry.root, each.kind, each.rival.tokens) for each in found] == [
        ("evin", "shadow", 5),
        ("zırtapok", "unattested", 0),
    ]


def test_a_compound_with_a_wrong_stem_lacks_its_headword(analyzer):
    wrong = Entry("zırtotu", "Noun", ("compound", "voicing"), stem="zırtot")
    entries = [wrong, Entry("fırtotu", "Noun", ("compound",), stem="fırtot")]
    faults = headword_faults(Analyzer(analyzer.tables.with_entries(entries)), entries)
    assert [entry for entry, _ in faults] == [wrong]


def test_the_command_refuses_a_text_without_words(run, tmp_path):
    (tmp_path / "empty.txt").write_text("\n")
    assert "no words" in run("lexicon", "audit", tmp_path / "empty.txt", status=1).stderr
