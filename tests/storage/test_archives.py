import json
import pickle
import zipfile
from pathlib import Path

import numpy as np
import pytest

import cekim
from cekim import CekimError
from cekim.storage import Archive, pack_strings, read_archive, replacing, write_archive

STORED = Path(__file__).with_name("format1")


@pytest.fixture
def archive(tmp_path):
    path = tmp_path / "model.npz"
    write_archive(path, Archive("tagger", {"size": 3}, {"weights": np.arange(3)}))
    return path


def rewrite(path, header=None, **arrays):
    with np.load(path) as old:
        members = dict(old) | arrays
    members["header"] = pack_strings(
        [json.dumps(json.loads(members["header"].tobytes()) | (header or {}))]
    )
    np.savez(path, **members)


def test_round_trip(archive):
    found = read_archive(archive, "tagger")
    assert (found.meta, found.arrays["weights"].tolist()) == ({"size": 3}, [0, 1, 2])


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda path: path.write_bytes(path.read_bytes()[:-30]), "truncated"),
        (lambda path: path.write_bytes(b""), "not a cekim tagger"),
        (lambda path: rewrite(path, weights=np.ones(3, int)), "altered"),
        (lambda path: rewrite(path, {"meta": {"size": 4}}), "altered"),
        (lambda path: rewrite(path, {"format": 99}), "format 99 is newer"),
        (lambda path: write_archive(path, Archive("parser", {}, {})), "holds a parser"),
        (lambda path: write_archive(path, Archive("tagger", {}, {})), "lacks"),
        (lambda path: path.unlink(), "cannot read"),
    ],
)
def test_a_bad_model_is_refused(archive, damage, cause):
    damage(archive)
    with pytest.raises(CekimError, match=cause):
        cekim.load(tagger=archive)


class Touches:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return Path.touch, (self.path,)


def test_loading_runs_no_code(archive, tmp_path):
    marker = tmp_path / "ran"
    rewrite(archive, weights=np.array([Touches(marker)], object))
    (tmp_path / "pickled").write_bytes(pickle.dumps(Touches(marker)))
    for path in (archive, tmp_path / "pickled"):
        with pytest.raises(CekimError):
            cekim.load(tagger=path)
    assert not marker.exists()


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "kept"
    path.write_text("old")
    with pytest.raises(ZeroDivisionError), replacing(path) as stream:
        stream.write(b"new")
        raise ZeroDivisionError
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_files_stored_in_format_1_still_open():
    """These files are never regenerated: they stand for what users have on their disks."""
    nlp = cekim.load(STORED / "roots.tsv", STORED / "tagger.npz", STORED / "parser.npz")
    tokens = nlp.parse("Kedi zırtapoğu içti.").tokens
    assert [(token.lemma, token.head) for token in tokens[:3]] == [
        ("kedi", 2),
        ("zırtapok", 2),
        ("iç", None),
    ]
    assert tokens[2].confidence > 0.5


def test_a_small_file_that_unpacks_to_too_much_is_refused_unread(tmp_path):
    path = tmp_path / "bomb.npz"
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as members,
        members.open("weights.npy", "w") as member,
    ):
        for _ in range(26):
            member.write(bytes(10**7))
    for part in ("tagger", "parser"):
        with pytest.raises(CekimError, match=r"bomb\.npz: would unpack to 260 MB"):
            cekim.load(**{part: path})


def test_a_large_model_of_weights_that_hardly_compress_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr("cekim.storage.archive._ALWAYS_UNPACKED", 1000)
    weights = np.random.default_rng(1).normal(size=50_000).astype(np.float32)
    write_archive(tmp_path / "large", Archive("tagger", {}, {"weights": weights}))
    assert read_archive(tmp_path / "large", "tagger").arrays["weights"].shape == weights.shape
