cimport cython
from ..words cimport Word
from .attributes cimport Candidate, Description
from .chain cimport Chain
from .context cimport Context
from .features cimport Features

# As wide as an index, so that the C compiler knows that storing a hash cannot change them.
cdef size_t _MIX, _LOW_BITS
cdef Py_ssize_t _OWN, _OF_ENDING

cdef class Scorer

cdef unsigned int _key(unsigned int side, unsigned int salt) noexcept

@cython.final
cdef class Lattice:
    cdef Features _features
    cdef Context _context
    cdef readonly Chain chain
    cdef Py_ssize_t singles, pairs, telling, _width, _shift
    cdef unsigned int[::1] indexes, _cells, _keys, _differs
    cdef int[::1] _places

    cdef _make_room(self, Py_ssize_t tokens, Py_ssize_t candidates, Py_ssize_t pairs)
    @cython.locals(
        word=Word, chain=Chain, described=list,
        candidates=Py_ssize_t, pairs=Py_ssize_t, before=Py_ssize_t, most=Py_ssize_t,
    )
    cpdef load(self, words)
    @cython.locals(
        description=Description, row=Candidate,
        candidate=Py_ssize_t, token=Py_ssize_t, start=Py_ssize_t, column=Py_ssize_t,
    )
    cdef _load_candidates(self, list described)
    @cython.locals(
        place=Py_ssize_t, candidate=Py_ssize_t, row=Py_ssize_t, template=Py_ssize_t, side=cython.uint
    )
    cdef int hash_candidates(self, Py_ssize_t token) except -1
    @cython.locals(
        features=Features, context=Context, template=Py_ssize_t, telling=Py_ssize_t,
        row=Py_ssize_t, side=cython.uint, own=int,
    )
    cdef int _look_around(self, Py_ssize_t token) except -1
    @cython.locals(
        width=Py_ssize_t, first=Py_ssize_t, other=Py_ssize_t, side=Py_ssize_t, value=cython.uint
    )
    cdef int _compare_candidates(self, Py_ssize_t token) except -1
    @cython.locals(
        features=Features, chain=Chain, count=Py_ssize_t, left=Py_ssize_t, right=Py_ssize_t,
        template=Py_ssize_t, row=Py_ssize_t, place=Py_ssize_t, side=cython.uint,
    )
    cdef Py_ssize_t hash_pairs(self, Py_ssize_t token) except -1
    @cython.locals(key=cython.uint)
    cdef unsigned int _index(self, Py_ssize_t template, unsigned int side) noexcept
    @cython.locals(
        chain=Chain, pair=Py_ssize_t, token=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t,
        number=Py_ssize_t,
    )
    cpdef weigh(self, Scorer scorer)

cdef class Scorer:
    cdef double single(self, Lattice lattice, Py_ssize_t token, Py_ssize_t number) noexcept
    cdef double pair(self, Lattice lattice, Py_ssize_t number) noexcept
