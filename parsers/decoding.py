"""Trees that agree with their own morphology.

Where the best tree breaks a constraint, either the parser or the tagger has erred. The tree is
mended link by link, unless a close candidate for one of the words concerned costs less in
probability. Then the sentence is parsed again with that.
"""

from collections.abc import Mapping, Sequence
from math import exp, inf, log
from typing import NamedTuple

from ..annotation import Analysis, Batch, Link
from ..annotation.words import views
from .constraints import contradictions, forbidden, slot_of
from .kernel import are_rivals
from .protocol import Scored, ScoringMethod, favour

CLOSE = 0.1  # a candidate is close if it has more than this share of the chosen one's probability


class _Variant(NamedTuple):
    """A sentence with another candidate for one word."""

    sentence: int
    faults: int  # of its first tree
    analyses: list[Analysis]
    word: int


def decode(method: ScoringMethod, batch: Batch, scheme: str = "ig") -> list[list[Link]]:
    """The tree of each sentence. It may revise `chosen` and `shares`, if there are shares."""
    trees, variants, firsts = [], [], batch.firsts
    for sentence, scored in enumerate(method.score(batch, scheme)):
        trees.append(scored.links)
        if not scored.suspect:
            continue
        first, end = batch.bounds[sentence : sentence + 2]
        analyses = views(batch.words[first:end], batch.chosen[first:end])
        if not (faulty := _faulty(analyses, scored.links)):
            continue
        trees[-1], cost = _mended(analyses, scored, faulty)
        if batch.shares:
            heads = [head for word in faulty if (head := scored.links[word].head) is not None]
            shares = {
                word: batch.shares[firsts[first + word] : firsts[first + word + 1]]
                for word in _concerned(scored.links, faulty) + heads
            }
            if rival := _closest_rival(analyses, shares, max(CLOSE, exp(-cost))):
                word, analyses[word] = rival
                variants.append(_Variant(sentence, len(faulty), analyses, word))
    if variants:
        again = method.score(Batch.of_analyses([each.analyses for each in variants]), scheme)
        for (sentence, faults, analyses, word), scored in zip(variants, again, strict=True):
            if len(faulty := _faulty(analyses, scored.links)) < faults:
                trees[sentence], _ = _mended(analyses, scored, faulty)
                token = batch.bounds[sentence] + word
                first, number = firsts[token], analyses[word].number
                odds = batch.shares[first + number] / batch.shares[first + batch.chosen[token]]
                favour(batch, token, first, number, log(odds / CLOSE))
    return trees


def _faulty(analyses: Sequence[Analysis], links: Sequence[Link]) -> list[int]:
    return [word for word, _ in contradictions(analyses, links)]


def _concerned(links: Sequence[Link], words: Sequence[int]) -> list[int]:
    """These words, and those that compete with one of them for a slot."""
    slots = {slot_of(links[word]) for word in words} - {None}
    return [word for word, link in enumerate(links) if word in words or slot_of(link) in slots]


def _closest_rival(
    analyses: Sequence[Analysis], shares: Mapping[int, Sequence[float]], least: float
) -> tuple[int, Analysis] | None:
    """The closest candidate that gives one of these words another case or part of speech.

    It must have more than `least` times the chosen one's probability.
    """
    closest, best = least, None
    for word, own in shares.items():
        chosen, most = analyses[word], max(own)
        for number, share in enumerate(own):
            if share / most > closest and are_rivals(chosen.source, number, chosen.number):
                closest, best = share / most, (word, chosen.source[number])
    return best


def _mended(
    analyses: Sequence[Analysis], scored: Scored, faulty: list[int]
) -> tuple[list[Link], float]:
    """With what the changes cost. Each removes a contradiction and makes none, so this ends."""
    links, total = list(scored.links), 0.0
    hopeless: set[int] = set()
    while faulty:
        words = _concerned(links, faulty[:1])
        if changes := [
            each for word in words if (each := _cheapest(analyses, links, scored, word))
        ]:
            cost, word, links[word] = min(changes, key=lambda change: change[0])
            total += cost
        else:
            hopeless.add(faulty[0])
        faulty = [word for word in _faulty(analyses, links) if word not in hopeless]
    return links, inf if hopeless else total


def _cheapest(
    analyses: Sequence[Analysis], links: Sequence[Link], scored: Scored, word: int
) -> tuple[float, int, Link] | None:
    """The word's best link that breaks no constraint and keeps the tree a tree."""
    taken = set(map(slot_of, [*links[:word], *links[word + 1 :]])) - {None}
    for cost, link in scored.alternatives(word):
        if link.head is None or slot_of(link) in taken or forbidden(analyses, word, link):
            continue
        above: int | None = link.head
        while above is not None and above != word:
            above = links[above].head
        if above is None:
            return cost, word, link
    return None
