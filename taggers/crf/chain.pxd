cimport cython
from libc cimport math

cdef double _LARGEST_SCORE

cdef double _potential(double score) noexcept

@cython.final
cdef class Chain:
    cdef public Py_ssize_t tokens
    cdef readonly int[::1] firsts
    cdef readonly double[::1] own, joint, shares, pair_shares
    cdef double[::1] _forward, _backward

    @cython.locals(
        token=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t, candidate=Py_ssize_t, pair=Py_ssize_t,
        best=double,
    )
    cdef exponentiate(self, Py_ssize_t pairs)
    @cython.locals(
        pair=Py_ssize_t, token=Py_ssize_t, last=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t,
        candidate=Py_ssize_t, total=double,
    )
    cpdef solve(self)
    @cython.locals(first=Py_ssize_t, end=Py_ssize_t, left=Py_ssize_t, right=Py_ssize_t, total=double)
    cdef Py_ssize_t _step_forward(self, Py_ssize_t token, Py_ssize_t pair) except -1
    @cython.locals(
        before=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t, left=Py_ssize_t, right=Py_ssize_t,
        pair=Py_ssize_t, first_pair=Py_ssize_t, total=double, onward=double,
    )
    cdef Py_ssize_t _step_back(self, Py_ssize_t token, Py_ssize_t end_pair) except -1
