cimport cython
from ...annotation.analysis cimport Analysis, ending_of, lemma_of, stem_of, word_of
from ...annotation.ending cimport Ending
from ...text.letters cimport lower

cdef Py_ssize_t _OWN_SLOTS, _SLOTS, _GROUP_SLOTS, _MOST_WORDS

@cython.locals(word=str, form=str, lemma=str, first=Py_UCS4, rivals=list)
cdef list _word_values(Analysis analysis, options)
cdef str _truth(bint value)
cdef str _label(Ending ending)

@cython.final
@cython.no_gc
cdef class _Numbered:
    cdef object analysis, options
    cdef _Numbered other
    cdef tuple of_groups
    cdef int[18] numbers

@cython.final
cdef class Encoder:
    cdef readonly object features
    cdef dict _numbers, _by_tags, _by_word
    cdef list _by_kind
    cdef Py_ssize_t _count
    cdef _Numbered _root

    @cython.locals(rows=list, starts=list, index=Py_ssize_t)
    cpdef encode(self, sentences, bint by_group)
    @cython.locals(first=_Numbered, found=_Numbered, others=Py_ssize_t)
    cdef _Numbered _of_word(self, Analysis analysis, options)
    @cython.locals(found=_Numbered, values=list, numbers=dict, of_ending=tuple, slot=Py_ssize_t)
    cdef _Numbered _numbered(self, Analysis analysis, options)
    cdef tuple _of_ending(self, Ending ending)

@cython.locals(
    distinct=dict, cells="int[::1]", table="int[:, ::1]", word=_Numbered, row=Py_ssize_t,
    slot=Py_ssize_t,
)
cdef tuple _words(list rows)
@cython.locals(
    firsts="int[::1]", owners="int[::1]", groups="int[::1]", table="int[:, ::1]", word=_Numbered,
    row=Py_ssize_t, unit=Py_ssize_t, group=Py_ssize_t, slot=Py_ssize_t,
)
cdef tuple _units(list rows, bint by_group)
