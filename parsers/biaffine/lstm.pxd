# Indexes are unsigned so that the compiler, with no negative ones to check for, can vectorise.
cimport cython

@cython.final
cdef class Layer:
    cdef readonly object size
    cdef object _inputs, _states, _biases

    @cython.locals(steps=_Steps, step=Py_ssize_t, count=Py_ssize_t, length=Py_ssize_t)
    cpdef run(self, vectors, vector_of, starts)

@cython.final
cdef class _Steps:
    cdef object outputs, _arrays
    cdef size_t _size
    cdef const int[:, ::1] _spans
    cdef const int[::1] _input_of
    cdef const float[:, :, ::1] _inputs
    cdef const float[:, ::1] _biases
    cdef float[:, ::1] _outputs
    cdef float[:, :, ::1] _states, _gates, _cells, _squashed

    cdef list of_first(self, count)
    cdef size_t _row(self, size_t way, size_t sentence, size_t step) noexcept
    @cython.locals(
        gates="float[:, :, ::1]", inputs="const float[:, :, ::1]", biases="const float[:, ::1]",
        width=size_t, way=size_t, sentence=size_t, row=size_t, n=size_t,
    )
    cdef add_inputs(self, size_t step, size_t count)
    @cython.locals(
        gates="float[:, :, ::1]", cells="float[:, :, ::1]",
        size=size_t, way=size_t, sentence=size_t, n=size_t, half=cython.float,
        admit=cython.float, keep=cython.float, new=cython.float,
    )
    cdef update_cells(self, size_t count)
    @cython.locals(
        gates="float[:, :, ::1]", squashed="float[:, :, ::1]", states="float[:, :, ::1]",
        outputs="float[:, ::1]", size=size_t, way=size_t, sentence=size_t, row=size_t, n=size_t,
        half=cython.float, emit=cython.float, state=cython.float,
    )
    cdef emit(self, size_t step, size_t count)

@cython.locals(vectors="float[:, ::1]", word=size_t, slot=size_t, feature=size_t, n=size_t, scale=cython.float)
cpdef embed(const signed char[:, ::1] table, const float[::1] scales, const int[:, ::1] words)
