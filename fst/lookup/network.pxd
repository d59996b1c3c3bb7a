cimport cython

from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Step


cdef int _MOST_ENDINGS, _SHORT, _SLOTS, _LONGEST_SUFFIX, _MOST_PATHS, _LONGEST_TAIL


@cython.final
cdef class Network:
    cdef readonly object morphs
    cdef readonly dict arrays
    cdef readonly int states
    cdef list _steps
    cdef const int[::1] _offsets
    cdef const int[:, ::1] _arcs
    cdef unsigned char[::1] _slots
    cdef str _letters
    cdef set _surfaces
    cdef dict _endings, _retagged

    @cython.locals(slot=Py_ssize_t, arc=int, step=Step)
    cdef _check(self)
    cdef void _check_state(self, int state)
    cdef Ending _shared(self, tuple steps)
    cpdef tuple endings(self, int state, str tail)
    @cython.locals(start=Py_ssize_t, end=Py_ssize_t, starts=list)
    cpdef list ending_starts(self, str letters)
    cdef int _slot(self, Py_ssize_t point)


@cython.final
cdef class Walk:
    cdef Network _network
    cdef str _letters
    cdef dict _loose
    cdef bint _spoken
    cdef list _path, _found
    cdef set _dead_ends

    cpdef tuple endings(self, int state, Py_ssize_t place)
    @cython.locals(before=Py_ssize_t)
    cdef void _leave(self, int state, Py_ssize_t place, Py_ssize_t depth)
    @cython.locals(typed=Py_UCS4, letter=Py_UCS4, slot=int)
    cdef void _read_letter(self, int state, Py_ssize_t place, Py_ssize_t depth)
    @cython.locals(network=Network, first=Py_ssize_t, arc=int, step=Step)
    cdef void _try_arcs(self, int state, int slot, Py_ssize_t place, Py_ssize_t depth)
    @cython.locals(index=Py_ssize_t, typed=Py_UCS4, letter=Py_UCS4)
    cdef bint _spells(self, str surface, Py_ssize_t place)
    cdef str _others(self, Py_UCS4 typed)
