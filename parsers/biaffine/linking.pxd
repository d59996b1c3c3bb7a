cimport cython
from libc cimport math

cdef Py_ssize_t _FAR
cdef int _TO_ROOT
cdef const int[::1] _CLASSES

cdef int _distance_class(Py_ssize_t root, Py_ssize_t row, Py_ssize_t head) noexcept

@cython.final
cdef class Linker:
    cdef object _vectors, _output, _relations, _chosen, _distances
    cdef object _seeking, _sought, _root_relation
    cdef const int[::1] _starts, _first_units, _unit_rows, _unit_groups
    cdef int[::1] _chosen_cells, _distance_cells
    cdef const float[:, :] _by_distance

    @cython.locals(sentence=Py_ssize_t, root=Py_ssize_t, end=Py_ssize_t, row=Py_ssize_t, best=list)
    cpdef list parse(self)
    @cython.locals(
        first=Py_ssize_t, last=Py_ssize_t, row=Py_ssize_t, unit=Py_ssize_t, head=Py_ssize_t,
        scores="float[:, ::1]", impossible=cython.float, added=cython.float, score=cython.float,
    )
    cpdef link_scores(self, Py_ssize_t root, Py_ssize_t end)
    @cython.locals(
        first=Py_ssize_t, row=Py_ssize_t, unit=Py_ssize_t, word=Py_ssize_t, best=Py_ssize_t,
        units=list, heads=list, scores="float[:, ::1]",
    )
    cdef _attach(self, Py_ssize_t root, Py_ssize_t end)
    @cython.locals(
        row=Py_ssize_t, first=Py_ssize_t, unit=Py_ssize_t, number=Py_ssize_t, relation=Py_ssize_t,
        units=list, scores="float[:, ::1]", best=double, total=double, added=double,
    )
    cdef tuple _costs(self, Py_ssize_t root, Py_ssize_t end, Py_ssize_t word)
    @cython.locals(head=Py_ssize_t)
    cdef _link(self, Py_ssize_t root, Py_ssize_t unit, relation)
