"""Who may ask the server, and the requests that stand alone."""

import re
import subprocess
import sys
from urllib.request import urlopen

import pytest

from cekim import Entry
from cekim.lexicon import read_entries
from cekim.workbench.server import MAX_REQUEST_BYTES, make_app
from cekim.workbench.session import Session

NEW = {"root": "zırtapok", "pos": "Noun", "like": "zırtapoğu"}


@pytest.fixture
def client(nlp, tmp_path):
    return make_app(Session(nlp, tmp_path / "roots.tsv")).test_client()


@pytest.mark.parametrize(
    ("request_parts", "status"),
    [
        ({"json": NEW, "headers": {"Host": "elsewhere.example"}}, 403),
        ({"json": NEW, "headers": {"Host": "localhost.elsewhere.example:80"}}, 403),
        ({"json": NEW, "headers": {"Origin": "http://elsewhere.example"}}, 403),
        ({"json": NEW, "headers": {"Origin": "http://localhost:9"}}, 403),
        ({"json": NEW, "headers": {"Origin": "null"}}, 403),
        ({"data": NEW}, 415),
        ({"json": NEW | {"like": "a" * MAX_REQUEST_BYTES}}, 413),
        ({"json": NEW | {"root": "a\nb"}}, 400),
        ({"json": NEW | {"root": 5}}, 400),
        ({"json": [NEW]}, 400),
    ],
)
def test_a_refused_request_writes_nothing(client, tmp_path, request_parts, status):
    response = client.post("/api/add", **request_parts)
    assert (response.status_code, bool(response.json["error"])) == (status, True)
    assert list(tmp_path.iterdir()) == []


def test_only_the_named_file_is_written(client, nlp, tmp_path):
    assert client.post("/api/add", json=NEW | {"file": str(tmp_path / "other")}).json == {
        "added": True
    }
    assert [each.name for each in tmp_path.iterdir()] == ["roots.tsv"]
    assert (
        "name a file"
        in make_app(Session(nlp, None)).test_client().post("/api/add", json=NEW).json["error"]
    )


def test_remove_takes_one_row_if_its_properties_are_named(post, roots):
    roots.write_text("root\tpos\tproperties\n" + "zok\tNoun\nzok\tNoun\tvoicing\n" * 2, "utf-8")
    assert post("remove", root="zok", pos="Noun", properties="voicing") == {"removed": 1}
    assert [entry.properties for entry in read_entries(roots)] == [(), (), ("voicing",)]
    assert post("remove", root="zok", pos="Noun") == {"removed": 3}


def test_a_word_is_parsed_explained_previewed_and_added(post, roots):
    (sentence,) = post("parse", text="Kedi zırtapoğu yedi.")
    assert [token["unknown"] for token in sentence["tokens"]] == [False, True, False, False]
    assert sentence["svg"].startswith("<svg")
    assert ["dative", "zırtapoğa", "zırtapoklara"] in post("preview", **NEW)["paradigm"]
    assert post("add", **NEW) == {"added": True}
    assert read_entries(roots) == [Entry("zırtapok", "Noun", ("voicing",))]
    assert "final-stop voicing" in post("explain", word="zırtapoğu")["text"]


@pytest.mark.parametrize(("word", "root"), [("kitapları", "kitap"), ("zırtapoğu", "zırtapok")])
def test_the_suggested_root_of_a_word_has_no_suffixes(post, word, root):
    found = post("suggest", word=word, text=f"Dün {word} aldım.")
    assert (found["root"], found["properties"]) == (root, "voicing")


def test_a_text_that_is_too_long_is_refused_with_the_limit(post):
    assert "100 kB" in post("sentences/read", 413, text="ev " * 40_000)["error"]


def test_the_command_serves_the_page_and_refuses_a_corpus_of_another_format(run, roots, corpus):
    arguments = ["serve", roots, "--corpus", corpus, "--port", "0"]
    command = [sys.executable, "-P", "-m", "cekim", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline()).group()
            assert b"corrected.ig" in urlopen(f"{address}api/roots/status").read()
        finally:
            server.kill()
    corpus.write_text("1\tev\tev\tNOUN\t_\tCase=Nom\t0\troot\t_\t_\n", "utf-8")
    assert "corrected.ig:1: not in the format" in run(*arguments, status=1).stderr
