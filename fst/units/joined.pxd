from ...annotation.analysis cimport ending_of, stem_of
from ...text.letters cimport lower
from .unit cimport Unit, consult, in_order


cdef class SpeltNumber(Unit):
    cpdef list read(self, str word, list found)


cdef class Hyphenated(Unit):
    cdef list _units

    cpdef list read(self, str word, list found)
