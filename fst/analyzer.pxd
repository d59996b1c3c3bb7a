cimport cython

from ..text.letters cimport is_plain
from .units.unit cimport consult


cdef class Analyzer:
    cdef readonly object tables
    cdef object _pronouncer
    cdef list _strict, _guessing, _lenient, _lenient_guessing, _overlong

    @cython.locals(cleaned=str)
    cpdef list analyze(self, word, bint guess=*, bint lenient=*)
    cpdef list analyze_many(self, words, bint guess=*, bint lenient=*)
