cimport cython

from .pieces cimport Stem, Step


@cython.final
@cython.no_gc
cdef class Stop:
    cdef readonly str letters, pos
    cdef readonly int group
    cdef readonly bint if_listed


@cython.locals(start=Py_ssize_t, end=Py_ssize_t)
cpdef str last_pos(str tags)
cpdef str listing(str word, str pos)
@cython.locals(letters=str, tags=str, flags=tuple, stops=list, step=Step)
cpdef tuple lemma_stops(tuple steps)
@cython.locals(stop=Stop)
cpdef Stop lemma_stop(str word, Stem stem, tuple stops)
cpdef str lemma_at(Stem stem, Stop stop)
cdef str _with_circumflexes(Stem stem)
