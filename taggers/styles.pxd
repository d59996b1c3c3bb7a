cimport cython

from ..annotation.analysis cimport ending_of, is_lenient, stem_of
from ..fst.analyzer cimport Analyzer
from ..text.letters cimport has_turkish_letter
from .words cimport Word

cdef int _EDITED, _DOTLESS, _STRICT, _UNWEIGHED

@cython.locals(word=Word, spelt=list, signs=list, turkish=int, lacking=int, small=bint)
cpdef style_of(list words, bint lenient=*)
cpdef bint begins_small(Word word) except -1
@cython.locals(text=str)
cdef Py_UCS4 _first_letter(Word word)
@cython.locals(word=Word, capitals=list)
cdef list _signs(list words, bint has_turkish_letters)
@cython.locals(known=list, readings=list, candidates=list, guess=bint)
cpdef Word edited_word(Analyzer analyzer, text)
@cython.locals(known=list, readings=list, candidates=list)
cpdef Word restyled(Analyzer analyzer, Word edited, int style)
cdef list _joined(list candidates, list readings)
cdef list _with_guesses(Analyzer analyzer, text, list readings, list guesses)
