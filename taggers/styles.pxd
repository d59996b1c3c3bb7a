cimport cython

from ..annotation.analysis cimport ending_of, stem_of
from .words cimport Word

@cython.locals(known=list, readings=list, candidates=list)
cpdef Word edited_word(analyzer, text)
@cython.locals(known=list, readings=list, candidates=list)
cpdef Word restyled(analyzer, Word edited, style)
cdef list _joined(list candidates, list readings)
cdef list _with_guesses(analyzer, text, list readings, list guesses)
