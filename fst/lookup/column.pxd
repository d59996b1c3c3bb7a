cimport cython


@cython.final
cdef class Column:
    cdef readonly str text
    cdef int[::1] _starts

    @cython.locals(row=int, place=int, letter=Py_UCS4)
    cdef _find_starts(self)
    cpdef str line(self, Py_ssize_t row)
    cdef int point(self, int row, int place) noexcept
    @cython.locals(text=str, first=int, second=int, place=int)
    cdef int shared(self, int row, int other) noexcept
    cdef int length(self, int row) noexcept
    @cython.locals(row=int, place=int)
    cpdef sorted_rows(self)
