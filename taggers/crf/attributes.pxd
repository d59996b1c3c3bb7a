cimport cython
from ...annotation.analysis cimport ending_of, stem_of
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Stem
from ...learning.bands cimport Bands
from ..words cimport Word
from .endings cimport EndingRow, Endings
from .rows cimport Row, hashed

cdef unsigned int _VERBAL, _GUESSED, _NAME, _APOSTROPHE
cdef Py_ssize_t _WIDTH

@cython.final
@cython.no_gc
cdef class Description(Row):
    cdef object describer
    cdef readonly tuple candidates
    cdef unsigned int roles, verb_root
    cdef bint is_verb

@cython.final
cdef class Describer:
    cdef Endings _endings
    cdef Bands _roots, _forms

    @cython.locals(known=Description)
    cpdef Description description(self, Word word)
    @cython.locals(best=str, other=str)
    cdef str _likeliest_spelling(self, Word word)
    cdef long _frequency(self, str spelling) except -1
    cdef _describe_respelling(self, Row row, Word word, analysis, str likeliest)
    cdef _describe_spelling(self, Description row, str form)
    @cython.locals(
        stem=Stem, ending=Ending,
        row=Row, shared=EndingRow, root=str, previous=str, other_roots=bint, column=Py_ssize_t,
        rank=int, root_hash=cython.uint, key=cython.uint, kind=cython.uint, classes=cython.ulonglong, poses=cython.uint,
    )
    cdef _describe_candidates(self, Description whole, Word word, str spelling)

@cython.locals(row=Row, commonest=cython.uint)
cdef _compare_roots(tuple rows)

cdef bint _is_contested(Word word) except -1

@cython.locals(first=Py_UCS4, marks=int)
cdef int _shape(str text) except -1
