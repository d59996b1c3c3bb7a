cimport cython

from ...annotation.analysis cimport ending_of, stem_of
from .loose cimport as_typed, retyped
from .unit cimport Unit


cdef class Lenient(Unit):
    cdef list _strict
    cdef dict __dict__

    @cython.locals(letters=str, readings=list)
    cpdef list read(self, str word, list found)
    @cython.locals(letters=str, words=list, main=Py_ssize_t, readings=list)
    cdef list _respelt(self, str word, respellings, bint listed=*)
    @cython.locals(exact=list, readings=list)
    cdef list _common(self, str letters)


@cython.locals(first=dict)
cdef list _distinct(list readings)
