# Checksums of strings, and a model's tables that are keyed by them. A part of attributes.pyx.


cdef Value checksum(str text, Py_ssize_t start=0, Py_ssize_t end=1 << 30, Value before=0) noexcept:
    """The CRC-32 of a part's UTF-8. zlib would need its bytes, which take ten times as long."""
    cdef Value state = ~before, point
    cdef int more, left
    cdef Py_ssize_t place
    for place in range(max(start, 0), min(end, len(text))):
        point = text[place]
        more = 0 if point < 0x80 else 1 if point < 0x800 else 2 if point < 0x10000 else 3
        state = with_byte(state, 0xFF80 >> more | point >> 6 * more if more else point)
        for left in range(more - 1, -1, -1):
            state = with_byte(state, 0x80 | point >> 6 * left & 0x3F)
    return ~state


cdef inline Value with_byte(Value state, Value byte) noexcept:
    return AFTER_BYTE[(state ^ byte) & 0xFF] ^ state >> 8


cdef inline Value joined(Value first, Value second) noexcept nogil:
    return (first ^ first >> 15) * 0x85EBCA6BU + second


@cython.final
cdef class Table:
    """A model's frequency bands, with the place where each range of checksums begins."""

    cdef tuple held
    cdef const Value *keys
    cdef const unsigned char *bands
    cdef unsigned int *buckets
    cdef int shift

    def __init__(self, bands):
        cdef Py_ssize_t bucket, place = 0, count = len(bands.keys)
        if len(bands.bands) != count:
            raise ValueError("a table needs a band for each key")
        self.shift = 32 - max(1, len(bands.keys).bit_length() - 3)  # some six keys to a range
        ranges = array("I", [0]) * ((1 << 32 - self.shift) + 1)
        self.held = memoryview(bands.keys), memoryview(bands.bands), memoryview(ranges)
        self.keys = <Value *>cells_of(self.held[0], "I")
        self.bands = <unsigned char *>cells_of(self.held[1], "B")
        self.buckets = <unsigned int *>cells_of(self.held[2], "I")
        for bucket in range(len(ranges)):
            while place < count and self.keys[place] >> self.shift < bucket:
                place += 1
            self.buckets[bucket] = place

    cdef inline Value fact(self, Value kind, Value first, Value second, int stage) noexcept nogil:
        return self.ask(joined(joined(first, second), kind), 0, stage)

    cdef inline Value ask(self, Value key, Value missing, int stage) noexcept nogil:
        """The stages before READ only ask for the memory that the next one needs."""
        if stage == READ:
            return self.get(key, missing)
        if stage == FETCH_RANGE:
            prefetch(&self.buckets[key >> self.shift])
        else:
            prefetch(&self.keys[self.buckets[key >> self.shift]])
            prefetch(&self.bands[self.buckets[key >> self.shift]])
        return 0

    cdef inline Value get(self, Value key, Value missing) noexcept nogil:
        cdef unsigned int place
        for place in range(self.buckets[key >> self.shift], self.buckets[(key >> self.shift) + 1]):
            if self.keys[place] == key:
                return self.bands[place]
        return missing
