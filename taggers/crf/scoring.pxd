cimport cython
from ..words cimport count_candidates
from .chain cimport Chain
from .features cimport Features
from .lattice cimport Lattice, Scorer

cdef class Weights(Scorer):
    cdef Features _features
    cdef const signed char[::1] _weights
    cdef double _unit
    cdef object _spare

    cdef double single(self, Lattice lattice, Py_ssize_t token, Py_ssize_t number) noexcept
    cdef double pair(self, Lattice lattice, Py_ssize_t number) noexcept
    @cython.locals(total=long, place=Py_ssize_t)
    cdef double _sum(self, Lattice lattice, Py_ssize_t number, Py_ssize_t templates) noexcept
    @cython.locals(lattice=Lattice, chain=Chain, shares="double[::1]", place=Py_ssize_t, candidate=Py_ssize_t)
    cpdef probabilities(self, passage)
