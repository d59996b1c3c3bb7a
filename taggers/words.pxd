cimport cython

@cython.final
@cython.no_gc
cdef class Word:
    cdef readonly object text
    cdef readonly int style, count
    cdef bint met_again
    cdef readonly tuple candidates, signs
    cdef public object description

@cython.final
@cython.no_gc
cdef class Choices:
    cdef readonly object options, analyses, probabilities

@cython.locals(word=Word, count=Py_ssize_t)
cpdef Py_ssize_t count_candidates(passage) except -1

@cython.locals(
    word=Word, shares="const double[::1]",
    place=Py_ssize_t, first=Py_ssize_t, best=Py_ssize_t, number=Py_ssize_t,
)
cpdef list choose(passage, probabilities)
