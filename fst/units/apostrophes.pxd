cimport cython

from ...annotation.analysis cimport Analysis, ending_of, stem_of
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Step
from ...text.letters cimport capitalize, lower, without_circumflex
from .unit cimport Unit, in_order


cdef class Apostrophes(Unit):
    cpdef list read(self, str word, list found)
    cdef list _cut_before(self, str word, str base, str tail)
    cdef list _as_names(self, str word, str base, str tail, list readings)


@cython.locals(left=Py_ssize_t, step=Step)
cdef bint _has_cut(Ending ending, Py_ssize_t from_end)
