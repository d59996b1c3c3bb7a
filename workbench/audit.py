"""Weighing each root's properties against the forms that a text has."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ..annotation import Analysis
from ..fst import Analyzer
from ..lexicon import Entry
from ..text import capitalize, fold, lower
from .audit_headwords import is_root
from .audit_rivals import Rival, pronunciations, rivals

SHADOW, UNATTESTED = "shadow", "unattested"

_FEWEST_FORMS = 2  # a single form may be a typing error, or a word that the lexicon lacks
_MINORITY = 0.2  # rarer rivals than this share of the entry's own forms are taken as errors
_FORMS_SHOWN = 4
_BATCH = 20_000  # bounds the analyses that are held at once

Counts = Mapping[str, int]
Lexeme = tuple[str, bool]  # a root, and whether it is a verb: nouns and adjectives share forms


@dataclass(frozen=True, slots=True)
class Evidence:
    """How many tokens speak for an entry, and the commonest of their forms."""

    tokens: int = 0
    forms: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Finding:
    """An entry that the text contradicts or does not need.

    For a contradiction, `own` and `rival` count the words that only the entry or only the
    proposed one reads. For a shadow, `rival` counts the words that it shares with other roots.
    """

    entry: Entry
    kind: str
    proposed: Entry | None = None
    own: Evidence = Evidence()
    rival: Evidence = Evidence()

    @property
    def both_in_use(self) -> bool:
        """Whether the proposal belongs beside the entry, and not in its place."""
        return self.proposed is not None and self.own.tokens >= _MINORITY * self.rival.tokens


def audit(analyzer: Analyzer, entries: Iterable[Entry], counts: Counts) -> list[Finding]:
    """What the counted words say against entries that the analyzer holds.

    Contradictions come first, then shadows, then unattested roots; each by weight of evidence.
    """
    audited = [each for each in entries if is_root(each) and not each.standard]
    readers = dict(_readers(analyzer, [word for word in counts if word[:1].isalpha()]))
    contradicted = _by_weight(_contradictions(analyzer, audited, readers, counts))
    explained = {finding.entry for finding in contradicted}
    unneeded = _unneeded([each for each in audited if each not in explained], readers, counts)
    return [*contradicted, *_by_weight(unneeded)]


def _by_weight(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (-finding.rival.tokens, finding.entry))


def _analysed(analyzer: Analyzer, words: Sequence[str]) -> Iterator[tuple[str, list[Analysis]]]:
    for start in range(0, len(words), _BATCH):
        batch = words[start : start + _BATCH]
        yield from zip(batch, analyzer.analyze_many(batch), strict=True)


def _readers(analyzer: Analyzer, words: Sequence[str]) -> Iterator[tuple[str, set[Lexeme]]]:
    """Each word with the roots that read it."""
    for word, found in _analysed(analyzer, words):
        yield word, {(each.root, str(each).startswith(f"{each.root}+Verb")) for each in found}


def _lexeme(entry: Entry) -> Lexeme:
    return entry.root, entry.pos == "Verb"


def _evidence(words: Iterable[str], counts: Counts) -> Evidence:
    ranked = sorted(words, key=lambda word: (-counts[word], word))
    return Evidence(sum(counts[word] for word in ranked), tuple(ranked[:_FORMS_SHOWN]))


def _unneeded(
    entries: Sequence[Entry], readers: Mapping[str, set[Lexeme]], counts: Counts
) -> Iterator[Finding]:
    """Entries that read no word, or only words that another root reads too."""
    words: defaultdict[Lexeme, list[str]] = defaultdict(list)
    for word, lexemes in readers.items():
        for lexeme in lexemes:
            words[lexeme].append(word)
    for entry in entries:
        read = words.get(_lexeme(entry), [])
        if not read:
            yield Finding(entry, UNATTESTED)
        elif all(len(readers[word]) > 1 for word in read):
            yield Finding(entry, SHADOW, rival=_evidence(read, counts))


def _contradictions(
    analyzer: Analyzer, entries: Sequence[Entry], readers: Mapping[str, set[Lexeme]], counts: Counts
) -> Iterator[Finding]:
    """For each entry, the rival that the text supports best, if that is well enough."""
    telling = [word for word, lexemes in readers.items() if _is_telling(word, lexemes, counts)]
    contests = _contests(analyzer, entries, telling, readers)
    trials = {*contests, *(rival.entry for each in contests.values() for rival in each)}
    read = _read_by(analyzer, sorted(trials), telling)
    covered: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for entry in contests:
        covered[entry.root, entry.pos] |= read[entry]
    for entry, its_rivals in contests.items():
        findings = []
        for kind, proposed in its_rivals:
            gained = read[proposed] - covered[entry.root, entry.pos]
            own, rival = (
                _evidence((w for w in words if _speaks_of(entry, w, readers[w])), counts)
                for words in (read[entry] - read[proposed], gained)
            )
            if len(rival.forms) >= _FEWEST_FORMS and rival.tokens >= _MINORITY * own.tokens:
                findings.append(Finding(entry, kind, proposed, own, rival))
        if findings:
            yield max(findings, key=lambda each: each.rival.tokens - each.own.tokens)


def _is_telling(word: str, lexemes: set[Lexeme], counts: Counts) -> bool:
    """Not a word that several roots read, nor an unknown name that once lacks its capital."""
    if lexemes:
        return len(lexemes) == 1
    return counts[word] >= counts.get(capitalize(word), 0)


def _speaks_of(entry: Entry, word: str, lexemes: set[Lexeme]) -> bool:
    """A name shows itself by its apostrophe. Other words with capitals may be unknown names."""
    if entry.root[0].isupper():
        shaped = fold(word).startswith(fold(entry.root) + "'")
    else:
        shaped = word.isalpha() and word.islower() and word[0] == entry.root[0]
    return shaped and lexemes <= {_lexeme(entry)}


def _contests(
    analyzer: Analyzer,
    entries: Sequence[Entry],
    words: Sequence[str],
    readers: Mapping[str, set[Lexeme]],
) -> dict[Entry, list[Rival]]:
    """The rivals of each entry that the words could say something about."""
    # No property changes more of a root than its last two letters.
    openings = {word[:end] for word in words if word.islower() for end in range(len(word))}
    names = {lower(word).partition("'")[0] for word in words if "'" in word and not readers[word]}
    contests = {}
    for entry in entries:
        if entry.root[0].isupper():
            if lower(entry.root) in names:
                sounds = pronunciations(analyzer.tables, entry)
                contests[entry] = [*rivals(analyzer.tables, entry), *sounds]
        elif (entry.stem or entry.root)[:-2] in openings:
            contests[entry] = rivals(analyzer.tables, entry)
    return contests


def _read_by(
    analyzer: Analyzer, trials: Sequence[Entry], words: Sequence[str]
) -> dict[Entry, set[str]]:
    """The words that each trial entry reads.

    An analysis names its root but not its entry. So each trial gets a numbered root, and its
    real root moves to the stem column.
    """
    complete = analyzer.tables.roots.complete
    numbered = [
        replace(
            each, root=f"{each.root}#{n}", properties=complete(each), stem=each.stem or each.root
        )
        for n, each in enumerate(trials)
    ]
    trying = Analyzer(analyzer.tables.with_entries(numbered))
    read: dict[Entry, set[str]] = {each: set() for each in trials}
    for word, found in _analysed(trying, words):
        for analysis in found:
            _, is_trial, number = analysis.root.rpartition("#")
            if is_trial and number.isdigit():
                read[trials[int(number)]].add(word)
    return read
