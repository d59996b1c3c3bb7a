"""The biaffine network's loops, and the best tree. kernel.pyi documents them."""

from sys import intern

cimport cython
from cpython.buffer cimport PyBuffer_IsContiguous
from cpython.memoryview cimport PyMemoryView_GET_BUFFER
from libc.math cimport INFINITY, expf, logf
from libc.stdlib cimport calloc, free, malloc
from libc.string cimport memcpy, memset

from ..annotation.words cimport Candidate, Word, prefetch

from ..annotation.notation import last_pos
from ..text.letters import lower

cdef extern from "arithmetic.h" nogil:
    enum: PANEL, PANELS
    ctypedef struct Matrix:
        const float* panels
        Py_ssize_t inputs, outputs
    void multiply(Matrix, const float* rows, Py_ssize_t stride, float* out, Py_ssize_t count)
    void step(const float* a, const float* b, float* cells, float* state, Py_ssize_t size)
    void add_scaled(float* sums, const signed char* row, float scale, Py_ssize_t size)
    float dot(const float* one, const float* other, Py_ssize_t size)

ctypedef float* Floats
ctypedef const float* Weights
ctypedef const int* Numbers

include "arrays.pxi"
include "readings.pxi"
include "records.pxi"
include "states.pxi"
include "spanning_tree.pxi"
include "links.pxi"
