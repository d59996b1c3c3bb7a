cimport cython

from ...text.checksums cimport checksum, checksum_of

cdef unsigned int _CHAINS


@cython.final
cdef class Column:
    cdef readonly str text
    cdef int[::1] _starts, _first_rows, _next_rows
    cdef bint _is_chained

    @cython.locals(row=int, place=int, letter=Py_UCS4)
    cdef _find_starts(self)
    cpdef str line(self, Py_ssize_t row)
    cdef int point(self, int row, int place) noexcept
    @cython.locals(text=str, first=int, second=int, place=int)
    cdef int shared(self, int row, int other) noexcept
    cdef int length(self, int row) noexcept
    @cython.locals(row=int, place=int)
    cpdef bint is_sorted(self)
    @cython.locals(place=Py_ssize_t)
    cdef bint holds(self, int row, str string) except -1
    @cython.locals(row=int, rows=list)
    cpdef list rows_with(self, str string)
    @cython.locals(firsts="int[::1]", nexts="int[::1]", row=int, start=int, end=int, chain=int)
    cdef _chain(self)
