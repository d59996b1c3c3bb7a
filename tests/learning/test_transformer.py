"""The method `transformer`, on a tiny encoder with random weights."""

import pytest
import torch
from click.testing import CliRunner
from tokenizers import Tokenizer, models, pre_tokenizers, processors
from transformers import BertConfig, BertModel, PreTrainedTokenizerFast

import cekim
from cekim.cli.train import train
from cekim.learning.checkpoints import Checkpoint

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


@pytest.mark.parametrize("kind", ["tagger", "parser"])
def test_one_file_learns_to_tag_and_to_parse(folder, kind):
    model = run(folder, kind, f"encoder={folder}/encoder", "epochs=40")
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
    with pytest.raises(cekim.CekimError, match="nowhere: not the folder of an encoder"):
        run(folder, "tagger", "encoder=nowhere")


def test_a_checkpoint_gives_back_the_weights_and_the_progress(tmp_path):
    path, (saved, loaded) = str(tmp_path / "checkpoint"), (torch.nn.Linear(2, 2) for _ in range(2))
    assert Checkpoint(path, [loaded]).resume() == 0
    Checkpoint(path, [saved]).reach(1)
    assert Checkpoint(path, [loaded]).resume() == 1
    assert torch.equal(saved.weight, loaded.weight)
    with pytest.raises(cekim.CekimError, match="not a checkpoint of this training"):
        Checkpoint(path, [torch.nn.Linear(3, 3)]).resume()
