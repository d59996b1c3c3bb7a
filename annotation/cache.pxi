# A table of a fixed size for the words that were met lately. A part of words.pyx.
#
# Most of a text's words are far from the processor when they come again. A dict waits for each in
# turn. This table asks for a stretch of them at once.

from cpython.mem cimport PyMem_Calloc, PyMem_Free
from cpython.ref cimport Py_INCREF, Py_XDECREF, PyObject

cdef enum:
    WAYS = 4  # places that a word may take; the one that was used longest ago is given up
    STRETCH = 64
    STYLES = 16

# Kept words are numbered anew and without gaps, so that tables by serial number are filled evenly.
cdef unsigned long long words_kept = 1ULL << 46

cdef struct Slot:
    PyObject *word
    unsigned int key, used


cdef inline str text_of(item):
    return (<Word>item).text if type(item) is Word else str(item)


cdef inline unsigned long long hash_of(str text, int style) except? 0:
    cdef unsigned long long state = style + 1
    cdef Py_UCS4 letter
    for letter in text:
        state = (state ^ state >> 29 ^ <unsigned int>letter) * 0x9E3779B97F4A7C15ULL
    return state - state % STYLES + style % STYLES


@cython.final
cdef class WordCache:
    cdef Slot *slots
    cdef unsigned long long buckets
    cdef unsigned int clock
    cdef Py_ssize_t longest

    def __cinit__(self, unsigned int size, Py_ssize_t longest):
        self.slots = <Slot *>PyMem_Calloc(size + WAYS, sizeof(Slot))
        if self.slots == NULL:
            raise MemoryError
        self.buckets, self.longest = max(1, size // WAYS), longest

    def __dealloc__(self):
        for n in range(self.buckets * WAYS):
            Py_XDECREF(self.slots[n].word)
        PyMem_Free(self.slots)

    def __len__(self):
        return sum([self.slots[n].word != NULL for n in range(self.buckets * WAYS)])

    cdef inline Slot *bucket(self, unsigned long long hashed) noexcept:
        return self.slots + ((hashed >> 32) * self.buckets >> 32) * WAYS

    cdef inline Slot *slot(self, unsigned long long hashed) noexcept:
        cdef Slot *ways = self.bucket(hashed)
        cdef int way
        for way in range(WAYS):
            if ways[way].key == <unsigned int>hashed and ways[way].word != NULL:
                return ways + way
        return NULL

    def words(self, list items not None, int style, make):
        cdef dict missing = {}  # the first item with each text, and later its word
        cdef list words = self.find(items, style, missing), made
        cdef Py_ssize_t n
        if not missing:
            return words
        made = make(list(missing.values()))
        if len(made) != len(missing):
            raise ValueError("each missing text needs a word")
        for n, text in enumerate(list(missing)):
            missing[text] = made[n]
            self.add(<Word?>made[n], style)
        for n in range(min(len(words), len(items))):
            if words[n] is None:
                words[n] = missing[text_of(items[n])]
        return words

    cdef list find(self, list items, int style, dict missing):
        cdef unsigned long long hashes[STRETCH]
        cdef Slot *slots[STRETCH]
        cdef Py_ssize_t n, count, first = 0
        cdef list words = acyclic([None] * len(items)), texts = acyclic([text_of(x) for x in items])
        self.clock += 1
        while first < len(words):
            count = min(STRETCH, len(words) - first)
            for n in range(count):
                hashes[n] = hash_of(<str>texts[first + n], style)
                prefetch(self.bucket(hashes[n]))
            for n in range(count):
                slots[n] = self.slot(hashes[n])
                if slots[n] != NULL:
                    fetch(slots[n].word)
            for n in range(count):
                if slots[n] != NULL:
                    fetch(<void *>(<Word>slots[n].word).text)
            for n in range(count):
                if slots[n] != NULL and (<Word>slots[n].word).text == <str>texts[first + n]:
                    slots[n].used, words[first + n] = self.clock, <Word>slots[n].word
            first += count
        for n in range(min(len(words), len(items))):
            if words[n] is None:
                missing.setdefault(texts[n], items[n])
        return words

    cdef int add(self, Word word, int style) except -1:
        global words_kept
        if word is None or len(word.text) > self.longest:
            return 0
        cdef unsigned long long hashed = hash_of(word.text, style)
        cdef Slot *ways = self.bucket(hashed)
        cdef Slot *oldest = ways
        cdef int way
        for way in range(WAYS):
            if ways[way].word == NULL or ways[way].key == <unsigned int>hashed:
                oldest = ways + way
                break
            if self.clock - ways[way].used > self.clock - oldest.used:
                oldest = ways + way
        Py_INCREF(word)
        word.serial = words_kept = words_kept + 1
        forgotten, oldest.word = oldest.word, <PyObject *>word
        oldest.key, oldest.used = <unsigned int>hashed, self.clock
        Py_XDECREF(forgotten)
        return 0


def doubtful(list words not None, firsts):
    firsts = memoryview(firsts)
    cdef const int *bounds = <int *>cells_of(firsts, "i")
    cdef Py_ssize_t sentence, token
    cdef Word word
    found = []
    for sentence in range(len(firsts) - 1):
        for token in range(max(bounds[sentence], 0), min(bounds[sentence + 1], len(words))):
            word = <Word?>words[token]
            if word.signs or (token == bounds[sentence] and word.text and word.text[0].islower()):
                found.append(sentence)
                break
    return found
