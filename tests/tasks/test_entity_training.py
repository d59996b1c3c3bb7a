"""BIO files, and training a model of entities on them."""

import numpy as np
import pytest

import cekim
from cekim.formats.corpora.bio import Labelled, format_bio, read_bio
from cekim.tasks.entities.network import Line, Network, doubtful
from cekim.training.entities import Sizes, gradients, train_entities, untrained
from cekim.training.evaluation.entities import tally

DRUGS = ["zortamin", "fırtolin", "kuprazol", "mentavit", "dorpasil", "ventorin"]
FRAMES = ["Doktor X yazdı .", "Her sabah X içiyorum .", "Eczaneden X aldım .", "X bana dokundu ."]


def corpus(drugs):
    sentences = ((frame.split(), drug) for frame in FRAMES for drug in drugs)
    return "".join(
        format_bio([drug if t == "X" else t for t in own], [(at := own.index("X"), at + 1, "DRUG")])
        for own, drug in sentences
    )


@pytest.mark.parametrize(
    "content",
    [
        "Van\tB-LOC\nGölü\tI-LOC\n,\tO\nAli\tB-PER\nCan\tB-PER\n",
        "-DOCSTART- O\r\n\r\nVan N I-LOC\r\nGölü N I-LOC\r\n, P O\r\nAli N I-PER\r\nCan N B-PER",
        "# one\nVan B-LOC\nGölü E-LOC\n, O\nAli S-PER\nCan S-PER\n\n\n",
        'token,label\nVan,B-LOC\nGölü,L-LOC\n",",O\nAli,U-PER\nCan,U-PER\n,\n',
    ],
)
def test_the_usual_schemes_are_read_alike(tmp_path, content):
    (path := tmp_path / "a.conll").write_bytes(content.encode())
    entities = (0, 8, "LOC"), (10, 13, "PER"), (14, 17, "PER")
    assert read_bio([path]) == [Labelled("Van Gölü, Ali Can", entities)]


@pytest.mark.parametrize(
    ("content", "message"),
    [("Ali\tB-PER\ngeldi\n", "a.conll:2: expected a token and a label"), ("\n", "no labelled")],
)
def test_a_bad_file_is_refused(tmp_path, content, message):
    (path := tmp_path / "a.conll").write_text(content, "utf-8")
    with pytest.raises(cekim.CekimError, match=message):
        read_bio([path])


def test_the_gradients_are_those_of_the_loss():
    random, bounds = np.random.default_rng(1), np.array([0, 9, 9, 12])
    sizes = Sizes(feature=3, width=6, wide=5, topics=2, depth=2)
    network = untrained(["A"], np.zeros(0, np.uint32), np.zeros((1, 2)), sizes, seed=1).network
    network = Network._make(each.astype(np.float64) for each in network)
    network.gate_bias[:] = -3  # so that it stops some tokens
    inputs, wanted = random.standard_normal((12, 5)), random.dirichlet(np.ones(5), 12)

    def loss():
        vectors = np.vstack([np.zeros(6), network.vectors(inputs)])
        line = Line.of(np.arange(1, 13), bounds)
        odds, topics = network.survey(vectors @ network.outline, line)
        tokens = doubtful(odds)
        assert 3 < len(tokens) < 12
        scores = network.scores(vectors, line, tokens, topics)
        of_labels = np.log(np.exp(scores).sum(axis=1)).sum() - (scores * wanted[tokens]).sum()
        return of_labels + (np.logaddexp(0, odds) - odds * (1 - wanted[:, 0])).sum()

    dense, by_input = gradients(network, inputs, bounds, wanted)
    assert set(dense) == set(Network._fields) - {"features", "words"}
    pairs = [(inputs, by_input), *((getattr(network, name), own) for name, own in dense.items())]
    for weights, gradient in pairs:
        before, step = loss(), 1e-7 * random.standard_normal(weights.shape)
        weights += step
        assert loss() - before == pytest.approx((gradient * step).sum(), rel=0.001)


def test_a_model_learns_a_new_type_and_finds_new_names_of_it(run, tmp_path):
    (train := tmp_path / "train.conll").write_text(corpus(DRUGS), "utf-8")
    (dev := tmp_path / "dev.conll").write_text(corpus(["talperin", "gondovit"]), "utf-8")
    run("train", "entities", train, "-o", model := tmp_path / "model.npz")
    nlp = cekim.load(entities=model)
    assert nlp.recognizer.types == ["DRUG"]
    assert tally(nlp.recognizer, read_bio([dev])).scores()[2] == 100
    report = run("evaluate", "entities", dev, "--entity-model", model).stdout
    assert report.splitlines()[-1].split() == ["DRUG", "100.00", "100.00", "100.00", "8"]


def test_only_exact_entities_count():
    recognizer = cekim.load(names={"zort": "A", "fırt": "A"}).recognizer
    counts = tally(recognizer, [Labelled("zort ve fırt ile", ((0, 4, "A"), (8, 16, "A")))])
    assert counts.scores(["A"]) == (50, 50, 50)


def test_a_corpus_without_entities_is_refused(nlp):
    with pytest.raises(cekim.CekimError, match="every label is O"):
        train_entities(nlp.recognizer, [Labelled("Ev güzel.", ())], {})
