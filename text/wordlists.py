"""The word lists of `wordlists.txt`."""

from functools import cache
from pathlib import Path


@cache
def wordlist(name: str) -> frozenset[str]:
    source = Path(__file__).with_name("wordlists.txt").read_text("utf-8")
    section = source.split(f"[{name}]\n")[1].split("\n\n")[0]
    return frozenset(section.split())
