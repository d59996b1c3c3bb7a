cimport cython

from .headwords cimport last_pos, lemma_stops
from .pieces cimport Stem, Step


@cython.final
@cython.no_gc
cdef class Ending:
    # What a look-up reads comes first, to share a line of the processor's cache.
    cdef unsigned long long key
    cdef readonly int derivations, length
    cdef readonly bint spoken, joined, may_end_lemma
    cdef readonly str tags, surface
    cdef public object attributes
    cdef str _pos
    cdef readonly tuple steps
    cdef tuple _groups, _stops

    @cython.locals(step=Step)
    cdef _add_up(self)
    cpdef bint precedes(self, Ending other) except -1
    @cython.locals(step=Step)
    cdef list _path(self)
    cpdef str pos(self)
    cpdef tuple stops(self)


cpdef bint needs_apostrophe(Stem stem, Ending ending) except -1
