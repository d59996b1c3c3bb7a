cimport cython
from ..fst.analyzer cimport Analyzer
from .styles cimport begins_small, edited_word, restyled, style_of
from .words cimport Word

@cython.final
cdef class Vocabulary:
    cdef readonly Analyzer analyzer
    cdef list _by_style
    cdef Py_ssize_t _limit, _candidates

    @cython.locals(words=list, passage=list, style=int, word=Word, w=Word)
    cpdef list words(self, sentences, lenient=*, bint weighed=*)
    @cython.locals(known=dict, word=Word)
    cdef Word _word(self, form, int style, Word edited)
    @cython.locals(room=Py_ssize_t, kept=dict, word=Word)
    cdef _forget(self)

@cython.locals(word=Word)
cdef bint _may_be_informal(list words) except -1
