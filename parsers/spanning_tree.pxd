cimport cython

cpdef list best_tree(scores)
cpdef bint is_tree(list heads) except -1

@cython.locals(start=Py_ssize_t, node=Py_ssize_t, visited_from=list)
cdef list _cycle(list heads)

@cython.locals(
    node=Py_ssize_t, size=Py_ssize_t, member=Py_ssize_t, head=Py_ssize_t, other=Py_ssize_t,
    best=Py_ssize_t, no_link=double, given_up=double, entries=list, exits=list,
)
cdef _merge(double[:, ::1] scores, list heads, list cycle)

@cython.locals(word=Py_ssize_t)
cdef _unmerge(list heads, merge)
