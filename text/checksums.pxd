cimport cython

cdef unsigned int _ONES
cdef const unsigned int[::1] _AFTER_BYTE

cpdef unsigned int checksum(str text) except? 0
@cython.locals(state=cython.uint, place=Py_ssize_t, point=cython.uint, more=int, left=int)
cpdef unsigned int checksum_of(
    str text, Py_ssize_t start, Py_ssize_t end, unsigned int before
) except? 0
cdef unsigned int _with_byte(unsigned int state, unsigned int byte) noexcept
