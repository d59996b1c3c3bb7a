# The fields that the kernels of lookup and tagging read. words.pyi says what they mean.

cimport cython
from cpython.ref cimport PyObject

cdef extern from "Python.h":
    """
    #ifdef __GNUC__  /* without the empty statement, it drops a function that only prefetches */
    #define PREFETCH(address) do { __builtin_prefetch(address); __asm__ volatile(""); } while (0)
    #else
    #define PREFETCH(address) (void)(address)
    #endif
    """
    void PyObject_GC_UnTrack(void *)
    void prefetch "PREFETCH"(const void *) nogil


@cython.final
cdef class Stem:
    cdef readonly str root, surface, sound
    cdef readonly tuple states, properties
    cdef readonly object headwords
    cdef readonly bint name, apostrophe, guessed


@cython.final
cdef class Ending:
    cdef readonly tuple morphs
    cdef readonly bytes path
    cdef readonly str tags, surface
    cdef readonly int derivations, suffixes
    cdef readonly bint spoken, joined, may_end_lemma
    cdef bint inflected
    cdef unsigned long long serial
    cdef object _pos, _groups, _stops


@cython.final
cdef class Candidate:
    cdef readonly Stem stem
    cdef readonly Ending ending
    cdef readonly str spelling
    cdef readonly tuple deviations
    cdef readonly unsigned int flags
    cdef object _lemma


@cython.final
cdef class Word:
    cdef readonly str text, form
    cdef readonly tuple rows, signs
    cdef readonly object grammar
    cdef readonly int count, style
    cdef readonly unsigned long long serial

    cpdef lemma(self, Py_ssize_t number)


cdef Word new_word(str text, str form, tuple rows, grammar)
cdef Ending chained(Ending first, Ending second, bytes path)


cdef inline Candidate strict_candidate(Stem stem, Ending ending):
    cdef Candidate row = Candidate.__new__(Candidate)
    row.stem, row.ending, row.spelling, row.deviations = stem, ending, "", ()
    if not ending.may_end_lemma:
        row._lemma = stem.root
    return row


cdef inline void fetch_row(PyObject *row, int depth) noexcept:
    """Ask for the memory of a candidate (1), of its stem and ending (2), or of its root (3)."""
    if depth == 1:
        fetch(row)
    elif depth == 2:
        fetch(<void *>(<Candidate>row).stem)
        fetch(<void *>(<Candidate>row).ending)
    else:
        fetch(<void *>(<Candidate>row).stem.root)


cdef inline void fetch(const void *value) noexcept nogil:
    """The first two lines of the processor's cache, which hold any of these values or a word."""
    prefetch(value)
    prefetch(<const char *>value + 64)


cdef inline bint wants_apostrophe(Stem stem, Ending ending) noexcept:
    return ending.suffixes > 0 if stem.apostrophe else stem.name and not ending.joined


cdef inline acyclic(values):
    """A list or a tuple that can be part of no cycle, so that the collector need not visit it."""
    PyObject_GC_UnTrack(<void *>values)
    return values
