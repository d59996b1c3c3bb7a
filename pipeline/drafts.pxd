cimport cython

from ..text.letters cimport may_be_misread
from ..text.sentences cimport Sentences, split_sentences
from ..text.tokens cimport Tokens

cdef Py_ssize_t _LONGEST


@cython.final
@cython.no_gc
cdef class Draft:
    cdef readonly str text
    cdef readonly list forms, ends
    cdef readonly object start, given


@cython.locals(
    tokens=Tokens, drafts=list, ends=list, number=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t
)
cpdef list drafts_of(Sentences sentences, Py_ssize_t shift=*)
cpdef Sentences sentences_of(text)
