from .ending cimport Ending
from .pieces cimport Stem


cdef class Analysis:
    cdef str _word, _spelling, _lemma
    cdef tuple _deviations
    cdef Stem _stem
    cdef Ending _ending


cpdef Stem stem_of(Analysis analysis)
cpdef Ending ending_of(Analysis analysis)
cpdef list group_cuts(Analysis analysis)
