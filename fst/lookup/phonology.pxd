cimport cython


cdef class Phonology:
    cdef readonly object pairs, moves, finals, letters
    cdef const int[:, ::1] _moves
    cdef dict _underlying, _pairs_of

    @cython.locals(state=Py_ssize_t, pair=Py_ssize_t, lowest=int, highest=int)
    cdef void _check(self)
    @cython.locals(longer=list, letters=str, letter=str, state=int, pair=int, target=int)
    cpdef list extend(self, list spellings, symbols)
    cdef int _move(self, int state, int pair) except? -1
    @cython.locals(states=list, state=int, pair=int, letter=str, symbol=object)
    cpdef list states_along(self, str letters)
