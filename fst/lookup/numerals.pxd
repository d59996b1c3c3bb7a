cimport cython

from .trie cimport Trie


@cython.final
cdef class Numerals:
    cdef readonly list words
    cdef Trie _trie

    cpdef list beginning(self, str letters)
    @cython.locals(starts=list, cuts=list, words=list, start=Py_ssize_t)
    cpdef list cuts(self, str letters)
