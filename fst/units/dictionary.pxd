from ...annotation.analysis cimport ending_of, stem_of
from ...annotation.ending cimport needs_apostrophe
from ...text.letters cimport lower, without_circumflex
from .unit cimport Unit, in_order


cdef class Dictionary(Unit):
    cpdef list read(self, str word, list found)


cdef class Respelt(Unit):
    cpdef list read(self, str word, list found)


cdef list _best(list readings)
