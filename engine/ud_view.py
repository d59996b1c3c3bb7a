"""A pipeline's sentences as Universal Dependencies."""

from array import array
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from ..annotation import Batch, Word
from ..formats.ud.view import (
    UdToken,
    UdTrees,
    plain_token,
    retagged,
    ud_token,
    ud_trees,
    valid_token,
)
from ..parsers import Parser
from ..taggers import Tagger

_KEPT = 1 << 15  # readings; about 15 MB


class UdView:
    """It keeps the tokens of recent readings: working one out costs more than all the rest."""

    def __init__(self, tagger: Tagger, parser: Parser) -> None:
        self._tagger, self._parser = tagger, parser
        self._plain_token = lru_cache(_KEPT)(_plain_token)

    def trees(self, batch: Batch) -> UdTrees:
        """The UD tree of each sentence, from its own links. Sentences without are parsed first."""
        if not batch.links:
            batch = replace(batch, links=[], shares=array("d"))  # so that no reading is revised
            self._parser.parse(batch)
        over_groups = "ig" in self._parser.method.schemes
        if over_groups and not self._tagger.conventions.stems:
            tokens = self._plain_tokens(batch)
        else:
            tokens = _tokens_in_context(batch, self._tagger, over_groups)
        for at, (words, _, _, _) in enumerate(tokens):
            # A token that was given with a space inside may not be a multiword token.
            if len(words) > 1 and len(batch.forms[at].split()) != 1:
                tokens[at] = ud_token(batch.words[at][batch.chosen[at]], words[:1])
        return ud_trees(tokens, batch.links, batch.bounds, over_groups)

    def _plain_tokens(self, batch: Batch) -> list[UdToken]:
        """As `plain_words` cuts them. Only a link to an inner group makes a reading differ."""
        words, chosen = batch.words, batch.chosen
        tokens = list(map(self._plain_token, words, chosen))
        modified = [word.rows[n].ending.derivations for word, n in zip(words, chosen, strict=True)]
        for first, end in pairwise(batch.bounds):
            for head, group, _ in batch.links[first:end]:
                if head is not None and group is not None and group < modified[at := first + head]:
                    modified[at], tokens[at] = (
                        group,
                        self._plain_token(words[at], chosen[at], group),
                    )
        return tokens


def _plain_token(word: Word, number: int, modified: int | None = None) -> UdToken:
    analysis = word[number]
    first = analysis.ending.derivations if modified is None else modified
    return plain_token(analysis, first)


def _tokens_in_context(batch: Batch, tagger: Tagger, over_groups: bool) -> list[UdToken]:
    analyses, words = batch.analyses, []
    for own, links in zip(batch.by_sentence(analyses), batch.by_sentence(batch.links), strict=True):
        words += tagger.conventions.words(own, links if over_groups else None)
    if not over_groups:
        words = retagged(list(map(ud_token, analyses, words)), batch.links, batch.bounds)
    return list(map(valid_token, analyses, words))
