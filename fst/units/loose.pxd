cimport cython

from ...annotation.analysis cimport Analysis, ending_of, stem_of
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Stem
from ...text.letters cimport lower
from .unit cimport Unit, consult

cpdef str as_typed(str word)
cpdef Analysis retyped(Analysis analysis, str word, str standard, list deviations)


cdef class LooseLetters(Unit):
    cdef object _habits
    cdef list _strict

    @cython.locals(
        letters=str, spelling=str, stem=Stem, ending=Ending, named=bint, capital=bint,
        spellings=dict, readings=list, names=list,
    )
    cpdef list read(self, str word, list found)
    cpdef list exactly(self, str word)
    cdef list _as(self, str word, str spelling)
    @cython.locals(place=Py_ssize_t, slips=list)
    cdef list _slips(self, str word, str spelling)


@cython.locals(place=Py_ssize_t, pieces=list)
cdef str _in_letters_of(str word, str letters)
