"""Stress and sounds against two lists from Wiktionary. A fifth of each was never looked at."""

import re
import unicodedata
from collections import defaultdict
from pathlib import Path
from zlib import crc32

import cekim

# Transcribers differ in how much detail they give, so variants of one sound count as that sound.
_VARIANTS = str.maketrans("ɑɐʌɒɛæəɔœɪʊʏɨɾɹŋɲβʋwɸxχħɦɡɣʎ", "aaaaeeeoøiuyɯrrnnvvvfhhhhgɰl")
_DETAIL = "ʰʲ‿˕ʷʔ .ˈ"


def measure(data: Path) -> None:
    """Each word is pronounced as its first analysis."""
    stress: dict[str, bool] = {}
    for word, syllable, _ in _rows(data / "pronunciation/stress.tsv")[1:]:
        stress[word] = _first(word).pronunciation.partition('"')[0].count("-") == int(syllable)
    sounds: dict[str, bool] = defaultdict(bool)
    for word, ipa in _rows(data / "pronunciation/wikipron.tsv"):
        sounds[word] |= _broad(_first(word).ipa) == _broad(ipa)
    for title, right in (("non-final stress", stress), ("sounds", sounds)):
        held = [right[word] for word in right if crc32(word.lower().encode()) % 5 == 0]
        print(f"{title}, {len(held)} words kept aside: {sum(held) / len(held):.1%} right")


def _rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text("utf-8").splitlines()]


def _first(word: str) -> cekim.Analysis:
    return cekim.analyze(word, guess=True)[0]


def _broad(ipa: str) -> str:
    """Vowel length and the palatal k, g and l are kept."""
    ipa = unicodedata.normalize("NFD", ipa.replace("ç", "h").replace("kʲ", "c"))
    plain = "".join(x for x in ipa if not unicodedata.combining(x) and x not in _DETAIL)
    return re.sub(r"([^aeiouyøɯ])ː", r"\1\1", plain.translate(_VARIANTS))
