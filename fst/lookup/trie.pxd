cimport cython


cdef int _NONE


@cython.final
cdef class Trie:
    cdef int _size
    cdef int[::1] _letter, _first_child, _next_sibling, _first_row, _next_row

    @cython.locals(row=Py_ssize_t, node=int, child=int, key=str, letter=Py_UCS4)
    cdef void _add_all(self, tuple keys)
    @cython.locals(child=int)
    cdef int _child(self, int node, int point)
    @cython.locals(child=int, last=int)
    cdef int _add_child(self, int node, int point)
    cpdef list prefixes(self, str letters, dict loose=*)
    @cython.locals(row=int, typed=Py_UCS4, letter=Py_UCS4, others=str)
    cdef void _collect(self, int node, str letters, Py_ssize_t place, dict loose, list rows)


@cython.locals(longer=cython.int[::1])
cdef int[::1] _doubled(int[::1] cells)
