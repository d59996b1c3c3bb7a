cimport cython
from libc cimport math
from ..spanning_tree cimport best_tree, is_tree
from .scores cimport Scores

@cython.final
cdef class Linker:
    cdef Scores _scores
    cdef object _relations, _root_relation
    cdef const int[::1] _starts, _unit_groups
    cdef int[:, ::1] _chosen

    @cython.locals(sentence=Py_ssize_t, root=Py_ssize_t, end=Py_ssize_t, row=Py_ssize_t, best=list)
    cpdef list parse(self)
    @cython.locals(
        first=Py_ssize_t, row=Py_ssize_t, unit=Py_ssize_t, word=Py_ssize_t, best=Py_ssize_t,
        units=list, heads=list, scores="float[:, ::1]",
    )
    cdef _attach(self, Py_ssize_t root, Py_ssize_t end)
    cdef _relation_scores(self, const int[:, ::1] links)
    @cython.locals(
        row=Py_ssize_t, first=Py_ssize_t, unit=Py_ssize_t, number=Py_ssize_t, relation=Py_ssize_t,
        units=list, scores="float[:, ::1]", best=double, total=double, added=double,
    )
    cdef tuple _costs(self, Py_ssize_t root, Py_ssize_t end, Py_ssize_t word)
    @cython.locals(head=Py_ssize_t)
    cdef _link(self, Py_ssize_t root, Py_ssize_t unit, relation)
