from dataclasses import replace
from itertools import product

import numpy as np
import pytest
import torch

import cekim
from cekim.annotation import Batch, Word
from cekim.formats.corpora import read_corpus
from cekim.learning.methods import METHODS
from cekim.parsers import Parser
from cekim.parsers.biaffine.batches import CLOSE, padded
from cekim.parsers.biaffine.features import ROOT_RECORD, Encoder, unpacked
from cekim.parsers.biaffine.model import Biaffine
from cekim.parsers.biaffine.network import FROM_READING, TO_READING, TRUST
from cekim.parsers.biaffine.torch_network import Dropout, Sizes, TorchNetwork, weights_of
from cekim.parsers.biaffine.training import _network, _start_from
from cekim.parsers.kernel import Scores, best_tree, close_readings
from cekim.parsers.protocol import tagged
from cekim.taggers import Settings
from cekim.training.evaluation.parser import parser_outcomes, parser_report
from cekim.training.parser import train_parser
from cekim.training.tagger import train_tagger


def reaches_the_root(heads):
    places = list(range(1, len(heads) + 1))
    for _ in heads:
        places = [place and heads[place - 1] for place in places]
    return not any(places)


@pytest.mark.parametrize("size", [1, 2, 3, 4, 5])
def test_the_spanning_tree_is_the_best_of_all_trees(size):
    trees = [
        t for t in product(range(size + 1), repeat=size) if t.count(0) == 1 and reaches_the_root(t)
    ]
    for seed in range(150):
        scores = np.random.default_rng(seed).normal(size=(size, size + 1))
        assert tuple(best_tree(scores)) == trees[scores[range(size), trees].sum(axis=1).argmax()]


def test_a_link_lands_on_a_group(nlp):
    small, room, _ = nlp.parse("Küçük odadayım.").tokens
    assert (small.head, room.analysis.groups[small.head_group].pos, small.relation) == (
        1,
        "Noun",
        "amod",
    )
    assert (room.head, room.relation) == (None, "root")


@pytest.mark.parametrize("scheme", ["ig", "ud"])
def test_the_kernel_agrees_with_pytorch(nlp, text, scheme):
    shipped, random = nlp.engine.parser.method, np.random.default_rng(1)
    weights = weights_of(TorchNetwork.of(shipped.weights, shipped.relations))
    for name in (TO_READING, FROM_READING):  # so that the parser often overrules the tagger
        weights[name] = random.normal(0, 0.2, weights[name].shape).astype(np.float32)
    model = Biaffine(shipped.features, shipped.relations, weights)
    doubtful = (
        "Bekçi köpeği havladı. Montu geçen salı aldım. Kilidi çizik. Evi, atı, dili, adı yok."
    )
    batch = Batch.joined(each.batch for each in nlp.tag(f"{text}\n\n{doubtful}").sentences)
    readings, counts, odds = close_readings(batch.words, batch.chosen, batch.shares, CLOSE)
    records, output = model.encoder.records(readings), model.outputs[scheme]
    scores = Scores(model.network, output, ROOT_RECORD, records, batch.bounds, counts, odds)
    assert scores.revised()
    for word, place, _ in scores.revised():
        batch.chosen[word] = readings[place][1]
    sentences = padded(model.encoder, tagged(batch), scheme == "ig")
    with torch.no_grad():
        network = TorchNetwork.of(model.weights, model.relations)
        links, labels, choices = network(scheme, sentences, None, Dropout())
    odds = torch.from_numpy(sentences.odds).nan_to_num(neginf=0)
    rivals = choices[:, 1:] + (model.network.say - TRUST) * odds
    assert len(rivals) > 3 and (rivals < choices[:, :1]).all()
    labels[..., model.relations[scheme].index("root")] = -np.inf
    for number, (first, tree, _) in enumerate(scores.trees(lambda *link: link)):
        for word, (head, _, relation) in enumerate(tree):
            own = [score for score, *_ in scores.links(first + word)]
            np.testing.assert_allclose(own, links[number, word + 1, : len(own)], atol=2e-3)
            if sentences.unit_words[number, np.argmax(own)] == head + 1:
                assert relation == labels[number, word + 1].argmax()


def test_a_word_is_encoded_by_its_own_reading_and_rivals_whatever_came_before(nlp):
    features = nlp.engine.parser.method.features
    rows = [each.row for each in nlp.analyze("yüz")]
    words = [Word("yüz", "yüz", own) for own in (rows, rows[:2])]
    cases = [(word, number) for word in words for number in range(word.count)] * 2
    records = Encoder(features).records(cases)
    assert records == [Encoder(features).records([each])[0] for each in cases]
    assert records[0] not in (records[1], records[len(rows)])


def test_a_words_features_get_their_own_numbers_and_unknown_ones_none(nlp):
    features = ["end dan", "form kitabından", "lemma kitap", "start dan", "start kita", "tail dan"]
    reading = nlp.analyze("KİTABINDAN")[0]
    [record] = Encoder(features).records([(reading.source, reading.number)])
    assert unpacked(record)[0][:5] == (3, 4, 6, 2, 0)


# The transformer needs an encoder, and has its own tests in tests/learning.
@pytest.mark.parametrize("method", [name for name in METHODS["parser"] if name != "transformer"])
def test_each_method_learns_saves_and_gives_trees(nlp, treebank, tmp_path, assert_tree, method):
    corpus = read_corpus(treebank)
    options = {"biaffine": {"start": "scratch", "epochs": "80"}, "transition": {"rarest": "1"}}
    settings = Settings(options=options.get(method, {}))
    train_parser(nlp.engine.vocabulary, nlp.engine.tagger, corpus, (), method, settings).save(
        tmp_path / "model"
    )
    outcomes = parser_outcomes(
        Parser.load(tmp_path / "model"), nlp.engine.tagger, nlp.engine.vocabulary, corpus
    )
    assert parser_report(outcomes).figures["word-to-word UAS"] > (55 if "next" in method else 75)
    own = cekim.load(parser=tmp_path / "model")
    document = own.parse("!\n\nEvet\n\n, kedi ; ve ( süt ) mü mü gibi ...")
    for sentence in document.sentences:
        assert_tree([token.head for token in sentence.tokens])
        assert [token.relation for token in sentence.tokens].count("root") == 1
    assert own.to_conllu(document).count("\t0\troot\t") == len(document.sentences)


def test_a_pupil_is_smaller_and_learns_its_teachers_trees_for_text_that_has_none(
    nlp, treebank, tmp_path
):
    corpus = read_corpus(treebank)
    plain = [replace(s, words=tuple(replace(w, units=()) for w in s.words)) for s in corpus]

    def train(sentences, **options):
        return train_parser(
            nlp.engine.vocabulary,
            nlp.engine.tagger,
            sentences,
            settings=Settings(options=options),
        )

    def score(parser):
        outcomes = parser_outcomes(parser, nlp.engine.tagger, nlp.engine.vocabulary, corpus[1:])
        return parser_report(outcomes).figures["word-to-word LAS"]

    teacher = train(corpus, start="scratch", epochs="80")
    teacher.save(tmp_path / "teacher")
    options = {"teacher": str(tmp_path / "teacher"), "epochs": "120"}
    pupil = train([corpus[0], *plain[1:]], **options)
    assert Sizes.of(pupil.method.weights) < Sizes.of(teacher.method.weights)
    assert score(pupil) > 0.8 * score(teacher) > 2 * score(train(corpus[:1], **options))


def test_a_network_that_grows_begins_with_what_the_smaller_one_knew(nlp, text):
    shipped = nlp.engine.parser.method
    sizes, features, relations = Sizes.of(shipped.weights), shipped.features, shipped.relations
    network = _network(sizes._replace(state=sizes.state + 24), features, relations)
    for each in network.parameters():  # the new units are silent
        each.data.zero_()
    _start_from(shipped, network, features, relations)
    sentences = [each for own in nlp.tag(text).sentences for each in tagged(own.batch)]
    grown = Biaffine(features, relations, weights_of(network))
    assert grown.parse(sentences, "ig") == shipped.parse(sentences, "ig")


def test_a_teacher_that_cannot_teach_is_refused(nlp, treebank, ud_treebank, tmp_path):
    def train(path, method="biaffine", **options):
        settings = Settings(options=options)
        return train_parser(
            nlp.engine.vocabulary,
            nlp.engine.tagger,
            read_corpus(path),
            (),
            method,
            settings,
        )

    train(treebank, "rules").save(tmp_path / "rules")
    train(treebank, epochs="1", start="scratch").save(tmp_path / "ig")
    for name, cause in (("rules", "biaffine"), ("ig", "scheme"), ("absent", "cannot read")):
        with pytest.raises(cekim.CekimError, match=cause):
            train(ud_treebank, teacher=str(tmp_path / name))
    (tmp_path / "own").write_text(
        treebank.read_text("utf-8").replace("\tnsubj\t", "\tözne\t"), "utf-8"
    )
    with pytest.raises(cekim.CekimError, match="relation 'özne'"):
        train(tmp_path / "own", teacher=str(tmp_path / "ig"))


def test_training_on_ud_with_jack_knifed_tags_repeats_from_a_seed(nlp, ud_treebank, tmp_path):
    corpus = read_corpus(ud_treebank)
    tagger, _ = train_tagger(
        nlp.engine.vocabulary, corpus, settings=Settings(options={"epochs": "1"})
    )
    for name in "ab":
        parser = train_parser(
            nlp.engine.vocabulary,
            tagger,
            corpus,
            corpus,
            settings=Settings(options={"epochs": "20"}),
        )
        parser.save(tmp_path / name)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
    tokens = cekim.load(parser=tmp_path / "a").parse("Kedi fareyi yakaladı.").tokens
    assert [token.head for token in tokens] == [2, 2, None, 2]
    assert tokens[-1].relation == "punct"  # UD's name, where the shipped parser says p
