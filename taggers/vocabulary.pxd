cimport cython
from .styles cimport edited_word, restyled
from .words cimport Word

@cython.final
cdef class Vocabulary:
    cdef readonly object analyzer
    cdef dict _recent, _older
    cdef Py_ssize_t _limit, _candidates

    @cython.locals(words=list, passage=list)
    cpdef list words(self, sentences, lenient=*, bint weighed=*)
    cdef Word _restyled(self, Word edited, style)
    cdef Word _word(self, form)
    cdef Word _recall(self, key)
    cdef _keep(self, key, Word word)

@cython.locals(word=Word)
cdef bint _may_be_informal(list words) except -1
