cimport cython
from .rows cimport Row, hashed

cdef Py_ssize_t _WIDTH

@cython.final
@cython.no_gc
cdef class EndingRow(Row):
    cdef unsigned int roles

@cython.final
cdef class Endings:
    cdef dict _by_tags, _by_last_group

    cdef EndingRow row(self, str tags)
    @cython.locals(last=Row, row=EndingRow, column=Py_ssize_t, groups=list, group=str, first=list)
    cdef EndingRow _describe(self, str tags)

@cython.locals(row=Row)
cdef Row _describe_last_group(str group)
