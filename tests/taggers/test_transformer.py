"""The method `transformer`, on a tiny encoder with random weights."""

import multiprocessing
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
import torch
from click.testing import CliRunner
from tokenizers import Tokenizer, models, pre_tokenizers, processors
from transformers import (
    BertConfig,
    BertModel,
    ModernBertConfig,
    ModernBertModel,
    PreTrainedTokenizerFast,
)

import cekim
from cekim.cli.train import train
from cekim.learning.checkpoints import Checkpoint
from cekim.pipeline.processes import workers_for
from cekim.taggers import Tagger
from cekim.taggers.protocol import SHIPPED_TAGGER
from cekim.taggers.transformer import model as running
from cekim.taggers.transformer import training
from cekim.taggers.transformer.encoders import load_encoder
from cekim.taggers.transformer.network import Network

# Readings and links that the shipped models would not give, so they must have been learnt.
CORPUS = """\
1	Maça	maça	Noun	_	A3sg|Pnon|Nom	2	suit	_	_
2	geldi	gel	Verb	_	Pos|Past|A3sg	0	root	_	_

1	Küçük	küçük	Adj	_	_	3	amod	_	_
2	oda	oda	Noun	_	A3sg|Pnon|Nom	3	ig	_	_
3	ydı	_	Verb	_	Zero|Past|A3sg	0	root	_	_
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("transformer")
    letters = "abcçdefgğhıijklmnoöprsştuüvyzKM"
    pieces = ["[UNK]", "[CLS]", "[SEP]", *letters, *(f"##{letter}" for letter in letters)]
    tokenizer = Tokenizer(models.WordPiece({piece: n for n, piece in enumerate(pieces)}))
    tokenizer.pre_tokenizer = pre_tokenizers.Whitespace()
    tokenizer.post_processor = processors.BertProcessing(("[SEP]", 2), ("[CLS]", 1))
    PreTrainedTokenizerFast(tokenizer_object=tokenizer).save_pretrained(folder / "encoder")
    sizes = {"hidden_size": 16, "num_attention_heads": 2, "intermediate_size": 16}
    config = BertConfig(
        vocab_size=len(pieces), num_hidden_layers=1, max_position_embeddings=32, **sizes
    )
    BertModel(config).save_pretrained(folder / "encoder")
    (folder / "corpus.ig").write_text(CORPUS, "utf-8")
    return folder


@pytest.fixture(autouse=True)
def few_features(monkeypatch):
    """Storing the full table would take most of these tests' time."""
    for module in ("inputs", "network"):
        monkeypatch.setattr(f"cekim.taggers.transformer.{module}.FEATURES", 2048)


def run(folder, kind, *options):
    given = [part for option in options for part in ("--option", option)]
    arguments = [
        kind,
        f"{folder}/corpus.ig",
        "--method",
        "transformer",
        "-o",
        f"{folder}/{kind}.npz",
    ]
    CliRunner().invoke(train, [*arguments, *given], catch_exceptions=False)
    return folder / f"{kind}.npz"


@pytest.mark.parametrize(("kind", "frozen"), [("tagger", "no"), ("parser", "yes")])
def test_one_file_learns_to_tag_and_to_parse(folder, kind, frozen):
    model = run(folder, kind, f"encoder={folder}/encoder", "epochs=40", f"frozen={frozen}")
    nlp = cekim.load(tagger=model, parser=model)
    first, second = nlp.parse([["Maça", "geldi"], ["Küçük", "odaydı"]]).sentences
    assert (first.tokens[0].lemma, first.tokens[0].relation) == ("maça", "suit")
    assert (second.tokens[0].head, second.tokens[0].head_group) == (1, 1)
    # More words than the encoder has positions, and a partner of another method.
    (long,) = cekim.load(parser=model).parse([["kitaplarımızdan"] * 40]).sentences
    assert sum(token.head is None for token in long.tokens) == 1


def test_a_missing_encoder_is_named(folder):
    with pytest.raises(cekim.CekimError, match="--option encoder=FOLDER"):
        run(folder, "tagger")
    with pytest.raises(cekim.CekimError, match="nowhere: no such folder"):
        run(folder, "tagger", "encoder=./nowhere")
    with pytest.raises(cekim.CekimError, match="not the folder of an encoder"):
        run(folder, "tagger", f"encoder={folder}")


def test_an_encoder_is_found_by_its_name_on_the_hub(folder, tmp_path, monkeypatch, capfd):
    cached = tmp_path / "models--someone--tiny"
    shutil.copytree(folder / "encoder", cached / "snapshots" / ("0" * 40))
    (cached / "refs").mkdir()
    (cached / "refs/main").write_text("0" * 40)
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_CACHE", str(tmp_path))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", True)
    assert load_encoder("someone/tiny", 0)[0].config.hidden_size == 16
    with pytest.raises(cekim.CekimError, match="someone/else: no such folder or hub model"):
        load_encoder("someone/else", 0)
    assert capfd.readouterr().err == ""


def test_an_encoder_without_a_tokenizer_is_refused(folder, tmp_path):
    shutil.copytree(folder / "encoder", tmp_path / "bare", ignore=shutil.ignore_patterns("token*"))
    with pytest.raises(cekim.CekimError, match="bare: the encoder has no tokenizer"):
        load_encoder(str(tmp_path / "bare"), 0)


def test_modern_bert_is_cut_quietly_and_its_words_keep_their_space(folder, tmp_path, capfd, caplog):
    pieces = ["<s>", "</s>", "<pad>", *sorted(pre_tokenizers.ByteLevel.alphabet())]
    tokenizer = Tokenizer(models.BPE({piece: n for n, piece in enumerate(pieces)}, []))
    tokenizer.pre_tokenizer = pre_tokenizers.ByteLevel(add_prefix_space=False)
    tokenizer.post_processor = processors.BertProcessing(("</s>", 1), ("<s>", 0))
    PreTrainedTokenizerFast(tokenizer_object=tokenizer).save_pretrained(tmp_path)
    sizes = {"hidden_size": 16, "num_attention_heads": 2, "intermediate_size": 16}
    marks = {f"{name}_token_id": 2 for name in ("pad", "bos", "eos", "cls", "sep")}
    config = ModernBertConfig(vocab_size=len(pieces), num_hidden_layers=4, **sizes, **marks)
    ModernBertModel(config).save_pretrained(tmp_path)
    capfd.readouterr()
    path = run(folder, "tagger", f"encoder={tmp_path}", "layers=2", "epochs=1")
    assert "REPORT" not in capfd.readouterr().err + caplog.text
    stored = Tagger.load(path).method.model
    assert len(stored.network.encoder.layers) == 2
    assert stored.inputs.tokenizer.encode("ev").tokens == ["<s>", "Ġ", "e", "v", "</s>"]


def test_a_processor_without_bfloat16_trains_and_runs_in_float32(folder, monkeypatch):
    for module in (running, training):
        monkeypatch.setattr(module, "has_bfloat16", lambda device: False)
    with pytest.warns(cekim.CekimWarning, match="lacks bfloat16"):
        path = run(folder, "tagger", f"encoder={folder}/encoder", "epochs=1", "precision=bfloat16")
    with Tagger.load(path).method.model.arithmetic():
        assert not torch.is_autocast_enabled("cpu")


def test_a_frozen_encoder_reads_a_sentence_once_for_all_trainings(folder, tmp_path, monkeypatch):
    options = [f"encoder={folder}/encoder", "frozen=yes", f"vectors={tmp_path}/kept", "epochs=2"]
    first = run(folder, "tagger", *options).read_bytes()
    monkeypatch.delattr(Network, "ends")
    assert run(folder, "tagger", *options).read_bytes() == first


def test_a_checkpoint_gives_back_the_weights_and_the_progress(tmp_path):
    path, (saved, loaded) = str(tmp_path / "checkpoint"), (torch.nn.Linear(2, 2) for _ in range(2))
    assert Checkpoint(path, [loaded]).resume() == 0
    Checkpoint(path, [saved]).reach(1)
    assert Checkpoint(path, [loaded]).resume() == 1
    assert torch.equal(saved.weight, loaded.weight)
    with pytest.raises(cekim.CekimError, match="not a checkpoint of this training"):
        Checkpoint(path, [torch.nn.Linear(3, 3)]).resume()


def test_workers_are_not_forked_once_cuda_has_started(monkeypatch):
    methods = []

    def pool(count, context, *rest):
        methods.append(context.get_start_method())
        return ThreadPoolExecutor()

    monkeypatch.setattr("concurrent.futures.process.ProcessPoolExecutor", pool)
    for started in (False, True):
        monkeypatch.setattr(torch.cuda, "is_initialized", lambda started=started: started)
        with workers_for(len, processes=2):
            pass
    assert methods == [multiprocessing.get_start_method(), "spawn"]


def test_fixed_layers_do_not_learn_and_advice_is_heeded(folder):
    name = f"{folder}/encoder"
    first = load_encoder(name, 0)[0].encoder.layer[0].output.dense.weight.half()
    for fixed in (0, 1):
        path = run(folder, "tagger", f"encoder={name}", "epochs=2", f"fixed={fixed}")
        model = Tagger.load(path).method.model
        learnt = model.network.encoder.encoder.layer[0].output.dense.weight.half()
        assert torch.equal(learnt, first) == bool(fixed)
    readings = cekim.analyze("koyun")
    for favoured in range(len(readings)):
        advice = [50.0 * (number == favoured) for number in range(len(readings))]
        (opinion,) = model.read([[readings]], [advice])
        assert opinion.probabilities()[0].argmax() == favoured


def test_a_model_starts_from_another_with_other_relations(folder, tmp_path):
    run(folder, "tagger", f"encoder={folder}/encoder", "epochs=60")
    (tmp_path / "corpus.ig").write_text(CORPUS.replace("amod", "aa"), "utf-8")
    run(tmp_path, "tagger", f"start={folder}/tagger.npz", "epochs=1")
    nlp = cekim.load(tagger=tmp_path / "tagger.npz", parser=tmp_path / "tagger.npz")
    token = nlp.parse("Maça geldi").tokens[0]
    assert (token.lemma, token.relation) == ("maça", "suit")


def test_a_start_must_be_a_transformer_and_excludes_an_encoder(folder):
    with pytest.raises(cekim.CekimError, match="another transformer"):
        run(folder, "tagger", f"start={SHIPPED_TAGGER}")
    with pytest.raises(cekim.CekimError, match="own encoder"):
        run(folder, "tagger", f"start={SHIPPED_TAGGER}", f"encoder={folder}/encoder")
