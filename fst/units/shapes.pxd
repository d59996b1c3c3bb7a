cimport cython

from ...text.letters cimport lower
from .unit cimport Unit, in_order


cdef class RomanNumeral(Unit):
    cpdef list read(self, str word, list found)


cdef class Shape(Unit):
    cpdef list read(self, str word, list found)


@cython.locals(letter=Py_UCS4, letters=int)
cdef bint _is_spelt(str word) except -1
