cimport cython

from ...annotation.analysis cimport Analysis, ending_of, stem_of
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Stem
from ..lookup.network cimport Network, Walk
from ..lookup.stems cimport StemTable


cdef class Unit:
    cdef readonly object tables
    cdef readonly bint always
    cdef readonly StemTable stems
    cdef readonly Network network

    cpdef list read(self, str word, list found)
    cpdef list by_letters(self, str word, str letters, bint names=*, dict loose=*, bint spoken=*)
    @cython.locals(walk=Walk, found=list, stem=Stem, state=int)
    cpdef list attach(self, str word, stems, str tail)


@cython.locals(found=list, unit=Unit)
cpdef list consult(list units, str word)
@cython.locals(index=Py_ssize_t, place=Py_ssize_t, analysis=Analysis)
cpdef list in_order(list analyses)
@cython.locals(root=str, other_root=str)
cdef bint _precedes(Analysis one, Analysis other)
@cython.locals(ending=Ending, other_ending=Ending, same_tags=bint)
cdef bint _agree(Analysis one, Analysis other)
cpdef bint is_among(Analysis analysis, list others) except -1
