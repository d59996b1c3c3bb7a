cimport cython
from ..words cimport Word
from .attributes cimport Description
from .chain cimport Chain
from .context cimport Context
from .features cimport Features, Sides
from .rows cimport Row

cdef unsigned int _MIX, _LOW_BITS
cdef long _SHIFT
cdef Py_ssize_t _WIDTH
cdef double _LARGEST_SCORE

cdef class Scorer

cdef double potential(double score) noexcept
cdef unsigned int _key(unsigned int side, unsigned int salt) noexcept
cdef unsigned int _index(unsigned int key, unsigned int side) noexcept

@cython.final
cdef class Lattice:
    cdef Features _features
    cdef Context _context
    cdef readonly Chain chain
    cdef Py_ssize_t singles, pairs, telling
    cdef unsigned int[::1] indexes, _row, _around, _keys, _own, _differs, _sides

    cdef _make_room(self, Py_ssize_t tokens, Py_ssize_t candidates, Py_ssize_t pairs)
    @cython.locals(
        word=Word, description=Description, chain=Chain,
        candidates=Py_ssize_t, pairs=Py_ssize_t, before=Py_ssize_t, count=Py_ssize_t,
    )
    cpdef load(self, words)
    @cython.locals(
        sides=Sides, description=Description, row=Row,
        candidate=Py_ssize_t, token=Py_ssize_t, column=size_t,
    )
    cdef _load_candidates(self, list described)
    @cython.locals(features=Features, template=size_t, telling=size_t, side=cython.uint, own=cython.uint)
    cdef look_around(self, Py_ssize_t token)
    @cython.locals(count=size_t, first=size_t, other=size_t, side=size_t, value=cython.uint)
    cdef _compare_candidates(self, Py_ssize_t token)
    @cython.locals(template=size_t, own=size_t, side=cython.uint)
    cdef hash_single(self, Py_ssize_t candidate)
    @cython.locals(features=Features, template=size_t, key=cython.uint)
    cdef hash_pair(self, size_t left, size_t right)
    @cython.locals(
        chain=Chain, pair=Py_ssize_t, token=Py_ssize_t, before=Py_ssize_t, first=Py_ssize_t,
        end=Py_ssize_t, left=Py_ssize_t, right=Py_ssize_t,
    )
    cpdef weigh(self, Scorer scorer)

cdef class Scorer:
    cdef double single(self, Lattice lattice, Py_ssize_t token) except? -1
    cdef double pair(self, Lattice lattice) except? -1
