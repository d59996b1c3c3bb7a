cimport cython


cpdef lower(text)
@cython.locals(plain=str)
cpdef capitalize(text)
cpdef normalize(word)
cpdef without_circumflex(text)

@cython.locals(letter=Py_UCS4)
cpdef bint is_plain(str text)
@cython.locals(letter=Py_UCS4)
cdef bint _is_small(str text)
@cython.locals(letter=Py_UCS4)
cpdef bint has_turkish_letter(str text) except -1
@cython.locals(letter=Py_UCS4)
cpdef bint may_be_misread(str text) except -1
@cython.locals(letter=Py_UCS4)
cdef bint _has_capital_i(str text)
@cython.locals(letter=Py_UCS4)
cdef bint _has_circumflex(str text)
