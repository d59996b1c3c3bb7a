"""From a tree over inflectional groups, with heads on the right, to UD's content-word tree."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import compress, repeat
from pathlib import Path

from ..annotation import Analysis, Link
from ..annotation.analysis import ending_of
from ..storage.tables import table

_COORDINATION = ("conj", "parataxis", "remnant")
_FUNCTION_WORDS = ("case", "flat", "compound", "aux", "cop", "fixed", "punct", "advmod:emph")
_POSSESSED = frozenset({"P3sg", "P3pl"})

_link = lru_cache(1 << 13)(Link)  # few links are distinct


@cache
def _relations() -> dict[str, tuple[str, str]]:
    return {
        own: (ud, nominal or ud)
        for own, ud, nominal in table(Path(__file__).with_name("relations.tsv"))
    }


class _Tree:
    """A relation is the source's until a step settles it, which `settled` then records."""

    def __init__(self, links: Sequence[Link]) -> None:
        self.heads = [link.head for link in links]
        self.relations = [link.relation for link in links]
        self.settled: set[int] = set()
        self.under_nominal = [False] * len(links)

    def children(self, word: int, *relations: str) -> list[int]:
        found, child = [], -1
        for _ in range(self.heads.count(word)):
            child = self.heads.index(word, child + 1)
            if not relations or self.relations[child] in relations:
                found.append(child)
        return found

    def governors(self, *relations: str) -> Iterator[int]:
        """In order, the words that have such a child when their turn comes."""
        word = -1
        while True:
            heads = compress(self.heads, map(relations.__contains__, self.relations))
            if not (later := [head for head in heads if head is not None and head > word]):
                return
            yield (word := min(later))

    def attach(self, word: int, head: int, relation: str) -> None:
        self.heads[word], self.relations[word] = head, relation
        self.settled.add(word)

    def promote(self, word: int, relation: str, moving: Sequence[int]) -> None:
        """The word takes its head's place, and the head hangs on it."""
        head = self.heads[word]
        assert head is not None
        self.heads[word], self.relations[word] = self.heads[head], self.relations[head]
        self.under_nominal[word] = self.under_nominal[head]
        if head in self.settled:
            self.settled.add(word)
        self.attach(head, word, relation)
        for other in moving:
            if other != word:
                self.heads[other] = word

    def links(self) -> list[Link]:
        return list(map(_link, self.heads, repeat(None), self.relations))


def to_ud(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    tree = _Tree(links)
    # Whether a link lands on a nominal is known only now, before heads change.
    tree.under_nominal = [
        head is not None and ending_of(analyses[head]).groups[group or 0][0] == "Noun"
        for head, group, _ in links
    ]
    for word in tree.governors("pobj", "pcomp", "attr", "acomp", "mwe", "aux"):
        _function_word(tree, word, analyses)
    for word in tree.governors("number", "nn"):
        _name(tree, word, analyses)
    for word in tree.governors(*_COORDINATION):
        _coordination(tree, word)
    for word, analysis in enumerate(analyses):
        head, relation = tree.heads[word], tree.relations[word]
        if head is None or word in tree.settled:
            continue
        if analysis.pos == "Punc":
            tree.relations[word] = "punct"
        elif analysis.pos == "Ques":
            tree.relations[word] = "aux:q"
        elif relation == "poss" and ending_of(analyses[head]).groups[0][0] == "Verb":
            tree.relations[word] = "nsubj"
        elif relation == "nn" and _POSSESSED.isdisjoint(ending_of(analyses[head]).groups[-1]):
            tree.relations[word] = "nmod"
        else:
            tree.relations[word] = _relations().get(relation, ("dep", "dep"))[
                tree.under_nominal[word]
            ]
    return with_ud_punctuation(tree.links(), analyses)


def with_ud_punctuation(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """Where IMST and BOUN hang commas and a sentence's last mark. Other marks stay as they are."""
    tree = _Tree(links)
    root = tree.heads.index(None)
    conjuncts = [
        (word, link.head or 0) for word, link in enumerate(links) if link.relation == "conj"
    ]
    for word, link in enumerate(links):
        if link.relation != "punct" or word == 0 or tree.children(word):
            continue
        phrase = word - 1
        while links[phrase].relation.startswith(_FUNCTION_WORDS) and links[phrase].head != word:
            phrase = links[phrase].head or 0
        if word == len(links) - 1:
            tree.heads[word] = [root, *tree.children(root, "conj")][-1]
        elif analyses[word].word == ",":
            first = links[phrase].head if links[phrase].relation == "conj" else phrase
            onward = [each for each, head in conjuncts if head == first and each > word]
            above = links[phrase].head
            tree.heads[word] = onward[0] if onward else phrase if above is None else above
    return tree.links()


def _function_word(tree: _Tree, word: int, analyses: Sequence[Analysis]) -> None:
    """A postposition or a light verb hangs on its complement."""
    analysis = analyses[word]
    if ending_of(analysis).groups[0][0] in ("Postp", "Conj", "Adverb"):
        complements, relation = tree.children(word, "pobj", "pcomp"), "case"
    elif analysis.root == "ol" and "ByDoingSo" in ending_of(analysis).groups[-1]:
        complements, relation = tree.children(word, "attr", "acomp"), "case"
        if complements and tree.heads[word] is not None:
            tree.relations[word] = "prep"
    else:
        complements, relation = tree.children(word, "mwe", "aux"), "compound:lvc"
    if complements:
        if tree.relations[complements[-1]] == "pcomp" and tree.relations[word] == "prep":
            tree.relations[word] = "advcl"
        tree.promote(complements[-1], relation, tree.children(word))


def _name(tree: _Tree, word: int, analyses: Sequence[Analysis]) -> None:
    """The parts of a name or a number hang on the first."""

    def is_name(index: int) -> bool:
        tags = ending_of(analyses[index]).groups[0]
        return "Prop" in tags and _POSSESSED.isdisjoint(tags)

    parts = tree.children(word, "number")
    if not parts and is_name(word):
        parts = [part for part in tree.children(word, "nn") if is_name(part)]
    if parts and parts[0] < word:
        tree.promote(parts[0], "flat", tree.children(word))
        for part in parts[1:]:
            tree.attach(part, parts[0], "flat")


def _coordination(tree: _Tree, last: int) -> None:
    """Conjuncts hang on the first, and a conjunction or comma on the conjunct after it."""
    earlier = [w for w in tree.children(last, *_COORDINATION) if w < last and w not in tree.settled]
    if not earlier:
        return
    first, conjuncts = earlier[0], [*earlier, last]
    for conjunct in conjuncts:
        for link in tree.children(conjunct, "cc", "p"):
            if first < link < last and (tree.relations[link] == "cc" or link > conjunct):
                tree.heads[link] = next(each for each in conjuncts if each > link)
    tree.promote(first, "conj", [word for word in tree.children(last) if word < first])
    for conjunct in earlier[1:]:
        tree.attach(conjunct, first, "conj")


def with_compounds_first(links: Sequence[Link], analyses: Sequence[Analysis]) -> list[Link]:
    """Some UD treebanks head a compound verb by the verb; IMST and BOUN, by its first word."""
    tree = _Tree(links)
    for word, (head, _, relation) in enumerate(links):
        verbal = head is not None and ending_of(analyses[head]).groups[0][0] == "Verb"
        if verbal and relation == "compound" and head == tree.heads[word] == word + 1:
            tree.promote(word, relation, tree.children(word + 1))
    return tree.links()
