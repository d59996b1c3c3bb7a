cimport cython
from ...annotation.analysis cimport Analysis, ending_of
from ...annotation.ending cimport Ending

@cython.locals(word=str, form=str)
cpdef list word_features(Analysis analysis, options)
cdef str _label(Ending ending)

@cython.final
cdef class Encoder:
    cdef readonly object features
    cdef dict _numbers, _by_tags, _by_analysis

    @cython.locals(
        words=list, units=list, of_groups=tuple, count=Py_ssize_t, group=Py_ssize_t,
    )
    cpdef encode(self, sentences, bint by_group)
    @cython.locals(found=tuple)
    cdef tuple _of_word(self, analysis, options)
    cdef tuple _of_ending(self, Ending ending)
    cdef list _numbered(self, list names)

@cython.locals(cells="int[::1]", place=Py_ssize_t)
cdef _integers(list numbers)
