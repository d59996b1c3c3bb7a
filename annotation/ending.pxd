cimport cython

from .pieces cimport Stem, Step


@cython.no_gc
cdef class Ending:
    cdef readonly tuple steps
    cdef readonly str tags, surface
    cdef readonly int derivations
    cdef readonly bint spoken, joined
    cdef unsigned long long key
    cdef dict __dict__

    @cython.locals(step=Step)
    cdef _add_up(self)
    cpdef bint precedes(self, Ending other)


cpdef bint needs_apostrophe(Stem stem, Ending ending)
