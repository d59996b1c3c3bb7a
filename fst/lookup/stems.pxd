cimport cython

from ...annotation.pieces cimport Stem
from .column cimport Column
from .network cimport Walk
from .trie cimport Trie


@cython.final
cdef class StemTable:
    cdef readonly Column roots, surfaces
    cdef readonly tuple kinds
    cdef readonly frozenset headwords
    cdef readonly object kind_of
    cdef readonly dict sounds
    cdef const int[::1] _kind_of, _states, _first_state
    cdef const unsigned char[::1] _is_name, _is_nonstandard
    cdef list _made, _kind_fields
    cdef Trie _trie
    cdef dict __dict__

    @cython.locals(row=Py_ssize_t)
    cdef void _check(self)
    @cython.locals(row=Py_ssize_t)
    cdef list _rows_of(self, set kinds)
    @cython.locals(kind=int)
    cdef bint _is_blocked(self, Py_ssize_t row, blocked)
    @cython.locals(stem=Stem)
    cpdef Stem stem(self, Py_ssize_t row)
    cpdef list readings(self, str word, Walk walk, bint names)
    @cython.locals(
        trie=Trie, child=int, letter=Py_UCS4, row=int, kind=int, state=int
    )
    cdef int _descend(
        self, int node, int place, str word, Walk walk, bint names, list found
    ) except -1
    cpdef list beginning(self, str letters)
    @cython.locals(row=Py_ssize_t)
    cdef list _standard(self, list rows)
