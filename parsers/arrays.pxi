# The part of kernel.pyx that checks the arrays which it is given, and makes room for its own.


cdef void* _buffer(list held, array, str code, Py_ssize_t* shape, int dimensions) except NULL:
    """The numbers of an array of this shape, in which -1 is replaced by the size found."""
    view = memoryview(array)
    cdef Py_buffer* buffer = PyMemoryView_GET_BUFFER(view)
    cdef bint fits = view.format == code and buffer.ndim == dimensions
    for n in range(dimensions if fits else 0):
        fits &= buffer.shape[n] > 0 and shape[n] in (-1, buffer.shape[n])
        shape[n] = buffer.shape[n]
    if not fits or not PyBuffer_IsContiguous(buffer, b"C"):
        raise ValueError("an array of the parser has the wrong type or shape")
    held.append(view)
    return buffer.buf


cdef void* _table(list held, array, str code, Py_ssize_t rows, Py_ssize_t columns) except NULL:
    return _buffer(held, array, code, [rows, columns], 2)


cdef Matrix _matrix(list held, array, Py_ssize_t inputs, Py_ssize_t outputs) except *:
    outputs += -outputs & (PANEL * PANELS - 1)
    cdef void* panels = _buffer(held, array, "f", [outputs // PANEL, inputs + 1, PANEL], 3)
    return Matrix(<float*>panels, inputs, outputs)


@cython.internal
cdef class Workspace:
    """Arrays in one block of memory. A subclass lays them out."""

    cdef list held  # what its other pointers point into
    cdef char* block
    cdef Py_ssize_t used

    def __cinit__(self):
        self.held = []

    def __dealloc__(self):
        free(self.block)

    cdef void _lay_out(self) noexcept:
        pass

    cdef _allocate(self):
        self._lay_out()  # once to measure, and once in earnest
        self.block, self.used = <char*>malloc(self.used), 0
        if not self.block:
            raise MemoryError
        self._lay_out()

    cdef void* _room(self, Py_ssize_t count, Py_ssize_t size=4) noexcept:
        cdef size_t start = (<size_t>self.block + self.used + 63) & ~<size_t>63
        self.used += count * size + 64
        return <void*>start
