cimport cython

from ...annotation.pieces cimport Stem
from .trie cimport Trie


@cython.final
cdef class StemTable:
    cdef readonly tuple roots, surfaces, kinds, headwords
    cdef readonly object kind_of
    cdef readonly dict sounds
    cdef const int[::1] _kind_of
    cdef const unsigned char[::1] _is_name, _is_nonstandard
    cdef list _made
    cdef Trie _trie
    cdef dict __dict__

    @cython.locals(row=Py_ssize_t)
    cdef void _check(self)
    @cython.locals(kind=int)
    cdef bint _is_blocked(self, Py_ssize_t row, blocked)
    @cython.locals(stem=Stem)
    cpdef Stem stem(self, Py_ssize_t row)
    @cython.locals(found=list, row=Py_ssize_t, kind=int)
    cpdef list beginning(self, str letters, bint names=*, dict loose=*, bint nonstandard=*)
