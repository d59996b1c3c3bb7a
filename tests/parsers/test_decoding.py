from array import array
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cekim
from cekim import CekimError
from cekim.annotation import Batch, Link, Word
from cekim.parsers import Parser
from cekim.parsers.biaffine.model import Biaffine
from cekim.parsers.biaffine.network import TO_READING
from cekim.parsers.constraints import contradictions
from cekim.parsers.decoding import decode
from cekim.parsers.kernel import close_readings
from cekim.parsers.model import SHIPPED_PARSER
from cekim.parsers.protocol import Scored
from cekim.storage import Archive, read_archive, write_archive

ROOT = Link(None, None, "root")


class Stubborn:
    """Links every word to the last by given relations, and offers given other links."""

    def __init__(self, relations, others=()):
        self.links = [*(Link(len(relations), 0, name) for name in relations), ROOT]
        self.others = dict(others)

    def score(self, batch, scheme):
        return [Scored(self.links, lambda word: self.others.get(word, [])) for _ in batch.texts]


def sentence(*words):
    """Each word is its text and the probabilities of its candidates, known by their last tags."""
    options = [
        [next(a for a in cekim.analyze(text) if str(a).endswith(tags)) for tags in shares]
        for text, shares in words
    ]
    firsts = [Word(own[0].word, own[0].word, [each.row for each in own])[0] for own in options]
    batch = Batch.of_analyses([firsts])
    batch.shares = array("d", [share for _, own in words for share in own.values()])
    return batch


CAT, DOG, RAN = ("kedi", {"Nom": 1}), ("köpek", {"Nom": 1}), ("koştu", {"Past+A3sg": 1})


@pytest.mark.parametrize(
    ("share", "tags", "relation"), [(0.3, "Nom", "nsubj"), (0.01, "Acc", "dobj")]
)
def test_only_a_close_candidate_replaces_an_accusative_subject(share, tags, relation):
    batch = sentence(("atı", {"Pnon+Acc": 1 - share, "P3sg+Nom": share}), RAN)
    method = Stubborn(["nsubj"], {0: [(0, Link(1, 0, "nsubj")), (2, Link(1, 0, "dobj"))]})
    (links,) = decode(method, batch)
    assert (str(batch.analysis(0))[-3:], links[0].relation) == (tags, relation)
    shares = list(batch.shares[:2])
    assert sum(shares) == pytest.approx(1)
    assert shares.index(max(shares)) == batch.chosen[0]


def test_a_reading_stays_if_the_parser_is_less_sure_than_the_tagger():
    batch = sentence(("atı", {"Pnon+Acc": 0.8, "P3sg+Nom": 0.2}), RAN)
    method = Stubborn(["nsubj"], {0: [(0, Link(1, 0, "nsubj")), (0.5, Link(1, 0, "dobj"))]})
    (links,) = decode(method, batch)
    assert (batch.chosen[0], links[0].relation) == (0, "dobj")


def test_of_two_subjects_the_one_with_the_cheaper_other_link_gives_way():
    others = {0: [(1, Link(1, 0, "nn"))], 1: [(3, Link(2, 0, "dobj"))]}
    (links,) = decode(Stubborn(["nsubj", "nsubj"], others), sentence(CAT, DOG, RAN))
    assert links == [Link(1, 0, "nn"), Link(2, 0, "nsubj"), ROOT]


@pytest.mark.parametrize("relation", ["nsubj", "obj"])
def test_a_ud_tree_gets_one_subject_and_one_object_too(relation):
    method = Stubborn([relation] * 2, {0: [(1, Link(1, 0, "nmod"))]})
    (links,) = decode(method, sentence(CAT, DOG, RAN), "ud")
    assert links == [Link(1, 0, "nmod"), Link(2, 0, relation), ROOT]


def test_mending_makes_no_cycle_and_no_second_root():
    method = Stubborn(["nsubj"] * 3, {0: [(0, Link(1, 0, "nn"))]})
    method.others[1] = [(1, Link(0, 0, "nn")), (2, ROOT), (3, Link(3, 0, "dobj"))]
    (links,) = decode(method, sentence(CAT, DOG, CAT, RAN))
    assert links == [Link(1, 0, "nn"), Link(3, 0, "dobj"), Link(3, 0, "nsubj"), ROOT]


def test_a_tree_that_cannot_be_mended_is_kept():
    method = Stubborn(["nsubj", "nsubj"])
    assert decode(method, sentence(CAT, DOG, RAN)) == [method.links]


@settings(max_examples=100, deadline=None)
@given(st.lists(st.sampled_from(["Ali", "kedi", "evi", "onu", "evin", "gördü"]), min_size=1))
def test_no_heap_of_nouns_contradicts_itself(nlp, assert_tree, words):
    for each in nlp.parse([words]).sentences:
        columns = each.batch
        assert_tree([link.head for link in columns.links])
        assert contradictions(columns.analyses, columns.links) == []
        assert all(token.confidence == max(dict(token.ranking).values()) for token in each)


def test_a_sentence_is_parsed_alike_alone_and_in_a_batch(nlp, text):
    alone = [each.batch for each in nlp.tag(text).sentences]
    nlp.engine.parser.parse(whole := Batch.joined(alone * 30))
    for each in alone:
        nlp.engine.parser.parse(each)
    assert whole.by_sentence(whole.links) == [each.links for each in alone] * 30


@pytest.mark.parametrize(
    "name", ["words.scale", "lstms.1.weight_hh_l0", "lstms.2.bias_ih_l0", "outputs.ig.label.bias"]
)
@pytest.mark.parametrize("change", [lambda array: array[:-1], lambda array: array * np.nan])
def test_archives_with_malformed_weights_are_refused(tmp_path, name, change):
    shipped = read_archive(SHIPPED_PARSER, "parser")
    odd = Archive("parser", shipped.meta, {**shipped.arrays, name: change(shipped.arrays[name])})
    write_archive(tmp_path / "odd", odd)
    with pytest.raises(CekimError, match="odd: not a cekim parser"):
        Parser.load(tmp_path / "odd")


def test_the_parser_overrules_a_tagger_only_where_it_doubts(nlp):
    shipped, random = nlp.engine.parser.method, np.random.default_rng(2)
    weights = dict(shipped.weights)
    width, state = weights["words.weight"].shape[1], 2 * shipped.network.size
    opinion = random.normal(0, 9, (width, state)).astype(np.float32)
    chosen = {0.3: set(), 0.0001: set()}
    for sign, share in product((1, -1), chosen):  # one of the two networks prefers the rival
        weights[TO_READING] = sign * opinion
        batch = sentence(("atı", {"Pnon+Acc": 1 - share, "P3sg+Nom": share}), RAN)
        next(Biaffine(shipped.features, shipped.relations, weights).score(batch, "ig"))
        assert batch.shares[batch.chosen[0]] > 0.5 == pytest.approx(sum(batch.shares[:2]) / 2)
        chosen[share].add(batch.chosen[0])
    assert chosen == {0.3: {0, 1}, 0.0001: {0}}


def test_rivals_differ_in_case_or_part_of_speech():
    batch = sentence(
        ("evini", {"P3sg+Acc": 0.6, "P2sg+Acc": 0.4}), ("evi", {"Acc": 0.6, "Nom": 0.4})
    )
    readings, counts, odds = close_readings(batch.words, batch.chosen, batch.shares, 0.01)
    assert ([number for _, number in readings], counts) == ([0, 0, 1], [1, 2])
    assert np.exp(odds) == pytest.approx([1, 1, 2 / 3])


def test_threads_that_share_a_parser_get_the_same_trees(nlp, text):
    def links(_):
        return [each.batch.links for each in nlp.parse(text * 10).sentences]

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(links, range(3))) == [links(0)] * 3
