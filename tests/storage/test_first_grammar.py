"""`format1/grammar` is a copy that the first release made, with tables of a few roots."""

import shutil
from pathlib import Path

import cekim
from cekim.workbench.grammars import build_grammar

GRAMMAR = Path(__file__).with_name("format1") / "grammar"


def test_its_tables_still_open():
    nlp = cekim.load(grammar=GRAMMAR)
    assert list(map(str, nlp.analyze("kitabıma"))) == ["kitap+Noun+A3sg+P1sg+Dat"]
    assert nlp.generate("Ankara+Noun+Prop+A3sg+Pnon+Loc") == ["Ankara'da"]
    assert {each.lemma for each in nlp.analyze("anlattı")} == {"anlat"}
    assert nlp.analyze("masa") == []
    assert len(nlp.parse("Kitabı Ankara'da anlattı.").tokens) == 4


def test_its_sources_still_build_with_the_shipped_roots(tmp_path):
    folder = shutil.copytree(GRAMMAR, tmp_path / "grammar")
    examples, failures = build_grammar(folder)[:2]
    assert examples > 100
    assert failures == []
    nlp = cekim.load(grammar=folder)
    assert "masa+Noun+A3pl+Pnon+Loc" in map(str, nlp.analyze("masalarda"))
    assert "omzu" in nlp.generate("omuz+Noun+A3sg+P3sg+Nom")
    assert len(nlp.parse("Küçük odadayım, urun cok guzel.").tokens) == 7
