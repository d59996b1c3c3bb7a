cimport cython

from .pieces cimport Stem

cpdef str listing(str word, str pos)
@cython.locals(letters=str, tags=str, stops=list)
cpdef tuple lemma_stops(morphs)
cdef _stop(str letters, str tags, bint if_listed)
cpdef lemma_stop(str word, Stem stem, tuple stops)
cpdef tuple find_lemma(str word, Stem stem, tuple stops)
cdef str _with_circumflexes(Stem stem)
