cimport cython

from ...annotation.ending cimport Ending


cdef unsigned long long _CELLS, _FACTOR, _LARGEST_HASH


@cython.final
cdef class Endings:
    cdef list _steps, _cells
    cdef size_t _count

    @cython.locals(key=cython.ulonglong, cell=size_t, cells=list, index=Py_ssize_t, ending=Ending)
    cdef Ending of(self, const int* path, Py_ssize_t length)
