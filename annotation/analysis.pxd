cimport cython

from .ending cimport Ending
from .headwords cimport Stop, lemma_at, lemma_stop
from .pieces cimport Stem


# It is in no cycle, and there are so many that the cycle collector would take long over them.
@cython.no_gc
cdef class Analysis:
    cdef str _word, _spelling, _lemma
    cdef tuple _deviations
    cdef Stem _stem
    cdef Ending _ending


@cython.locals(analysis=Analysis)
cpdef Analysis new_analysis(str word, Stem stem, Ending ending)
cpdef Stem stem_of(Analysis analysis)
cpdef Ending ending_of(Analysis analysis)
cpdef str word_of(Analysis analysis)
cpdef bint is_lenient(Analysis analysis) except -1
cpdef Stop stop_of(Analysis analysis)
cpdef str lemma_of(Analysis analysis)
cpdef list group_cuts(Analysis analysis)
