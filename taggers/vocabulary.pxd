cimport cython
from .words cimport Word

@cython.final
cdef class Vocabulary:
    cdef readonly object analyzer
    cdef dict _recent, _older
    cdef Py_ssize_t _limit, _candidates

    cpdef list words(self, sentences)
    cdef Word _word(self, form)
    cdef Word _recall(self, key)
    cdef _keep(self, key, Word word)
