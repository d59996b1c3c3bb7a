from .unit cimport Unit, consult


cdef class StrayMark(Unit):
    cdef list _units

    cpdef list read(self, str word, list found)
