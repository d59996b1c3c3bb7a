cimport cython
from .attributes cimport Describer

@cython.final
cdef class Sides:
    cdef dict _numbers
    cdef Py_ssize_t count
    cdef const int[::1] _starts, _places

    @cython.locals(side=Py_ssize_t, attribute=Py_ssize_t, value=cython.ulonglong)
    cdef void join(self, const unsigned int[::1] cells, Py_ssize_t row, unsigned int[::1] joined, Py_ssize_t first) noexcept

@cython.final
cdef class Features:
    cdef readonly tuple single, paired
    cdef readonly object frequencies
    cdef readonly Describer describer
    cdef Sides of_candidate, of_words
    cdef Py_ssize_t reach
    cdef const int[::1] own, around, left, right
    cdef const unsigned int[::1] single_salts, paired_salts
