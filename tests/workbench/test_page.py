import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

from cekim import Entry
from cekim.lexicon import read_entries
from cekim.workbench.server import MAX_REQUEST_BYTES, Session, make_app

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


@pytest.fixture
def address(tmp_path):
    command = [sys.executable, "-P", "-m", "cekim", "serve", tmp_path / "my.tsv", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline()).group()
        finally:
            server.kill()


@pytest.mark.skipif(
    not shutil.which("chromium") and not os.environ.get("CI"), reason="needs Chromium"
)
def test_adding_an_unknown_word_in_a_browser(address, tmp_path):
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        requests, errors = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address)
        page.fill("#text", "Kedi zırtapoğu yedi. <img src=x> <b>ev</b>")
        page.click("#analyse")
        page.click(".word.unknown >> text=zırtapoğu")
        expect(page.locator("#verdict")).to_contain_text("zırtapok, Noun: voicing")
        page.fill("#properties", "")
        page.fill("#like", "zırtapoklar")
        expect(page.locator("#verdict")).to_contain_text("would settle it")
        page.fill("#like", "zırtapoğu")
        expect(page.locator("#paradigm")).to_contain_text("zırtapoğa")
        page.click("#add")
        page.click(".word:not(.unknown) >> text=zırtapoğu")
        expect(page.locator("#candidates")).to_contain_text("accusative")
        page.click("#why")
        expect(page.locator("#explanation")).to_contain_text("final-stop voicing")
        expect(page.locator(".tree").first).to_contain_text("dobj")
        assert read_entries(tmp_path / "my.tsv") == [Entry("zırtapok", "Noun", ("voicing",))]
        assert page.locator("#sentences img, #sentences b").count() == 0
        page.click("#entries button")
        expect(page.locator(".word.unknown >> text=zırtapoğu")).to_be_visible()
        assert (errors, [url for url in requests if not url.startswith(address)]) == ([], [])
