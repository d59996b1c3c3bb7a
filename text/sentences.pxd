cimport cython

from .tokens cimport Tokens


@cython.final
@cython.no_gc
cdef class Sentences:
    cdef readonly Tokens tokens
    cdef readonly list bounds


@cython.locals(tokens=Tokens)
cpdef split_sentences(text)
@cython.locals(forms=list, firsts=list, index=Py_ssize_t, resume=Py_ssize_t)
cdef list _after_stops(Tokens tokens, Py_ssize_t first)
cdef bint _may_end_sentence(str word) except -1
@cython.locals(point=long)
cdef bint _is_emoji(str word) except -1
@cython.locals(word=str)
cdef bint _trails(Tokens tokens, Py_ssize_t index) except -1
