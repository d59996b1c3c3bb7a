# cython: nonecheck=True
"""Words and their candidates, and `Analysis`, which is a view of one. words.pyi documents them.

Nothing here is changed once it is made, and nothing can be part of a cycle. So threads share these
values freely, and the cycle collector never visits the many that a vocabulary holds.
"""

cimport cython
from cpython cimport array
from cpython.tuple cimport PyTuple_GET_ITEM

from array import array as make_array

from .. import pickles
from ..storage.cells cimport cells_of
from .headwords import dictionary_form, lemma_at, lemma_stop, lemma_stops
from .morphemes import Morph, group_cuts, groups_of, leipzig_gloss, morphemes_of, segmented
from .notation import BOUNDARY, flags_of, last_pos, tag_groups

cdef unsigned long long words_made = 0, endings_made = 0
cdef array.array INTEGERS = make_array("i")


@cython.no_gc
cdef class Stem:
    def __init__(
        self,
        str root not None,
        str surface not None,
        tuple states not None,
        bint name=False,
        bint apostrophe=False,
        bint guessed=False,
        str sound="",
        tuple properties=(),
        headwords=(),
    ):
        self.root, self.surface, self.states = root, surface, states
        self.name, self.apostrophe, self.guessed = name, apostrophe, guessed
        self.sound, self.properties, self.headwords = sound, properties, headwords

    @property
    def nonstandard(self):
        return "nonstandard" in self.properties

    def renamed(self, root, surface, name, guessed):
        rest = self.sound, self.properties, self.headwords
        return Stem(root, surface, self.states, name, self.apostrophe, guessed, *rest)

    def __repr__(self):
        return f"<Stem {self.surface} of {self.root}>"


@cython.no_gc
cdef class Ending:
    def __init__(self, tuple morphs not None, bytes path=b""):
        global endings_made
        cdef str tags, surface, flag
        cdef tuple flags
        cdef list all_tags = [], surfaces = []
        cdef bint makes_lemma, inflects
        self.serial = endings_made = endings_made + 1
        self.morphs, self.path, self.joined = acyclic(morphs), path, True
        for morph in morphs:
            if not isinstance(morph, tuple) or len(<tuple>morph) != 5:
                raise TypeError("expected a Morph")
            tags, surface, flags = (<tuple>morph)[0], (<tuple>morph)[2], (<tuple>morph)[4]
            if tags:
                all_tags.append(tags)
            if surface:
                if not surfaces:
                    self.joined = "joined" in flags
                surfaces.append(surface)
            makes_lemma = inflects = False
            for flag in flags:
                self.spoken |= flag == "spoken"
                makes_lemma |= flag == "headword" or flag == "listed"
                inflects |= flag == "inflection"
            self.may_end_lemma |= makes_lemma and not self.inflected
            self.inflected |= inflects and not makes_lemma
        self.tags, self.surface = "".join(all_tags), "".join(surfaces)
        self.derivations, self.suffixes = self.tags.count(BOUNDARY), len(surfaces)

    @property
    def overt(self):
        return [morph for morph in self.morphs if morph.surface]

    @property
    def pos(self):
        if self._pos is None:
            self._pos = last_pos(self.tags)
        return self._pos

    @property
    def groups(self):
        if self._groups is None:
            self._groups = tag_groups(self.tags)
        return self._groups

    @property
    def stops(self):
        if self._stops is None:
            self._stops = acyclic(lemma_stops(self.morphs))
        return self._stops


cdef Ending chained(Ending first, Ending second, bytes path):
    """The suffixes of both. It is far quicker than going through their morphs again."""
    global endings_made
    cdef Ending both = Ending.__new__(Ending)
    both.serial = endings_made = endings_made + 1
    both.morphs, both.path = acyclic(first.morphs + second.morphs), path
    both.tags, both.surface = first.tags + second.tags, first.surface + second.surface
    both.derivations = first.derivations + second.derivations
    both.suffixes = first.suffixes + second.suffixes
    both.spoken, both.inflected = first.spoken or second.spoken, first.inflected or second.inflected
    both.joined = first.joined if first.suffixes else second.joined
    both.may_end_lemma = first.may_end_lemma or (second.may_end_lemma and not first.inflected)
    return both


@cython.no_gc
@cython.freelist(64)
cdef class Candidate:
    def __init__(
        self, Stem stem not None, Ending ending not None, str spelling="", tuple deviations=()
    ):
        self.stem, self.ending, self.spelling, self.deviations = stem, ending, spelling, deviations
        self.flags = flags_of(deviations) if deviations else 0

    @property
    def needs_apostrophe(self):
        return wants_apostrophe(self.stem, self.ending)

    @property
    def notation(self):
        return self.stem.root + self.ending.tags

    def lemma_in(self, form):
        if not self.ending.may_end_lemma:
            return self.stem.root
        return lemma_at(self.stem, lemma_stop(form, self.stem, self.ending.stops))


@cython.no_gc
cdef class Word:
    def __init__(self, text, form, rows, grammar=None, int style=0, tuple signs=()):
        fill(self, str(text), str(form), tuple(rows), grammar)
        self.style, self.signs = style, signs

    @property
    def candidates(self):
        return [view(self, number) for number in range(self.count)]

    def __getitem__(self, Py_ssize_t number):
        return view(self, number)

    cpdef lemma(self, Py_ssize_t number):
        return lemma_of(row_of(self, number), self.form)

    def __repr__(self):
        return f"<Word {self.text!r}>"


cdef int fill(Word word, str text, str form, tuple rows, grammar) except -1:
    global words_made
    for row in rows:  # other kernels trust the rows
        if not isinstance(row, Candidate):
            raise TypeError(f"expected a Candidate, not {type(row).__name__}")
    word.serial = words_made = words_made + 1
    word.text, word.form, word.rows, word.grammar = text, form, acyclic(rows), grammar
    word.count, word.signs = len(rows), ()
    return 0


cdef Word new_word(str text, str form, tuple rows, grammar):
    cdef Word word = Word.__new__(Word)
    fill(word, text, form, rows, grammar)
    return word


cdef inline Candidate row_of(Word word, Py_ssize_t number):
    if not 0 <= number < word.count:
        raise IndexError(f"{word.text!r} has no candidate {number}")
    return <Candidate>word.rows[number]


cdef inline lemma_of(Candidate row, str form):
    if row._lemma is None:
        row._lemma = row.lemma_in(form)
    return row._lemma


cdef Analysis view(Word word, Py_ssize_t number):
    cdef Analysis analysis = Analysis.__new__(Analysis)
    analysis.source, analysis.number, analysis.row = word, number, row_of(word, number)
    return analysis


def column():
    return acyclic([])


def longest(list texts not None):
    cdef Py_ssize_t most = 0
    for text in texts:
        most = max(most, len(text))
    return most


def views(list words not None, numbers):
    numbers = memoryview(numbers)
    cdef const int *chosen = <int *>cells_of(numbers, "i")
    if len(words) != len(numbers):
        raise ValueError("each word needs a chosen candidate")
    return [view(<Word?>words[token], chosen[token]) for token in range(len(words))]


def first_rows(list words not None):
    cdef array.array firsts = array.clone(INTEGERS, len(words) + 1, True)
    cdef Py_ssize_t token
    for token in range(len(words)):
        firsts.data.as_ints[token + 1] = firsts.data.as_ints[token] + (<Word?>words[token]).count
    return firsts


def likeliest(list words not None, probabilities):
    probabilities = memoryview(probabilities)
    cdef const double *shares = <double *>cells_of(probabilities, "d")
    cdef array.array chosen = array.clone(INTEGERS, len(words), True)
    cdef Py_ssize_t token, first = 0
    cdef int number, count, best
    if first_rows(words)[len(words)] != len(probabilities):
        raise ValueError("a tagger must give a probability to every candidate")
    for token in range(len(words)):
        count, best = (<Word>words[token]).count, 0
        for number in range(1, count):
            if shares[first + number] > shares[first + best]:
                best = number
        chosen.data.as_ints[token] = best
        first += count
    fetch_chosen(words, chosen.data.as_ints)
    return chosen


cdef void fetch_chosen(list words, const int *chosen) noexcept:
    """Tokens are read one by one, and each would wait for its row and then for its lemma."""
    cdef Py_ssize_t token, depth
    cdef PyObject *row
    for token in range(len(words)):
        fetch(<void *>(<Word>words[token]).rows)
    for depth in range(2):
        for token in range(len(words)):
            if chosen[token] < (<Word>words[token]).count:
                row = PyTuple_GET_ITEM((<Word>words[token]).rows, chosen[token])
                if depth:
                    prefetch(<void *>(<Candidate>row)._lemma)
                    fetch(<void *>(<Candidate>row).ending)
                else:
                    fetch(row)


include "analyses.pxi"
include "cache.pxi"
include "tokens.pxi"
