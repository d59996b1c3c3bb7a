cimport cython

cdef Py_ssize_t _FAR
cdef int _TO_ROOT
cdef const int[::1] _CLASSES

@cython.final
cdef class Scores:
    cdef const int[::1] first_units, unit_rows
    cdef object _output, _seeking, _sought
    cdef size_t _link, _label
    cdef float[:, ::1] _roles, _heads
    cdef const float[:, ::1] _by_distance

    @cython.locals(
        roles="float[:, ::1]", heads="float[:, ::1]", size=size_t, row=size_t, unit=size_t,
        own=size_t, following=size_t, n=size_t, zero=cython.float, head=cython.float,
    )
    cdef _rectify(self, const float[::1] biases, const float[:, ::1] groups, const int[:, ::1] units)
    @cython.locals(
        first=Py_ssize_t, last=Py_ssize_t, row=Py_ssize_t, unit=Py_ssize_t, is_own=bint,
        scores="float[:, ::1]", impossible=cython.float, added=cython.float, score=cython.float,
    )
    cpdef links(self, Py_ssize_t root, Py_ssize_t end)
    @cython.locals(head=Py_ssize_t)
    cdef int distance(self, Py_ssize_t root, Py_ssize_t row, Py_ssize_t unit) noexcept
    @cython.locals(
        roles="float[:, ::1]", heads="float[:, ::1]", pairs="float[:, ::1]", scores="float[:, ::1]",
        biases="const float[:, ::1]", link=size_t, label=size_t, number=size_t, row=size_t,
        unit=size_t, n=size_t, dependent=cython.float, head=cython.float,
    )
    cdef relations(self, const int[:, ::1] links)
