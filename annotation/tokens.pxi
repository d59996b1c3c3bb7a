# `Token`, which is a view of one row of a sentence's columns. A part of words.pyx.

from operator import attrgetter


@cython.no_gc
@cython.freelist(64)
cdef class Token:
    """A word or a punctuation mark in its sentence. Immutable."""

    cdef object _batch  # and not its sentence, so no cycle forms
    cdef Word _word
    cdef Candidate _row
    cdef int _index, _number

    def __init__(self, *arguments):
        raise TypeError("a Token comes from tag() or parse()")

    def __reduce__(self):
        return pickles.reduced("Token", columns=self._batch, index=self._index)

    def __setstate__(self, state):
        values = pickles.values_of("Token", state)
        batch, index = values["columns"], values["index"]
        place(self, batch, index, batch.words[index], batch.chosen[index])

    @property
    def index(self):
        """The token's place in its sentence, from 0."""
        return self._index

    @property
    def text(self):
        """The token as it stands in the input."""
        return self._batch.forms[self._index]

    @property
    def start(self):
        """Its offset in the input, in characters."""
        return self.end - len(self.text)

    @property
    def end(self):
        """The offset just past it."""
        return self._batch.ends[self._index]

    @property
    def analysis(self):
        """The candidate that was chosen."""
        return view(self._word, self._number)

    @property
    def standard(self):
        """The standard spelling of the chosen reading. For a strict one it is `text`."""
        analysis = self.analysis
        return analysis.standard if analysis.deviations else self.text

    @property
    def lemma(self):
        """The headword of the chosen analysis."""
        return lemma_of(self._row, self._word.form)

    @property
    def pos(self):
        """The part of speech of its last inflectional group."""
        return self._row.ending._pos or self._row.ending.pos

    @property
    def ranking(self):
        """Every candidate with its probability in context: the chosen one, then the likeliest."""
        start = self._batch.firsts[self._index]
        shares = self._batch.shares[start : start + self._word.count]
        order = sorted([(n != self._number, -share, n) for n, share in enumerate(shares)])
        return [(view(self._word, n), -share) for _, share, n in order]

    @property
    def candidates(self):
        """Every analysis of the word, the chosen one first."""
        return [analysis for analysis, _ in self.ranking]

    @property
    def confidence(self):
        """The probability of the chosen analysis among the candidates."""
        return self.ranking[0][1]

    @property
    def head(self):
        """The index of the head token; None for the root, and before parsing."""
        links = self._batch.links
        return links[self._index].head if links else None

    @property
    def head_group(self):
        """Which of the head's `analysis.groups` the link lands on."""
        links = self._batch.links
        return links[self._index].head_group if links else None

    @property
    def relation(self):
        """The label of the link to its head; None before parsing."""
        links = self._batch.links
        return links[self._index].relation if links else None

    @property
    def parent(self):
        """The token that `head` points to."""
        return None if self.head is None else self._other(self.head)

    @property
    def children(self):
        """The tokens whose head this is."""
        links = enumerate(self._batch.links)
        return [self._other(n) for n, link in links if link.head == self._index]

    @property
    def subtree(self):
        """The token and all that depends on it, in the order of the text."""
        found = [self]
        for token in found:
            found.extend(token.children)
        return sorted(found, key=attrgetter("index"))

    cdef Token _other(self, index):
        batch = self._batch
        return place(Token.__new__(Token), batch, index, batch.words[index], batch.chosen[index])

    def to_dict(self):
        """The token as plain values, as in a line of `--format jsonl`."""
        ranking = self.ranking
        return {
            "text": self.text,
            "start": self.start,
            "end": self.end,
            "analysis": str(self.analysis),
            "lemma": self.lemma,
            "pos": self.pos,
            "guessed": self.analysis.guessed,
            "standard": self.standard,
            "deviations": list(self.analysis.deviations),
            "confidence": round(ranking[0][1], 4),
            "candidates": [str(analysis) for analysis, _ in ranking],
            "head": self.head,
            "head_group": self.head_group,
            "relation": self.relation,
        }

    def __eq__(self, other):
        if not isinstance(other, Token):
            return NotImplemented
        return self._batch is (<Token>other)._batch and self._index == other.index

    def __hash__(self):
        return hash((id(self._batch), self._index))

    def __repr__(self):
        return f"<Token {self.text!r} {self.analysis}>"


cdef Token place(Token token, batch, int index, Word word, int number):
    token._batch, token._index, token._word, token._number = batch, index, word, number
    token._row = row_of(word, number)
    return token


def tokens_of(batch):
    cdef list words = batch.words
    cdef array.array chosen = batch.chosen
    if len(chosen) != len(words) or chosen.ob_descr.typecode != b"i":
        raise ValueError("each word needs a chosen candidate")
    return [
        place(Token.__new__(Token), batch, index, words[index], chosen.data.as_ints[index])
        for index in range(len(words))
    ]
