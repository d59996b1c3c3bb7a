cimport cython

from .joining cimport last_piece


@cython.final
@cython.no_gc
cdef class Tokens:
    cdef readonly str text
    cdef readonly list forms, starts, ends

    @cython.locals(first=Py_ssize_t, place=Py_ssize_t)
    cpdef read(self, Py_ssize_t start, Py_ssize_t end)
    cdef int _add(self, Py_ssize_t start, Py_ssize_t end) except -1
    @cython.locals(first=Py_ssize_t, last=Py_ssize_t, place=Py_ssize_t)
    cdef bint _read_ordinary(self, Py_ssize_t start, Py_ssize_t end) except -1
    cdef Py_ssize_t _after_letters(self, Py_ssize_t place, Py_ssize_t end) except -1
    @cython.locals(piece=str, word=str)
    cdef _read_by_pattern(self, Py_ssize_t start, Py_ssize_t end)
    @cython.locals(lasts=dict, index=Py_ssize_t, last=Py_ssize_t, starts=list, ends=list)
    cdef _join_pieces(self, Py_ssize_t first)


cdef bint _is_space(Py_UCS4 letter) noexcept
cdef bint _is_letter(Py_UCS4 letter) noexcept
