cimport cython
from ..annotation.analysis cimport ending_of

cdef dict _BANS_OF

cpdef list forbidden(analyses, word, link)
