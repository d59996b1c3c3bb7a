import io

import pytest

from cekim import CekimError, CekimWarning
from cekim.text import read_lines, read_text

PHRASES = [
    "Öğretmen çocuğa şeker verdi.",
    "IŞIK SÖNDÜ, ÇIĞ DÜŞTÜ",
    "güzel",
    "çok iyi",
    "kapı",
    "İzmir'in ışığı",
    "şeker",
    "gördüm",
]


def read(content, encoding=None):
    return read_text(io.BytesIO(content), encoding)


@pytest.mark.parametrize("encoding", ["cp1254", "cp857", "mac-turkish"])
@pytest.mark.parametrize("text", PHRASES)
def test_the_code_page_that_gives_turkish_is_chosen(text, encoding):
    assert read(text.encode(encoding)) == text


@pytest.mark.parametrize("text", ["Ali’nin evi", "“Gel” dedi", "Evet… olur – belki", "“Ali”ye"])
def test_windows_punctuation_is_not_taken_for_letters(text):
    assert read(text.encode("cp1254")) == text


def test_a_code_page_that_gives_no_turkish_is_called_a_guess():
    with pytest.warns(CekimWarning, match="which is a guess"):
        read("Привет, мир".encode("cp1251"))


def test_a_stray_byte_is_read_and_its_line_named():
    content = "Işık söndü.\r\nÇığ düştü.\r\n".encode() + b"Ali\x92nin k\xfdz\xfd"
    with pytest.warns(CekimWarning, match=":3: the byte 92 is not utf-8"):
        assert read(content).endswith("Ali’nin kızı")
    with pytest.raises(CekimError, match=":3: not valid utf-8"):
        read(content, "utf-8")


def test_the_choice_waits_for_the_first_letter_outside_ascii():
    text = "ev\n" * 400_000 + "MENÜ’de çığ düştü"  # in windows-1254, Ü’ is valid UTF-8
    assert read(text.encode()) == text
    with pytest.warns(CekimWarning, match=":400001: not UTF-8 from here on; read as windows-1254"):
        assert read(text.encode("cp1254")) == text


@pytest.mark.parametrize("shift", range(4))
def test_no_letter_or_line_end_is_cut_between_blocks(shift):
    lines = ["a" * shift + "\n", *["ş\r\n"] * 40_000]
    assert list(read_lines(io.BytesIO("".join(lines).encode()))) == lines
