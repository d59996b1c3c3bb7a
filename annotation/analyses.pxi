# `Analysis`, which is a view of one row of a word. A part of words.pyx.


@cython.no_gc
@cython.freelist(64)
cdef class Analysis:
    """One reading of a word. Immutable; `str()` gives it in Oflazer's notation."""

    cdef readonly Word source
    cdef readonly Candidate row
    cdef readonly int number

    def __init__(self, *arguments):
        raise TypeError("an Analysis comes from analyze(), tag() or parse()")

    @property
    def stem(self):
        return self.row.stem

    @property
    def ending(self):
        return self.row.ending

    @property
    def stop(self):
        return lemma_stop(self.source.form, self.row.stem, self.row.ending.stops)

    @property
    def cuts(self):
        return group_cuts(self)

    @property
    def word(self):
        """The word that was analysed, with composed letters and a plain apostrophe."""
        return self.source.form

    @property
    def standard(self):
        """The standard spelling. It differs from `word` only for a lenient reading."""
        return self.row.spelling or self.source.form

    @property
    def deviations(self):
        """The ways in which the word departs from the standard spelling, if any."""
        return self.row.deviations

    @property
    def root(self):
        """The root as the lexicon spells it."""
        return self.row.stem.root

    @property
    def lemma(self):
        """The headword that a reader would look up; for a verb, the bare stem."""
        return lemma_of(self.row, self.source.form)

    @property
    def headword(self):
        """The lemma as a dictionary prints it: a verb has its infinitive, `katılmak`."""
        return dictionary_form(self.lemma, self.stop.pos)

    @property
    def pos(self):
        """The part of speech of the last inflectional group."""
        return self.row.ending._pos or self.row.ending.pos

    @property
    def guessed(self):
        """True if the root is not in the lexicon."""
        return self.row.stem.guessed

    @property
    def pronunciation(self):
        """SAMPA with syllables and stress, by its grammar's rules. Empty for symbols."""
        return (self.source.grammar or pickles.shipped_grammar()).pronounce(self)

    @property
    def ipa(self):
        """The pronunciation in the International Phonetic Alphabet."""
        return (self.source.grammar or pickles.shipped_grammar()).pronounce(self, ipa=True)

    @property
    def morphemes(self):
        """The root and the suffixes. Their surfaces join up to the word."""
        return morphemes_of(self)

    @property
    def segmented(self):
        """The word with a hyphen before each suffix: `gel-eme-yecek-ler`."""
        return segmented(self)

    @property
    def gloss(self):
        """The Leipzig gloss of `segmented`: `gel-ABIL.NEG-FUT-3PL`."""
        return leipzig_gloss(self)

    @property
    def groups(self):
        """The inflectional groups. Their surfaces join up to the word; some are empty."""
        return groups_of(self)

    def __str__(self):
        return self.row.stem.root + self.row.ending.tags

    def __repr__(self):
        return f"<Analysis {self}{' (guessed)' if self.guessed else ''}>"

    def __eq__(self, other):
        if not isinstance(other, Analysis):
            return NotImplemented
        return (self.word, str(self), self.guessed) == (other.word, str(other), other.guessed)

    def __hash__(self):
        return hash((self.word, str(self)))

    def __reduce__(self):
        stem = self.row.stem
        return pickles.reduced(
            "Analysis",
            word=self.word,
            standard=self.standard,
            deviations=self.deviations,
            morphs=tuple(map(tuple, self.row.ending.morphs)),
            root=stem.root,
            stem=stem.surface,
            headwords=tuple(sorted([w for w in stem.headwords if w.startswith(stem.surface)])),
            **{name: getattr(stem, name) for name in _PICKLED},
        )

    def __setstate__(self, state):
        if self.source is not None:
            raise AttributeError("an Analysis cannot be changed")
        values = pickles.values_of("Analysis", state)
        # A stem's states mean nothing without their grammar.
        rest = [values[name] for name in (*_PICKLED, "headwords")]
        stem = Stem(values["root"], values["stem"], (), *rest)
        ending = Ending(tuple(map(Morph._make, values["morphs"])))
        self.row = Candidate(stem, ending, values["standard"], tuple(values["deviations"]))
        self.source = Word(values["word"], values["word"], [self.row])


_PICKLED = ("name", "apostrophe", "guessed", "sound", "properties")
