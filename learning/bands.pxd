cimport cython

cdef unsigned int _ONES, _BUCKET_SHIFT
cdef const unsigned int[::1] _AFTER_BYTE

cpdef unsigned int checksum(str text) except? 0
@cython.locals(state=cython.uint, place=Py_ssize_t, point=cython.uint, more=int, left=int)
cpdef unsigned int checksum_of(
    str text, Py_ssize_t start, Py_ssize_t end, unsigned int before
) except? 0
cdef unsigned int _with_byte(unsigned int state, unsigned int byte) noexcept

@cython.final
cdef class Bands:
    cdef readonly object keys, bands
    cdef const unsigned int[::1] _keys
    cdef const unsigned char[::1] _bands
    cdef const int[::1] _buckets

    @cython.locals(bucket=size_t, place=int)
    cpdef int get(self, unsigned int key, int missing) except -1
