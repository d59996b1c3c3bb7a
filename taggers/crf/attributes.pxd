cimport cython
from ...annotation.analysis cimport Analysis, ending_of, is_lenient, stem_of, word_of
from ...annotation.ending cimport Ending
from ...annotation.pieces cimport Stem
from ...learning.bands cimport Bands
from ...text.checksums cimport checksum, checksum_of
from ...text.letters cimport lower
from ..words cimport Word
from .endings cimport EndingRow, ending_row

cdef size_t _FORM, _END2, _END3, _END4, _START4, _SHAPE, _CLASSES, _POSES, _STYLE, _LAST, _POS
cdef size_t _ROOT, _KIND, _SUFFIX_LENGTH, _RANK, _ROOT_FREQUENCY, _RARITY, _DEVIATION
cdef size_t _RESPELT, _RESPELT_ROOT, _RESPELT_FREQUENCY, _FREQUENCY_GAP
cdef unsigned int _PREDICATE, _WITHOUT_OBJECT, _FIRST_PERSON, _SECOND_PERSON
cdef unsigned int _VERBAL, _NEW_ROOT, _LOW_BITS, _GUESSED, _NAME, _APOSTROPHE

@cython.final
@cython.no_gc
cdef class Candidate:
    cdef unsigned int[11] values
    cdef EndingRow ending
    cdef Candidate next

@cython.final
@cython.no_gc
cdef class Description:
    cdef unsigned int[11] values
    cdef object describer
    cdef Candidate first
    cdef unsigned int roles, sure_roles, verb_root, persons
    cdef bint is_verb, may_be_other

@cython.final
cdef class Describer:
    cdef Bands _roots, _forms

    @cython.locals(known=Description, typed=str, spelling=str)
    cdef Description description(self, Word word)
    @cython.locals(best=str, other=str)
    cdef str _likeliest_spelling(self, Word word)
    cdef long _frequency(self, str spelling) except -1
    cdef _describe_respelling(self, Candidate row, Word word, analysis, str likeliest)
    @cython.locals(
        analysis=Analysis, stem=Stem, ending=Ending, row=Candidate, before=Candidate, root=str,
        previous=str, standard=str, other_roots=bint, is_verbal=bint, rank=int, key=cython.uint,
        root_hash=cython.uint, kind=cython.uint, classes=cython.ulonglong, poses=cython.uint,
    )
    cdef _describe_candidates(self, Description whole, Word word, str spelling)

@cython.locals(end=Py_ssize_t)
cdef _describe_spelling(Description row, str form)
cdef unsigned int _person(unsigned int roles) noexcept
@cython.locals(row=Candidate, commonest=cython.uint)
cdef _compare_roots(Description whole)
cdef bint _is_contested(Word word) except -1
@cython.locals(first=Py_UCS4, marks=int)
cdef int _shape(str text) except -1
