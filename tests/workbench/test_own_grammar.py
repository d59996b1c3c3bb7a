"""A linguist's copy of the grammar: extending it, its oversights, and its unbuilt edits."""

import os
import time

import pytest

import cekim
from cekim import CekimError, CekimWarning
from cekim.fst.lookup.manifest import MANIFEST_FILE
from cekim.workbench import grammars
from cekim.workbench.grammars import build_grammar, copy_grammar, morphotactics_of

UNREACHED = "CLASS NounDerivaton\n  ^DB+Noun+Ness hane Nominal\n"


@pytest.fixture
def grammar(tmp_path):
    copy_grammar(tmp_path / "mine", roots=False)
    return tmp_path / "mine"


@pytest.fixture
def write(grammar):
    def write(text, name="morphotactics/a-mine.txt"):
        (grammar / name).parent.mkdir(exist_ok=True)
        (grammar / name).write_text(text, "utf-8")

    return write


def test_ones_own_file_extends_a_shipped_class(grammar, write):
    before = morphotactics_of(grammar).classes["NounDerivation"]
    write("TAG Place | the house of\nEXTEND NounDerivation\n  ^DB+Noun+Place hane Nominal\n")
    after = morphotactics_of(grammar).classes["NounDerivation"]
    assert (after[:-1], after[-1].suffix.lexical) == (before, "hane")
    assert grammars.grammar_oversights(grammar) == []
    write("EXTEND NounDerivaton\n")
    with pytest.raises(CekimError, match=r"a-mine.txt:1: .*did you mean 'NounDerivation'"):
        morphotactics_of(grammar)


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        (UNREACHED, "morphotactics/a.txt", "a.txt:1: nothing reaches the class 'NounDerivaton'"),
        ("CLASS A\n- a B\nCLASS B\n- b A", "morphotactics/a.txt", "a.txt:1: nothing reaches"),
        ("EXTEND Nominal\n+Nes x End", "morphotactics/a.txt", "a.txt:2: the tag 'Nes' is not"),
        ("root\tpos\nZırpla\tVerb", "roots/a.tsv", "a.tsv:2: the verb 'Zırpla' has a capital"),
        ("root\tpos\tproperties\nev\tNoun\tblock", "roots/a.tsv", "a.tsv:2: this block hides"),
    ],
)
def test_an_oversight_stops_the_build(grammar, write, text, name, cause):
    write(text, name)
    assert cause in build_grammar(grammar)[1][0]


def test_check_names_an_oversight_and_the_unbuilt_edit(grammar, write, run):
    write(UNREACHED)
    write("root\tpos\nev\tNoun", "roots/a.tsv")
    said = run("lexicon", "check", grammar, status=1).stderr
    assert "write EXTEND NounDerivation" in said
    assert f"run `cekim lexicon build {grammar}`" in said


def test_an_unbuilt_edit_is_warned_of_but_a_comment_is_not(grammar, write):
    rules = (grammar / "rules/voicing.txt").read_text("utf-8")
    write(f"# mine\n\n{rules}".replace("\n", "\r\n"), "rules/voicing.txt")
    assert cekim.load(grammar=grammar).analyze("kitabı")
    (grammar / "rules/voicing.txt").unlink()
    with pytest.warns(CekimWarning, match="rules/voicing.txt has changed.*cekim lexicon build"):
        assert cekim.load(grammar=grammar).analyze("kitabı")


def test_a_folder_of_the_first_format_is_judged_by_time_and_builds_with_warnings(
    grammar, write, analyzer, monkeypatch
):
    (grammar / MANIFEST_FILE).unlink()
    cekim.load(grammar=grammar)
    write(UNREACHED.replace("Ness", "Place"))
    os.utime(grammar / "tables.npz", (time.time() - 60,) * 2)
    with pytest.warns(CekimWarning, match="has changed"):
        cekim.load(grammar=grammar)
    # A class that nothing reaches changes no table, and compiling is slow.
    monkeypatch.setattr(grammars, "compile_grammar", lambda _: analyzer.tables)
    for _ in range(2):
        with pytest.warns(CekimWarning, match="nothing reaches|is not declared") as said:
            assert build_grammar(grammar)[1] == []
        assert len(said) == 2
    assert cekim.load(grammar=grammar).analyze("evde")
