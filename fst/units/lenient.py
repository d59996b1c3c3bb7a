"""Words typed without Turkish letters, and spoken forms."""

from ...annotation import Analysis, Ending, Stem
from ...annotation.analysis import needs_apostrophe
from ...text import capitalize, lower, to_ascii, upper
from ..lookup.tables import Tables


def lookup(tables: Tables, word: str) -> list[Analysis]:
    """Each reading carries its standard spelling. Names come up only if nothing else does."""
    typed = lower(word.replace("I", "i")).replace("'", "")
    plain = to_ascii(typed)
    found = [
        (stem, ending)
        for stem in tables.stems.beginning(plain, lenient=True)
        for state in stem.states
        for ending in tables.network.endings(state, plain[len(stem.surface) :], True)
        if _keeps_turkish_letters(typed, stem.surface + ending.surface)
        and word.find("'") in (-1, len(stem.surface))
    ]
    fitting = [(stem, ending) for stem, ending in found if _fits(word, stem, ending)]
    return [
        Analysis(word, stem, ending, _cased_like(word, spelling))
        for stem, ending in fitting or [each for each in found if len(each[0].surface) > 3]
        for spelling in _standard(tables, stem, ending)[:1]
    ]


def _keeps_turkish_letters(typed: str, spelt: str) -> bool:
    return all(a == b or a.isascii() for a, b in zip(typed, spelt, strict=True))


def _fits(word: str, stem: Stem, ending: Ending) -> bool:
    if stem.name and not word[0].isupper():
        return False
    return needs_apostrophe(stem, ending) == ("'" in word)


def _standard(tables: Tables, stem: Stem, ending: Ending) -> list[str]:
    if not ending.spoken:
        return [written(stem, ending)]
    return sorted(
        written(other, standard)
        for other in tables.stems.of_root(stem.root)
        for state in other.states
        for standard in tables.network.spell(state, ending.tags)
    )


def written(stem: Stem, ending: Ending) -> str:
    """A stem and an ending with the capitals and the apostrophe that they need."""
    base = stem.surface
    if stem.name or stem.apostrophe:
        base = stem.root if lower(stem.root) == base else capitalize(base) if stem.name else base
    return base + "'" * needs_apostrophe(stem, ending) + ending.surface


def _cased_like(word: str, spelling: str) -> str:
    if word.isupper() and len(word) > 1:
        return upper(spelling)
    return capitalize(spelling) if word[0].isupper() else spelling
