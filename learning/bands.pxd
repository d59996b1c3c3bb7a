cimport cython

@cython.final
cdef class Bands:
    cdef readonly object keys, bands
    cdef const unsigned int[::1] _keys
    cdef const unsigned char[::1] _bands

    @cython.locals(low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t)
    cpdef int get(self, unsigned int key, int missing) except -1
