cimport cython

from ..taggers.words cimport Choices
from ..text.sentences cimport Sentences
from .drafts cimport Draft, drafts_of, sentences_of


@cython.final
cdef class Annotator:
    cdef object _vocabulary, _tagger, _parser

    @cython.locals(split=Sentences, wholes=list, drafts=list, bounds=list, n=Py_ssize_t)
    cpdef list documents(self, texts, lenient)
    @cython.locals(found=list)
    cpdef list sentences(self, drafts, lenient)
    @cython.locals(draft=Draft, choices=Choices, chosen=list, found=list, number=Py_ssize_t)
    cdef list _of_batch(self, list batch, lenient)
