"""Odd words and damaged tables. `make fuzz` runs these on a build that checks every index."""

import gc
import pickle
import weakref
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cekim
from cekim import CekimError
from cekim.fst import Analyzer
from cekim.storage import Archive, read_archive, write_archive
from cekim.text import split_lines, split_sentences

SMALL_GRAMMAR = Path(__file__).parents[1] / "storage/format1/grammar"
PIECES = ["ev", "kitab", "Ali", "gel", "bir", "ler", "in", "de", "ki", "ı", "iyo", "I", "İ", "X"]
PIECES += ["5", "inci", "TL", "Dr", "lerindeki" * 4, "ﬁ", "¹", "😍", ":)", "\u00ad", "\ud800"]
PIECES += [*"'’\"().,-+%?! \n\0"]
texts = st.lists(st.sampled_from(PIECES) | st.characters(), max_size=12).map("".join)


@settings(max_examples=400)
@given(word=texts, guess=st.booleans(), lenient=st.booleans())
def test_any_word(analyzer, word, guess, lenient):
    found = analyzer.analyze(word, guess, lenient)
    assert found or not guess or not word.strip()
    for each in found[:8]:
        assert "".join(piece.surface for piece in each.morphemes) == each.word
        assert "".join(group.surface for group in each.groups) == each.word
        assert each.lemma
        copy = pickle.loads(pickle.dumps(each))
        assert (copy, copy.lemma, copy.standard) == (each, each.lemma, each.standard)


@settings(max_examples=600)
@given(text=texts, split=st.sampled_from([split_sentences, split_lines]))
def test_any_text_keeps_its_letters_and_offsets(text, split):
    sentences = split(text)
    tokens = sentences.tokens
    assert [text[a:b] for a, b in zip(tokens.starts, tokens.ends, strict=True)] == tokens.forms
    assert [form for forms in sentences.forms() for form in forms] == tokens.forms
    assert list(filter(str.isalnum, "".join(tokens.forms))) == list(filter(str.isalnum, text))


@pytest.fixture(scope="module")
def stored():
    return read_archive(SMALL_GRAMMAR / "tables.npz", "compiled grammar")


def rewritten(stored, folder, name, array):
    """With the right checksum, as another program might write it."""
    write_archive(
        folder / "tables.npz", Archive(stored.kind, stored.meta, stored.arrays | {name: array})
    )
    return folder


@pytest.mark.parametrize("name", ["steps", "offsets", "arcs", "entries", "kind_of", "moves0"])
@pytest.mark.parametrize(
    "damage",
    [
        lambda array: np.where(array == array.max(), np.iinfo(array.dtype).max, array),
        lambda array: np.where(array == array.max(), -2, array),
        lambda array: array[:-2],
        lambda array: array[None],
        lambda array: array.astype(np.uint8),
    ],
    ids=["too high", "too low", "too short", "wrong shape", "wrong type"],
)
def test_tables_whose_arrays_do_not_fit_are_refused(stored, tmp_path, name, damage):
    with pytest.raises(CekimError, match=r"tables\.npz: not a cekim compiled grammar"):
        Analyzer.load(rewritten(stored, tmp_path, name, damage(stored.arrays[name])))


def test_the_garbage_of_the_calling_program_is_still_collected():
    class Knot:
        def __init__(self):
            self.itself = self

    words = ["ev", "kitabı", "geldi"] * 700
    first = weakref.ref(Knot())
    for _ in range(30):
        cekim.analyze_many(words)
    assert first() is None
    assert gc.isenabled()
    assert gc.get_freeze_count() == 0
