cimport cython

from ..text.letters cimport is_plain
from .units.unit cimport consult

cdef Py_ssize_t _LONGEST

cdef str _cleaned(word)


cdef class Analyzer:
    cdef readonly object tables
    cdef object _pronouncer, _informal, _whole
    cdef list _strict, _guessing, _lenient, _lenient_guessing

    @cython.locals(cleaned=str)
    cpdef list analyze(self, word, bint guess=*, bint lenient=*)
    cpdef list analyze_many(self, words, bint guess=*, bint lenient=*)
