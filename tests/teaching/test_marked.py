"""The everyday sentences whose words are marked with their readings."""

from itertools import compress
from pathlib import Path

import pytest

from cekim import CekimError
from cekim.taggers import Vocabulary
from cekim.teaching.marked import EVERYDAY, everyday_examples, read_marked

KEPT_ASIDE = Path(__file__).parents[2] / "benchmarks" / "data"


def allowed(analyzer, folder, line):
    (folder / "mine.txt").write_text(f"# a comment\n{line}\n", "utf-8")
    (example,) = everyday_examples(Vocabulary(analyzer), folder)
    return {
        word.text: {str(each) for each in compress(word.candidates, flags)}
        for word, flags in zip(example.words, example.allowed, strict=True)
    }


def test_a_mark_keeps_the_readings_with_its_tags_and_lemma(analyzer, tmp_path):
    found = allowed(analyzer, tmp_path, "Şu karı/kâr+Acc buraya yaz/!Noun!")
    assert list(found) == ["Şu", "karı", "buraya", "yaz", "!"]
    assert found["karı"] == {"kâr+Noun+A3sg+Pnon+Acc"}
    assert found["yaz"] == {"yaz+Verb+Pos+Imp+A2sg"}
    assert found["Şu"] == set(map(str, analyzer.analyze("Şu", True)))


@pytest.mark.parametrize(
    ("line", "cause"),
    [("Eve/Verb gel.", "'Eve' has no such reading"), ("Ali/Prop'nin evi", "not at the end")],
)
def test_a_wrong_mark_names_its_line(analyzer, tmp_path, line, cause):
    with pytest.raises(CekimError, match=f"mine.txt:2: .*{cause}"):
        allowed(analyzer, tmp_path, line)


def test_every_shipped_mark_fits_a_candidate(analyzer):
    assert len(list(everyday_examples(Vocabulary(analyzer)))) > 3000


@pytest.mark.parametrize("name", ["everyday.txt", "homographs.txt"])
def test_no_sentence_that_is_kept_aside_is_learnt(name):
    learnt = {tuple(each.forms) for path in EVERYDAY.glob("*.txt") for each in read_marked(path)}
    kept_aside = {tuple(each.forms) for each in read_marked(KEPT_ASIDE / name)}
    assert len(kept_aside) > 100
    assert not learnt & kept_aside
