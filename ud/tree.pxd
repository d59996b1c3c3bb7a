cimport cython


cdef class Node:
    cdef public Py_ssize_t place, token
    cdef public object word
    cdef public str root, form, relation
    cdef public tuple groups, landing
    cdef public Node previous, next, head
    cdef public list children

    cpdef attach(self, Node head, str relation)

    @cython.locals(head=Node)
    cpdef replace_head(self, str relation)

    @cython.locals(node=Node)
    cpdef list ancestry(self)


@cython.locals(host=Node, before=Node)
cpdef list build_tree(analyses, tokens, links)
