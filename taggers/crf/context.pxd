cimport cython
from .attributes cimport Description

cdef unsigned int _PUNCTUATION, _GENITIVE, _POSSESSED, _PLURAL
cdef Py_ssize_t _WIDTH, _OF_WORD
cdef dict _COLUMNS

@cython.final
cdef class Context:
    cdef Py_ssize_t _margin
    cdef unsigned int[::1] cells

    cdef Py_ssize_t start(self, Py_ssize_t token) noexcept
    @cython.locals(word=Description, token=Py_ssize_t, start=Py_ssize_t, column=Py_ssize_t, cell=Py_ssize_t)
    cdef load(self, list words)
    @cython.locals(column=Py_ssize_t)
    cdef int _set(self, Py_ssize_t token, str name, unsigned int value) except -1
    @cython.locals(
        word=Description, token=Py_ssize_t, genitive=Py_ssize_t, to_genitive=Py_ssize_t,
        plural=bint, verb=Py_ssize_t, after_mark=bint,
    )
    cdef _look_back(self, list words)
    @cython.locals(
        word=Description, token=Py_ssize_t, verb=Py_ssize_t, possessed=Py_ssize_t,
        verb_root=cython.uint, next_mark=cython.uint, before_mark=bint,
    )
    cdef _look_ahead(self, list words)
