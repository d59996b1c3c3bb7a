cimport cython

from ...annotation.analysis cimport Analysis, ending_of, new_analysis, stem_of
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Stem
from ...text.letters cimport capitalize, lower
from ..lookup.network cimport Walk
from .unit cimport Unit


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
    @cython.locals(stem=Stem)
    cdef list _known_names(self, str letters, Walk walk)
    @cython.locals(end=Py_ssize_t, states=list)
    cdef list _new_roots(self, str word, str letters, Walk walk)


@cython.locals(length=Py_ssize_t, stem=Stem)
cdef bint _has_name(str word, list analyses)
@cython.locals(state=int, ending=Ending)
cdef void _add_guesses(list guesses, Stem stem, double cost, Walk walk)
@cython.locals(suffixes=Py_ssize_t)
cdef double _cost(Ending ending)
@cython.locals(first=dict)
cdef list _distinct(list analyses)
