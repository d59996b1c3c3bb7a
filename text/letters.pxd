cimport cython


cpdef lower(text)
cpdef capitalize(text)
cpdef normalize(word)
cpdef without_circumflex(text)

@cython.locals(letter=Py_UCS4)
cpdef bint is_plain(str text)
@cython.locals(letter=Py_UCS4)
cdef bint _is_small(str text)
@cython.locals(letter=Py_UCS4)
cdef bint _has_circumflex(str text)
