cimport cython
from .attributes cimport Describer

cdef unsigned int _FACTOR, _LOW_BITS

@cython.final
cdef class Layout:
    cdef list _joined
    cdef Py_ssize_t width, _zero
    cdef const int[::1] _firsts, _rests

    @cython.locals(side=Py_ssize_t, first=cython.uint, rest=cython.uint)
    cdef void join(self, unsigned int[::1] cells, Py_ssize_t row) noexcept

@cython.final
cdef class Features:
    cdef readonly tuple single, paired
    cdef readonly object frequencies
    cdef Describer describer
    cdef Layout of_candidate, of_words
    cdef readonly Py_ssize_t size
    cdef Py_ssize_t bits, reach
    cdef const int[::1] own, around, left, right
    cdef const unsigned int[::1] single_salts, paired_salts
