cimport cython

from ...annotation.pieces cimport Stem
from ...text.letters cimport lower, without_circumflex
from .phonology cimport Phonology


cdef class Roots:
    cdef readonly Phonology phonology
    cdef dict _defaults
    cdef dict __dict__

    cpdef tuple with_defaults(self, str root, str pos, tuple properties)
    @cython.locals(found=dict, sound=str, letters=str)
    cdef dict _spellings(self, entry, str written, tuple properties)


@cython.locals(each=str)
cdef bint _has_any(tuple properties, set names) except -1
