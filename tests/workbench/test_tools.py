import os
import shutil
import subprocess
from collections import Counter

import pytest

import cekim
from cekim import CekimError, CekimWarning, Entry
from cekim.fst import Analyzer
from cekim.fst.lookup.tables import SHIPPED_GRAMMAR, root_files
from cekim.lexicon import read_entries
from cekim.lexicon.files import table_content
from cekim.workbench.comparing import differences
from cekim.workbench.explaining import Explainer
from cekim.workbench.inference import infer
from cekim.workbench.suggesting import suggest, suggestion_table


@pytest.mark.parametrize(
    ("root", "pos", "forms", "properties", "stem"),
    [
        ("zırtapok", "Noun", "zırtapoğu", {"voicing"}, ""),
        ("zırtapok", "Noun", "zırtapoku", set(), ""),
        ("zahıt", "Noun", "zahdi", {"voicing", "drop", "front"}, ""),
        ("zırp", "Verb", "zırpır", {"aorist=Hr"}, ""),
        ("zırp", "Verb", "zırpar zırpıtmak", {"causative=Ht"}, ""),
        ("zortkabı", "Noun", "zortkapları", {"compound", "voicing"}, "zortkap"),
    ],
)
def test_properties_follow_from_examples(analyzer, root, pos, forms, properties, stem):
    entry = infer(analyzer.tables, Entry(root, pos), forms.split())
    assert (set(entry.properties), entry.stem) == (properties, stem)


@pytest.mark.parametrize(
    ("forms", "message"),
    [
        ("zırtapoklar", r"several.*zırtapoku \(regular\), zırtapoğu \(voicing\)"),
        ("zırtapokxu", "no properties give zırtapokxu.*would settle it"),
        ("zırtapoku zırtapoğa", "no one set of properties gives all"),
    ],
)
def test_examples_that_settle_nothing_say_what_would(analyzer, forms, message):
    with pytest.raises(CekimError, match=message):
        infer(analyzer.tables, Entry("zırtapok", "Noun"), forms.split())


@pytest.fixture(scope="module")
def explainer(analyzer):
    entries = [entry for path in root_files(SHIPPED_GRAMMAR) for entry in read_entries(path)]
    return Explainer(analyzer, SHIPPED_GRAMMAR, entries)


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("kitabıma", "p:b  final-stop voicing"),
        ("kitapı", "breaks the rule 'final-stop voicing'"),
        ("saatlar", "the rules spell this as saatler"),
        ("ağzda", "breaks the rule 'vowel drop'"),
        ("evdemiz", "suffix order: -(H)mHz (+P1pl)"),
        ("qqqq", "no root"),
    ],
)
def test_explain(explainer, word, expected):
    assert expected in explainer.explain(word)


def test_suggestions_gather_forms_and_read_back_as_a_lexicon(analyzer, text, tmp_path):
    forms = "zırtapok zırtapoğu zırtapoklar zırtapoğun zortladı zortlamak zortluyor Qorn'da Qorn"
    found = suggest(analyzer, Counter([*text.split(), *forms.split()]))
    entries = [
        Entry("zırtapok", "Noun", ("voicing",)),
        Entry("zortla", "Verb"),
        Entry("Qorn", "Noun"),
    ]
    assert [(each.entry, each.tokens) for each in found] == list(
        zip(entries, [4, 3, 2], strict=True)
    )
    (tmp_path / "new").write_bytes(table_content(None, suggestion_table(found)))
    assert all(cekim.load(tmp_path / "new").analyze_many(forms.split()))


def test_diff(analyzer):
    new = Analyzer.load(entries=[Entry("zort", "Noun"), Entry("kitap", "Noun", ("block",))])
    assert list(differences(analyzer, new, {"ev": 9, "zorta": 2, "kitabıma": 1})) == [
        ["gained", "zorta", "2", "zort+Noun+A3sg+Pnon+Dat"],
        ["lost", "kitabıma", "1", "kitap+Noun+A3sg+P1sg+Dat"],
    ]


def test_a_failing_example_stops_the_build_and_keeps_the_old_tables(run, tmp_path):
    grammar = tmp_path / "grammar"
    run("lexicon", "copy", grammar)
    (grammar / "rules/zz.txt").write_text("RULE mine: no t.\nD:t /<= ç + _\n", "utf-8")
    assert (
        "conflicts with the rule 'suffix devoicing'"
        in run("lexicon", "build", grammar, status=1).stderr
    )
    (grammar / "rules/zz.txt").write_text(
        "RULE mine: no j.\nj /<= _\nEXAMPLE ev+DA evda\n", "utf-8"
    )
    assert (
        "zz.txt:3: rule 'mine': ev+DA gives evde"
        in run("lexicon", "build", grammar, status=1).stderr
    )
    with pytest.warns(CekimWarning, match="has changed since the grammar was built"):
        assert cekim.load(grammar=grammar).analyze("jeton")


@pytest.mark.skipif(not shutil.which("foma") and not os.environ.get("CI"), reason="needs foma")
def test_foma_reads_the_export_and_agrees(run, tmp_path):
    run("lexicon", "export", "-o", tmp_path / "tr.att")
    script = ["-e", "read att tr.att", "-e", "save stack tr.bin", "-s"]
    subprocess.run(["foma", "-q", *script], cwd=tmp_path, check=True, capture_output=True)
    words = [
        "kitabıma",
        "evdekilerim",
        "ruhsatlandırılamamasındaki",
        "kitapı",
        "İzmit'te",
        "geliyom",
    ]
    found = subprocess.check_output(
        ["flookup", "tr.bin"], input="\n".join(words), cwd=tmp_path, text=True
    )
    expected = {f"{word}\t{each}" for word in words for each in cekim.analyze(word) or ["+?"]}
    assert set(found.split("\n")) - {""} == expected
