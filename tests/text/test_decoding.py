import gzip
import io

import pytest

from cekim import CekimError, CekimWarning
from cekim.text import read_text

TEXT = "Işık söndü, çığ düştü.\nİğde ağacı.\n"


def read(content, encoding=None):
    return read_text(io.BytesIO(content), encoding)


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1254", "iso8859-9"],
)
def test_the_encoding_is_detected(encoding, pack):
    assert read(pack(TEXT.encode(encoding))) == TEXT


def test_a_named_encoding_wins():
    assert read(TEXT.encode("cp857"), "cp857") == TEXT


@pytest.mark.parametrize(
    ("misread", "cause"),
    [
        ("çalışma ağacı".encode("cp1254").decode("cp1252"), "windows-1254"),
        ("güzel gün".encode().decode("cp1252"), "UTF-8"),
    ],
)
def test_a_wrong_code_page_is_named(misread, cause):
    with pytest.warns(CekimWarning, match=cause):
        assert read(misread.encode()) == misread


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.7\n", "a PDF"),
        (bytes(range(256)) * 8, "binary"),
        (gzip.compress(TEXT.encode())[:-9], "truncated"),
    ],
    ids=["pdf", "binary", "truncated"],  # gzip stores the time, and parallel workers compare ids
)
def test_what_is_not_text_is_refused(content, cause):
    with pytest.raises(CekimError, match=cause):
        read(content)
