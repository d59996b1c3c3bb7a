cimport cython

from ..taggers.words cimport Choices
from ..text.sentences cimport Sentences
from .drafts cimport Draft, drafts_of, sentences_of

cdef Py_ssize_t _BATCH_TOKENS


@cython.final
cdef class Annotator:
    cdef object _vocabulary, _tagger, _parser

    @cython.locals(split=Sentences, wholes=list, drafts=list, bounds=list, n=Py_ssize_t)
    cpdef list documents(self, texts, lenient)
    @cython.locals(draft=Draft, found=list, batch=list, tokens=Py_ssize_t)
    cpdef list sentences(self, drafts, lenient)
    @cython.locals(draft=Draft, choices=Choices, chosen=list, found=list, number=Py_ssize_t)
    cdef list _of_batch(self, list batch, lenient)
