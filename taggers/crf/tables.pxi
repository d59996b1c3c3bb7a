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


cdef struct Bands:  # a model's frequency bands, with the place where each range of checksums begins
    const Value *keys
    const unsigned char *bands
    unsigned int *ranges
    int shift

cdef struct Question:
    const Bands *table
    Value key
    Value *answer

cdef struct Questions:  # the tables are far from the processor, so their waits must overlap
    int count
    Question each[MOST_QUESTIONS]


cdef tuple open_bands(Bands *table, bands):
    """Returns what must be kept while the table is used."""
    cdef Py_ssize_t number, place = 0, count = len(bands.keys)
    if len(bands.bands) != count:
        raise ValueError("a table needs a band for each key")
    table.shift = 32 - max(1, len(bands.keys).bit_length() - 3)  # some six keys to a range
    ranges = array("I", [0]) * ((1 << 32 - table.shift) + 1)
    held = memoryview(bands.keys), memoryview(bands.bands), memoryview(ranges)
    table.keys = <Value *>cells_of(held[0], "I")
    table.bands = <unsigned char *>cells_of(held[1], "B")
    table.ranges = <unsigned int *>cells_of(held[2], "I")
    for number in range(len(ranges)):
        while place < count and table.keys[place] >> table.shift < number:
            place += 1
        table.ranges[number] = place
    return held


cdef inline Value band_of(const Bands *table, Value key, Value missing) noexcept nogil:
    cdef const unsigned int *own = table.ranges + (key >> table.shift)
    cdef unsigned int place
    for place in range(own[0], own[1]):
        if table.keys[place] == key:
            return table.bands[place]
    return missing


cdef inline void ask(Questions *asked, const Bands *table, Value key, Value *cell) noexcept nogil:
    """The cell gets the key's band, if it has one, by the time that `answer` has run."""
    if asked.count == MOST_QUESTIONS:
        answer(asked)
    prefetch(table.ranges + (key >> table.shift))
    asked.each[asked.count] = Question(table, key, cell)
    asked.count += 1


cdef void answer(Questions *asked) noexcept nogil:
    cdef const Question *own
    cdef int number
    for number in range(asked.count):
        own = asked.each + number
        prefetch(own.table.keys + own.table.ranges[own.key >> own.table.shift])
        prefetch(own.table.bands + own.table.ranges[own.key >> own.table.shift])
    for number in range(asked.count):
        own = asked.each + number
        own.answer[0] = band_of(own.table, own.key, own.answer[0])
    asked.count = 0
