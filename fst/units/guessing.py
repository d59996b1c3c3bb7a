"""Unknown roots. They take their suffixes through the same rules and network as known ones."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from operator import itemgetter

from ...annotation import Analysis, Ending, Stem
from ...errors import CekimError
from ...lexicon import Entry
from ...text import capitalize, lower
from ..lookup.tables import Tables
from .apostrophes import as_proper_noun, can_be_name
from .dictionary import attach

MAX_GUESSES = 8
_SHORTEST_ROOT = 3
_LONGEST_ENDING = 24

_Guess = tuple[float, str, Stem, Ending]  # with its cost and its notation


def name_stems(tables: Tables, base: str) -> Iterator[list[Stem]]:
    """A name read as it is spelt or letter by letter, and then read in any way at all."""
    root, properties = capitalize(base), _name_properties(base)
    yield tables.roots.stems(Entry(root, "Noun", properties), guessed=True)
    anyhow = " ".join(tables.roots.readings.any_syllable)
    yield tables.roots.stems(Entry(root, "Noun", properties, anyhow), guessed=True)


def _name_properties(name: str) -> tuple[str, ...]:
    return ("proper", "abbreviation") if name.isupper() else ("proper",)


def as_name(tables: Tables, word: str) -> list[Analysis]:
    """The word up to its apostrophe, or all of it, as a name."""
    base, _, tail = word.rpartition("'")
    if base and tail:
        for stems in name_stems(tables, base):
            if found := attach(tables, word, stems, lower(tail)):
                return found
    return _unsuffixed(tables, word, capitalize(word), _name_properties(word))


def as_institution(tables: Tables, word: str, known: list[Analysis]) -> list[Analysis]:
    """A word with an apostrophe as a derived noun that heads a name: Büyükelçiliği'ne."""
    letters = lower(word).replace("'", "")
    return [
        as_proper_noun(analysis)
        for lemma in dict.fromkeys(a.lemma for a in known if a.lemma != a.root)
        for entry in tables.roots.guesses(lower(lemma))
        for stem in tables.roots.stems(entry, guessed=True)
        if letters.startswith(stem.surface)
        for analysis in attach(tables, word, [stem], letters[len(stem.surface) :])
        if can_be_name(analysis, len(word.rpartition("'")[2]))
    ]


def as_whole(tables: Tables, word: str) -> list[Analysis]:
    """The reading of last resort: a noun without suffixes."""
    return _unsuffixed(tables, word, word, ("bare", "common"))


def _unsuffixed(
    tables: Tables, word: str, root: str, properties: tuple[str, ...]
) -> list[Analysis]:
    """With no suffix the root's sound does not matter, so one stem serves for all."""
    model = tables.roots.any_noun(properties)
    for state in model.states:
        for ending in tables.network.endings(state, ""):
            stem = Stem(root, lower(word), model.states, model.name, model.apostrophe, True)
            return [Analysis(word, stem, ending)]
    raise CekimError(f"the grammar gives a noun with the properties {' '.join(properties)} no form")


def guess(tables: Tables, word: str) -> list[Analysis]:
    """Readings of an unknown word, likeliest first."""
    capital, letters = word[0].isupper(), lower(word)
    if not word.isalpha():
        return as_name(tables, word) if capital or "'" in word else as_whole(tables, word)
    ranked = _readings(tables, word, letters) + _names_in_lower_case(tables, letters)
    ranked.sort(key=itemgetter(0, 1))
    distinct = dict(zip(map(itemgetter(1), ranked), ranked, strict=True)).values()
    best = [
        Analysis(word, stem, ending) for _, _, stem, ending in islice(distinct, MAX_GUESSES - 1)
    ]
    return (
        [*as_name(tables, word), *best][:MAX_GUESSES]
        if capital
        else [*best, *as_whole(tables, word)]
    )


def _names_in_lower_case(tables: Tables, letters: str) -> list[_Guess]:
    """A known name typed without its capital."""
    return [
        (_cost(ending) - 2, stem.root + ending.tags, stem._replace(guessed=True), ending)
        for stem in tables.stems.beginning(letters, shortest=_SHORTEST_ROOT + 1)
        if stem.name or stem.apostrophe
        for state in stem.states
        for ending in tables.network.endings(state, letters[len(stem.surface) :])
    ]


def _readings(tables: Tables, word: str, letters: str) -> list[_Guess]:
    """The rules' state after each letter is worked out once, and serves every root that long."""
    roots, network = tables.roots, tables.network
    states, named = roots.states_along(letters), word[0].isupper()
    found = []
    for end in range(max(_SHORTEST_ROOT, len(letters) - _LONGEST_ENDING), len(letters) + 1):
        if not network.has_ending(tail := letters[end:]):
            continue
        before, start, letter = states[end - 1], letters[: end - 1], letters[end - 1]
        kinds = [
            (rank, root, pos, roots.with_defaults(root, pos, properties), last)
            for rank, last, pos, properties, pattern in roots.guessable(letter)
            if pattern.search(root := start + last)
        ]
        if named and tail:
            kinds.insert(0, (0, capitalize(word[:end]), "Noun", ("proper",), letter))
        for rank, root, pos, properties, last in kinds:
            entries = roots.states_after(before, last, letter, pos, properties)
            for state in entries:
                if endings := network.endings(state, tail):
                    stem = Stem(root, start + letter, entries, "proper" in properties, False, True)
                    for ending in endings:
                        found.append((rank / 4 + _cost(ending), root + ending.tags, stem, ending))
    return found


@lru_cache(1 << 12)
def _cost(ending: Ending) -> float:
    """A long ending of few suffixes and few derivations is unlikely to be there by chance."""
    suffixes = len(ending.overt)
    return 1.2 * suffixes + len(ending.groups) - len(ending.surface)
