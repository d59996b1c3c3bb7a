"""The rules of `rules/` as the tables of numbers that `forest.pyx` applies.

docs/ud.md describes the notation. `-head.root=ol|et` is a test; a condition is several of them.
"""

from array import array
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, product
from pathlib import Path

from ...storage.tables import table
from .forest import ACTIONS, PROPERTIES, STEPS, SYMBOLS

FOLDER = Path(__file__).parent

# Named sets of values, which a test writes as @name.
CLASSES = {
    name: frozenset(each.strip() for each in members.split(","))
    for name, members, _ in table(FOLDER / "classes.tsv")
}
_IDIOMS = [
    (*word.partition("+")[::2], verb)
    for verbs, words in table(FOLDER / "idioms.tsv")
    for verb, word in product(verbs.split(), words.split())
]
CLASSES |= {
    f"idioms+{case}".rstrip("+"): frozenset(
        f"{w} {verb}" for w, own, verb in _IDIOMS if own == case
    )
    for case in {case for _, case, _ in _IDIOMS}
}


def read_values(text: str) -> frozenset[str]:
    """Alternatives between bars, of which some may be classes."""
    parts = (CLASSES[each[1:]] if each.startswith("@") else [each] for each in text.split("|"))
    return frozenset().union(*parts)


def packed(numbers: Iterable[int]) -> bytes:
    """As C ints."""
    return array("i", numbers).tobytes()


class Rules:
    """Every pass, by the name of its file. A value that no rule names is the symbol 0."""

    def __init__(self) -> None:
        self.symbols = {name: number for number, name in enumerate(SYMBOLS)}
        self._sets: dict[tuple[frozenset[str], bool], int] = {}
        self._members: list[list[int]] = []
        self._tests: list[bytes] = []
        self._pairs: list[tuple[int, int, int]] = []
        for name in (*CLASSES["parts-of-speech"], *CLASSES["relations"]):
            self._symbol(name)
        files = sorted(FOLDER.glob("rules/*.tsv"))
        self.passes = {path.stem: self._pass(table(path)) for path in files}
        self.marks = (
            self._set(CLASSES["paired-marks"], of_pairs=True),
            self._set(CLASSES["takes-mark-before"]),
            self._set(CLASSES["takes-mark-after"]),
            self._set(CLASSES["introducing-marks"]),
        )
        self.passes["known-relations"] = self._pass(_known_relations(list(self.symbols)))
        self.passes["permitted-heads"] = self._pass(_permitted_heads())
        width = len(self.symbols)
        members = bytearray(width * len(self._members))
        for row, symbols in enumerate(self._members):
            for symbol in symbols:
                members[row * width + symbol] = True
        pairs = packed(chain.from_iterable(sorted(self._pairs)))
        self.tables = bytes(members), width, b"".join(self._tests), pairs

    def _symbol(self, name: str) -> int:
        return self.symbols.setdefault(name, len(self.symbols))

    def _set(self, values: frozenset[str], of_pairs: bool = False) -> int:
        """The members of a set of pairs are the words that begin one."""
        if (values, of_pairs) in self._sets:
            return self._sets[values, of_pairs]
        number = self._sets[values, of_pairs] = len(self._members)
        if of_pairs:
            pairs = [list(map(self._symbol, each.split(" ", 1))) for each in values]
            self._pairs += [(first, second, number) for first, second in pairs]
            self._members.append([first for first, _ in pairs])
        else:
            self._members.append(list(map(self._symbol, values)))
        return number

    def _pass(self, rows: Iterable[tuple[str, ...]]) -> bytes:
        numbers: list[int] = []
        for relations, condition, action, becomes, *_ in rows:
            first = len(self._tests)
            self._tests += map(self._test, condition.split())
            verb, _, path = action.partition(" ")
            numbers += self._set(read_values(relations)), first, len(self._tests)
            numbers += ACTIONS.index(verb), _path(path), self._symbol(becomes)
        return packed(numbers)

    def _test(self, text: str) -> bytes:
        subject, _, values = text.removeprefix("-").partition("=")
        path, _, name = subject.rpartition(".")
        among = self._set(read_values(values), of_pairs=name in ("pair", "phrase", "roots"))
        return packed([_path(path), PROPERTIES.index(name), among, text.startswith("-")])


def _path(text: str) -> int:
    return sum(STEPS.index(step) << 3 * n for n, step in enumerate(text.split(".")) if step)


def _known_relations(names: Collection[str]) -> Iterator[tuple[str, ...]]:
    """A relation that UD lacks becomes its main relation, or else `dep`.

    `obl:` stands for every subtype of `obl` that no rule names.
    """
    known = CLASSES["relations"]
    subtypes = {name for name in names if ":" in name} - known
    yield "@relations", "", "keep", ""
    yield "root|punct", "-at=before|after", "keep", ""
    for main in sorted(name for name in known if ":" not in name):
        own = [name for name in subtypes if name.startswith(f"{main}:")]
        yield "|".join([f"{main}:", *own]), "", "label", main
    yield "|".join(names), "", "label", "dep"


def _permitted_heads() -> Iterator[tuple[str, ...]]:
    """A word gives up a relation that points the wrong way, and climbs past function words.

    `correct` labels, and `lift` hangs a word on its head's head. Both look the word up again.
    """
    yield _with_subtypes("@head-first"), "at=before", "correct", "dep"
    for heads, permitted in table(FOLDER / "function_words.tsv"):
        condition = f"head.is={_with_subtypes(heads)} -is={_with_subtypes(permitted)}"
        yield "@relations", condition, "lift", ""


def _with_subtypes(text: str) -> str:
    mains = read_values(text)
    return "|".join(name for name in CLASSES["relations"] if name.partition(":")[0] in mains)
