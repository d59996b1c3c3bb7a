cimport cython

cdef unsigned int _BUCKET_SHIFT

@cython.final
cdef class Bands:
    cdef readonly object keys, bands
    cdef const unsigned int[::1] _keys
    cdef const unsigned char[::1] _bands
    cdef const int[::1] _buckets

    @cython.locals(bucket=size_t, place=int)
    cpdef int get(self, unsigned int key, int missing) except -1
