cimport cython

from .letters cimport lower, normalize


@cython.locals(form=str, end=Py_ssize_t, following=Py_UCS4, count=Py_ssize_t, is_number=bint)
cpdef Py_ssize_t last_piece(
    str text, list forms, list starts, Py_ssize_t first, Py_ssize_t index
) except -1
cdef bint _touches(list forms, list starts, Py_ssize_t index) except -1
@cython.locals(word=str, before=str, after=list, length=int)
cdef int _pieces_from_stop(list forms, list starts, Py_ssize_t first, Py_ssize_t index) except -1
@cython.locals(key=str)
cdef bint _is_abbreviation(str word, str before, str after) except -1
