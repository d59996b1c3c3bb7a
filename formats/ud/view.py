"""Tagged and parsed sentences as Universal Dependencies."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, chain, pairwise
from operator import eq
from struct import Struct
from typing import NamedTuple

from ...annotation import Analysis, Ending, Link, UdWord
from ...annotation.notation import tag_groups
from ...text import lower
from .compiling import CLASSES, Rules, packed
from .conventions import plain_words
from .features import permitted_features
from .forest import Forest
from .words import is_regular, root_lemma, sole_word, ud_words

_RULES = Rules()
_SYMBOLS, _NAMES = _RULES.symbols, list(_RULES.symbols)
_CONVERSION = [name for name in _RULES.passes if name[0].isdigit()]
_REPAIRS = (
    "known-relations",
    "valid-parts-of-speech",
    "permitted-heads",
    "valid-single",
    "valid-under-nominals",
)
_WORD = Struct("6i")  # a Word of forest.pyx


# Many tokens are kept, and the cycle collector stops visiting a tuple only if it is a plain one.
Fields = tuple[str, str, str, str, str]  # of a UdWord
# A token's words, its form in lower case, and its words and its tags as the kernel takes them.
UdToken = tuple[tuple[Fields, ...], str, bytes, bytes]


class UdTrees(NamedTuple):
    """The trees of some sentences. Heads count the words of a sentence from 1; 0 is the root's."""

    fields: list[tuple[Fields, ...]]  # by token
    heads: list[int]  # by word
    relations: list[str]  # by word

    @property
    def words(self) -> list[tuple[UdWord, ...]]:
        """The words of each token, made on each read."""
        return [tuple(map(UdWord._make, own)) for own in self.fields]

    def token_links(self, bounds: Iterable[int]) -> list[Link]:
        """The trees between whole tokens. Each has the link of its first word."""
        firsts = list(accumulate(map(len, self.fields), initial=0))
        links = []
        for start, end in pairwise(bounds):
            owners = [None, *(n for n, own in enumerate(self.fields[start:end]) for _ in own)]
            links += [
                Link(owners[self.heads[word]], None, self.relations[word])
                for word in firsts[start:end]
            ]
        return links


def ud_token(analysis: Analysis, words: tuple[Fields, ...]) -> UdToken:
    """A reading that is cut into these words."""
    form, (tags, groups) = lower(analysis.standard), _tags(analysis.ending.tags)
    root, spelling, rows = _SYMBOLS.get(analysis.root, 0), _SYMBOLS.get(form, 0), b""
    for text, _, name, _, _ in words:
        upos, is_capital = _SYMBOLS.get(name, 0), text[:1].isupper()
        rows += _WORD.pack(bool(rows), upos, is_capital, root, spelling, groups)
    return tuple(word[:] for word in words), form, rows, tags


@lru_cache(1 << 12)
def _tags(ending: str) -> tuple[bytes, int]:
    groups = tag_groups(ending)
    rows = ([*(_SYMBOLS[tag] for tag in tags if tag in _SYMBOLS), -1] for tags in groups)
    return packed(chain.from_iterable(rows)), len(groups)


def valid_word(word: UdWord) -> UdWord:
    """The word without the features that its part of speech may not have."""
    form, lemma, given_upos, xpos, given = word
    upos = given_upos if given_upos in CLASSES["parts-of-speech"] else "X"
    if upos == "AUX" and lemma not in CLASSES["auxiliaries"]:
        upos = "VERB"
    features = permitted_features(upos, given)
    is_valid = upos == given_upos and features == given
    return word if is_valid else UdWord(form, lemma, upos, xpos, features)


def valid_token(analysis: Analysis, words: Iterable[UdWord]) -> UdToken:
    """As `ud_trees` takes it."""
    return ud_token(analysis, tuple(map(valid_word, words)))


def plain_token(analysis: Analysis, modified: int) -> UdToken:
    """The valid token by the tables alone. Most take all but their letters from their ending."""
    shared = _shared(analysis.ending, modified) if is_regular(analysis) else None
    if shared is None:
        return valid_token(analysis, ud_words(analysis, modified=modified))
    upos, xpos, features, tags, groups = shared
    text, root, form = analysis.word, analysis.root, lower(analysis.standard)
    word = text, root_lemma(root, text, upos), upos, xpos, features
    spelling = text[0].isupper(), _SYMBOLS.get(root, 0), _SYMBOLS.get(form, 0)
    return (word,), form, _WORD.pack(0, _SYMBOLS[upos], *spelling, groups), tags


@lru_cache(1 << 13)
def _shared(ending: Ending, modified: int) -> tuple[str, str, str, bytes, int] | None:
    word = sole_word(ending, modified)
    return None if word is None else (*valid_word(word)[2:], *_tags(ending.tags))


def retagged(
    tokens: Sequence[UdToken], links: Sequence[Link], bounds: Iterable[int]
) -> list[tuple[UdWord, ...]]:
    """The words, with the parts of speech that a UD parser's relations call for."""
    forest, names = _forest(tokens, links, bounds)
    forest.rewrite(_RULES.passes["retagging"])
    return _trees(forest, tokens, names).words


def ud_trees(
    tokens: Sequence[UdToken], links: Sequence[Link], bounds: Iterable[int], over_groups: bool
) -> UdTrees:
    """Trees that obey UD's guidelines for Turkish, as `udvalidate` checks them.

    The links are a parser's: between inflectional groups, or else UD's own between tokens.
    """
    forest, names = _forest(tokens, links, bounds, keep_names=False)
    forest.set_marks_aside()
    for name in ("parts", *(_CONVERSION if over_groups else ()), *_REPAIRS):
        forest.rewrite(_RULES.passes[name])
    forest.attach_marks(_RULES.marks, not over_groups)
    return _trees(forest, tokens, names)


def to_ud(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """From a tree over inflectional groups, with heads on the right, to UD's content-word tree."""
    tokens = list(map(valid_token, analyses, plain_words(analyses, links)))
    return ud_trees(tokens, links, (0, len(links)), True).token_links((0, len(links)))


def with_ud_punctuation(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """A UD tree with its punctuation hung as the conversion hangs it."""
    tokens, forest, names = _whole_tokens(links, analyses)
    forest.set_marks_aside()
    forest.attach_marks(_RULES.marks, False)
    return _trees(forest, tokens, names).token_links((0, len(links)))


def with_compounds_first(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """A UD tree in which the first word of a compound verb is its head."""
    tokens, forest, names = _whole_tokens(links, analyses)
    forest.rewrite(_RULES.passes["compounds-first"])
    return _trees(forest, tokens, names).token_links((0, len(links)))


def _whole_tokens(
    links: Sequence[Link], analyses: Sequence[Analysis]
) -> tuple[list[UdToken], Forest, list[str]]:
    tokens = [ud_token(each, ud_words(each)[:1]) for each in analyses]
    links = [link._replace(head_group=None) for link in links]
    return tokens, *_forest(tokens, links, (0, len(links)))


def _forest(
    tokens: Sequence[UdToken], links: Sequence[Link], bounds: Iterable[int], keep_names: bool = True
) -> tuple[Forest, list[str]]:
    """With the name of each symbol. A relation that no rule names gets a new one, if it is kept."""
    heads, groups = [link.head for link in links], [link.head_group for link in links]
    relations = [link.relation for link in links]
    symbols = {name: _SYMBOLS.get(name, 0) for name in set(relations)}
    unknown = [name for name in symbols if name not in _SYMBOLS]
    for number, name in enumerate(unknown, len(_NAMES)):
        symbols[name] = number if keep_names else _SYMBOLS.get(name.partition(":")[0] + ":", 0)
    forms = [form for _, form, _, _ in tokens]
    lemmas = [words[0][1] for words, _, _, _ in tokens]
    forest = Forest(
        _RULES.tables,
        b"".join([rows for _, _, rows, _ in tokens]),
        b"".join([tags for _, _, _, tags in tokens]),
        bounds,
        (heads, groups, map(symbols.__getitem__, relations)),
        (map(eq, forms, [*forms[1:], None]), map(eq, lemmas, [*lemmas[1:], None])),
    )
    return forest, _NAMES + unknown if unknown else _NAMES


def _trees(forest: Forest, tokens: Sequence[UdToken], names: list[str]) -> UdTrees:
    heads, relations, changed = forest.columns()
    words = [own for own, _, _, _ in tokens]
    if changed:
        flat = list(chain.from_iterable(words))
        for place, upos in changed.items():
            flat[place] = UdWord(*flat[place])._replace(upos=names[upos])
        words = [tuple(flat[a:b]) for a, b in pairwise(accumulate(map(len, words), initial=0))]
    return UdTrees(words, heads, [names[each] for each in relations])
