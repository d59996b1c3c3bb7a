cimport cython

from .tree cimport Node


@cython.locals(found=Node)
cpdef Node follow(Node node, path)


cdef class Test:
    cdef readonly tuple path
    cdef readonly object ask
    cdef readonly frozenset values
    cdef readonly bint negated

    @cython.locals(other=Node)
    cpdef bint holds(self, Node node) except -1
