cimport cython
from ...annotation.ending cimport Ending
from ...text.checksums cimport checksum, checksum_of

cdef size_t _WIDTH, _LAST, _POS, _CLASS, _FINAL, _POSSESSOR, _AGREEMENT, _PROPER
cdef size_t _TAGS, _FIRST, _CHAIN, _FIRST_POS
cdef list _TESTS

@cython.final
cdef class EndingRow:
    cdef unsigned int[11] values
    cdef unsigned int roles

cpdef EndingRow ending_row(Ending ending)
@cython.locals(
    last=EndingRow, row=EndingRow, column=size_t, groups=list, group=str, first=str,
    chain=cython.uint, bit=cython.uint, value=cython.uint,
)
cdef EndingRow _describe(str tags)
@cython.locals(row=EndingRow, pos=str, tags=list)
cpdef EndingRow _describe_last_group(str group)
@cython.locals(place=Py_ssize_t)
cdef Py_ssize_t _after_tags(str group, int count) except -1
