cimport cython


@cython.no_gc
cdef class Step:
    cdef readonly tuple morphs
    cdef readonly str tags, surface
    cdef readonly int number, derivations
    cdef readonly bint spoken, joined, may_end_lemma


@cython.no_gc
cdef class Stem:
    cdef readonly str root, surface, sound
    cdef readonly tuple states, properties
    cdef readonly bint name, apostrophe, guessed, nonstandard
    cdef readonly object headwords

    cpdef Stem renamed(self, str root, str surface, bint name, bint guessed)
