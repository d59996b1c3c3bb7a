cimport cython


cpdef lower(text)
@cython.locals(plain=str)
cpdef capitalize(text)
cpdef bint has_turkish_letter(text) except -1
cpdef normalize(word)
cpdef without_circumflex(text)

@cython.locals(letter=Py_UCS4)
cpdef bint is_plain(str text)
@cython.locals(letter=Py_UCS4)
cdef bint _is_small(str text)
@cython.locals(letter=Py_UCS4, other=Py_UCS4)
cdef bint _has_any(str text, str letters)
