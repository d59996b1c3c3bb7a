cimport cython

from .column cimport Column


cdef int _LETTER, _FIRST_CHILD, _END_OF_CHILDREN, _FIRST_KEY, _END_OF_KEYS


@cython.final
cdef class Trie:
    cdef int[:, ::1] _nodes
    cdef int _size

    @cython.locals(agenda=list, node=int, depth=int, child=int)
    cdef _build(self, Column keys)
    @cython.locals(first=int, end=int, index=int, point=int)
    cdef int _branch(self, int node, int depth, Column keys) except -1
    cdef int first_key(self, int node) noexcept
    cdef int end_of_keys(self, int node) noexcept
    @cython.locals(child=int)
    cdef int child(self, int node, int point) noexcept
    @cython.locals(found=list, node=int, letter=Py_UCS4, index=int)
    cpdef list prefixes(self, str letters)
    @cython.locals(size=int, row=int)
    cdef int _count_nodes(self, Column keys) except -1
