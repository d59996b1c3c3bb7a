cdef class Row:
    cdef readonly unsigned int[11] values
