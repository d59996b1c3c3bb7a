cimport cython
from .chain cimport Chain
from .lattice cimport Lattice, Scorer

cdef double _NEGLIGIBLE

@cython.final
cdef class AdaGrad:
    cdef readonly object weights
    cdef float[:, ::1] rows

    cdef void step(self, unsigned int index, double gradient, double rate) noexcept

cdef class Learner(Scorer):
    cdef Lattice _lattice
    cdef AdaGrad _shared, _private
    cdef object _random
    cdef double _rate, _dropout
    cdef unsigned int _salt
    cdef size_t _count
    cdef float[::1] _draws, _gradient
    cdef double[::1] _expected, _expected_pairs
    cdef unsigned int[::1] _touched

    @cython.locals(total=double, draws=size_t, first=size_t, template=size_t, kept=bint)
    cdef double single(self, Lattice lattice, Py_ssize_t token, Py_ssize_t number) noexcept
    @cython.locals(total=double, template=size_t)
    cdef double pair(self, Lattice lattice, Py_ssize_t number) noexcept
    cdef float _weight(self, unsigned int index) noexcept
    @cython.locals(lattice=Lattice, chain=Chain)
    cpdef learn(self, words, allowed, salt, double weight)
    cdef _remember_expected(self, Chain chain)
    @cython.locals(
        chain=Chain, token=Py_ssize_t, candidate=Py_ssize_t, template=size_t,
        draws=size_t, first=size_t, index=cython.uint, hashed=bint, error=double,
    )
    cdef _push_singles(self, Lattice lattice)
    @cython.locals(
        chain=Chain, token=Py_ssize_t, number=Py_ssize_t, pair=Py_ssize_t,
        template=size_t, error=double,
    )
    cdef _push_pairs(self, Lattice lattice)
    cdef void _push(self, unsigned int index, double amount) noexcept
    @cython.locals(number=size_t, index=cython.uint, gradient=double)
    cdef _step(self, double weight)

@cython.locals(token=Py_ssize_t, candidate=Py_ssize_t, flags=tuple)
cdef _forbid(Chain chain, allowed)
