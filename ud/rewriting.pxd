cimport cython

from .conditions cimport Test
from .tree cimport Node


@cython.locals(node=Node)
cpdef rewrite(nodes, dict rules)

@cython.locals(test=Test)
cdef _first_fitting(Node node, list rules)
