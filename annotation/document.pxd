cimport cython

from .analysis cimport Analysis, ending_of, lemma_of

cdef class Sentence:
    cdef object _text, _start, _columns, _given
    cdef list _tokens

@cython.no_gc
cdef class Token:
    cdef object _columns
    cdef Py_ssize_t _index
    cdef Analysis _analysis

@cython.locals(token=Token, tokens=list)
cdef list _tokens_of(columns)

cpdef columns_of(Sentence sentence)
cpdef given_of(Sentence sentence)
cdef bint _same_token(Token one, Token other)
