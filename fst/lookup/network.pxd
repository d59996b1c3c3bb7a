cimport cython

from ...annotation.analysis cimport new_analysis
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Stem, Step
from .endings cimport Endings


cdef int _SHORT, _SLOTS, _LONGEST_SUFFIX, _MOST_PATHS, _LONGEST_WORD


@cython.final
cdef class Network:
    cdef readonly object morphs
    cdef readonly dict arrays
    cdef readonly int states
    cdef list _steps
    cdef const int[::1] _offsets
    cdef const int[:, ::1] _arcs
    cdef unsigned char[::1] _slots
    cdef set _surfaces
    cdef const unsigned char[:, ::1] _spellings
    cdef const unsigned char[::1] _is_spoken
    cdef Endings _endings
    cdef dict _retagged

    @cython.locals(rows=str, cells=bytearray, place=Py_ssize_t, letter=Py_UCS4)
    cdef _spelt_in_slots(self)
    @cython.locals(slot=Py_ssize_t, arc=int, step=Step, goes_on=bint)
    cdef _check(self)
    cdef int _check_state(self, int state) except -1
    cpdef tuple endings(self, int state, str tail)
    @cython.locals(found=list, agenda=list, done=Py_ssize_t, steps=tuple, arc=int, step=Step)
    cpdef list spell(self, int state, str tags, bint spoken=*)
    @cython.locals(start=Py_ssize_t, end=Py_ssize_t, starts=list)
    cpdef list ending_starts(self, str letters)
    cdef int _slot(self, Py_ssize_t point) noexcept


@cython.final
@cython.no_gc
cdef class Walk:
    cdef str letters
    cdef dict loose
    cdef bint spoken
    cdef list _found, _others
    cdef Py_ssize_t count
    cdef Network _network
    cdef set _dead_ends
    cdef int[101] _path
    cdef unsigned char[101] _typed
    cdef int length

    @cython.locals(place=int)
    cdef int _read_slots(self) except -1
    cpdef list endings(self, int state, int place)
    @cython.locals(index=Py_ssize_t)
    cdef int move_to(self, list analyses, str word, Stem stem) except -1
    cdef int _keep(self, Ending ending) except -1
    cdef int search(self, int state, int place) except -1
    @cython.locals(before=Py_ssize_t)
    cdef int _leave(self, int state, int place, int depth) except -1
    @cython.locals(network=Network, arc=int, step=int)
    cdef int _finish(self, int state, int depth) except -1
    @cython.locals(letter=Py_UCS4, slot=int)
    cdef int _read_letter(self, int state, int place, int depth) except -1
    @cython.locals(network=Network, arc=int, step=int, length=int)
    cdef int _try_arcs(self, int slot, int place, int depth) except -1
    @cython.locals(letter=Py_UCS4)
    cdef bint _may_be(self, int place, int step, int index) except -1
    cdef str others(self, int place)
