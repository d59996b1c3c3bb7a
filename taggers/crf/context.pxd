cimport cython
from .attributes cimport Description

cdef size_t _FORM, _OPENING, _CLOSING, _NEXT_MARK, _VERB, _VERB_DISTANCE, _VERB_BEFORE
cdef size_t _GENITIVE, _POSSESSED, _PLURAL, _PERSON, _PERSON_DISTANCE, _LAST_PERSON, _OF_WORD
cdef size_t _LENGTH, _OBJECT, _OWNED, _VOICE, _HEARER, _FIRST_FORM
cdef unsigned int _IS_MARK, _IS_GENITIVE, _IS_POSSESSED, _IS_PLURAL, _IS_ACCUSATIVE, _IS_HEARER
cdef unsigned int _OF_VOICE

@cython.final
cdef class Context:
    cdef Py_ssize_t _margin, _width
    cdef unsigned int[::1] cells

    cdef Py_ssize_t start(self, Py_ssize_t token) noexcept
    @cython.locals(cell=Py_ssize_t)
    cdef load(self, list words)
    @cython.locals(
        word=Description, token=Py_ssize_t, row=size_t, column=size_t, genitive=Py_ssize_t,
        to_genitive=Py_ssize_t, plural=bint, verb=Py_ssize_t, after_mark=bint,
    )
    cdef _look_back(self, list words)
    @cython.locals(
        word=Description, token=Py_ssize_t, row=size_t, verb=Py_ssize_t, possessed=Py_ssize_t,
        verb_root=cython.uint, next_mark=cython.uint, before_mark=bint,
    )
    cdef _look_ahead(self, list words)
    @cython.locals(
        word=Description, token=Py_ssize_t, row=size_t, person=cython.uint,
        last_person=cython.uint, predicate=Py_ssize_t, is_last=bint,
    )
    cdef _find_predicates(self, list words)
    @cython.locals(
        word=Description, token=Py_ssize_t, row=size_t, has_object=int, has_owned=int,
        voice=cython.uint,
    )
    cdef _weigh_clauses(self, list words)
    @cython.locals(
        word=Description, token=Py_ssize_t, row=size_t, count=Py_ssize_t, hearers=int, length=int,
        is_closed=bint, first_form=cython.uint,
    )
    cdef _tell_register(self, list words)

cdef int _evidence(int so_far, Description word, unsigned int role) noexcept
