cimport cython

cdef dict COLUMNS

cpdef unsigned int hashed(str text) except? 0

cdef class Row:
    cdef readonly unsigned int[24] values

    @cython.locals(column=Py_ssize_t)
    cdef unsigned int get(self, str name) except? 0
    @cython.locals(column=Py_ssize_t)
    cdef int set(self, str name, unsigned int value) except -1
