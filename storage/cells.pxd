# How the kernels take an array. Cython's own views would add a third to the time of the build.

from cpython.buffer cimport PyBuffer_IsContiguous
from cpython.memoryview cimport PyMemoryView_Check, PyMemoryView_GET_BUFFER


cdef inline void *cells_of(view, str code) except? NULL:
    """The numbers of a `memoryview` with this type code. They last while the view does."""
    if not PyMemoryView_Check(view) or view.format != code:
        raise ValueError(f"expected an array of the type '{code}'")
    cdef Py_buffer *buffer = PyMemoryView_GET_BUFFER(view)
    if not buffer.ndim or not PyBuffer_IsContiguous(buffer, b"C"):
        raise ValueError("expected an array without gaps")
    return buffer.buf
