cimport cython
from .attributes cimport Describer

cdef unsigned int _LOW_BITS

@cython.final
cdef class Sides:
    cdef dict _numbers
    cdef Py_ssize_t count
    cdef const int[::1] _places
    cdef const unsigned int[::1] _sides, _factors

    @cython.locals(side=size_t, term=size_t, value=cython.uint)
    cdef void join(self, const unsigned int[::1] cells, size_t row, unsigned int[::1] joined, size_t first) noexcept

@cython.final
cdef class Features:
    cdef readonly tuple single, paired
    cdef readonly object frequencies
    cdef readonly Describer describer
    cdef Sides of_candidate, of_words
    cdef Py_ssize_t reach
    cdef const unsigned int[::1] own, around, left, right
    cdef const unsigned int[::1] single_salts, paired_salts
