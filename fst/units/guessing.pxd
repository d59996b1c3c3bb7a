cimport cython

from ...annotation.analysis cimport Analysis, ending_of, new_analysis, stem_of
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Stem
from ...text.letters cimport capitalize, lower
from ..lookup.network cimport Walk
from ..lookup.roots cimport Roots
from .unit cimport Unit, is_among


cdef class Whole(Unit):
    cdef dict _models

    cpdef list read(self, str word, list found)
    @cython.locals(like=Stem)
    cpdef Analysis unsuffixed(self, str word, str root, tuple properties)
    cpdef list as_name(self, str word)


cdef class AlsoName(Whole):
    cpdef list read(self, str word, list found)


cdef class UnknownRoot(Whole):
    cdef object _kinds, _states_after

    @cython.locals(guesses=list, best=list)
    cpdef list read(self, str word, list found)
    @cython.locals(stem=Stem, guesses=list)
    cdef list _known_names(self, str word, str letters, Walk walk)
    @cython.locals(end=Py_ssize_t, states=list, guesses=list, roots=Roots, cost=double)
    cdef list _new_roots(self, str word, str letters, Walk walk)


@cython.locals(length=Py_ssize_t, stem=Stem)
cdef bint _has_name(str word, list analyses)
@cython.locals(state=int)
cdef bint _leads_on(Walk walk, tuple states, int place) except -1
cdef list _guesses(str word, Stem stem, double cost, Walk walk)
@cython.locals(suffixes=Py_ssize_t)
cdef double _cost(Ending ending)
cdef list _distinct(list analyses, Py_ssize_t most)
