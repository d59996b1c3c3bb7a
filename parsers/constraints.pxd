cimport cython
from ..annotation.analysis cimport ending_of

cdef dict _BANS

@cython.final
cdef class Ban:
    cdef frozenset dependent, head
    cdef str why

@cython.locals(reasons=list, ban=Ban, own=tuple)
cdef list _reasons(analyses, word, head, group, relation)
cdef bint _has_any(tuple tags, frozenset wanted) except -1
@cython.locals(filled=set, found=list)
cpdef list contradictions(analyses, links)
