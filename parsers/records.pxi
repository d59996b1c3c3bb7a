# The part of kernel.pyx that turns a reading into a record: the numbers of its features.

cdef enum:
    SLOTS = 18
    KINDS = 7  # the first slots, for what `word_values` gives
    RECENT = 1 << 14  # records that are kept

cdef struct Group:
    unsigned int own, following  # its features
    int bans  # those that may hold for a link that lands on it

cdef struct Record:  # its groups follow. `features.py` packs all but the first slots
    int features[SLOTS]
    int bans, groups

cdef struct Name:  # of a feature, by 32 bits of its hash. The other bits give its place in a table
    unsigned int check
    int number

cdef dict _labels = {}  # by the tags of an ending


cdef inline const Group* _groups(const Record* record) noexcept nogil:
    return <const Group*>(record + 1)


cdef _check(bytes word, unsigned int features, unsigned int groups):
    cdef const Record* record = <Record*><char*>word
    cdef Py_ssize_t rest = len(word) - <Py_ssize_t>sizeof(Record), n
    if rest <= 0 or rest != record.groups * <Py_ssize_t>sizeof(Group):
        raise ValueError("a word's record has the wrong length")
    for n in range(SLOTS):
        if <unsigned int>record.features[n] >= features:
            raise IndexError("a feature has no embedding")
    for n in range(record.groups):
        if _groups(record)[n].own >= groups or _groups(record)[n].following >= groups:
            raise IndexError("a feature of groups has no embedding")


cdef str _label(Candidate row):
    cdef str tags = row.ending.tags
    label = _labels.get(tags)
    if label is None:
        if len(_labels) >= RECENT // 2:
            _labels.clear()
        label = _labels[tags] = intern(last_pos(tags) + tags.rpartition("+")[2])
    return label


cpdef tuple word_values(Word word, Py_ssize_t number):
    if word is None or not 0 <= number < word.count:
        raise IndexError("there is no such candidate")
    cdef Candidate row = word.rows[number]
    cdef str spelling = row.spelling or word.form, first = spelling[:1]
    cdef str form = lower(spelling), lemma = lower(word.lemma(number))
    cdef Py_ssize_t size = len(form)
    case = "A" if spelling.isupper() else "Aa" if first.isupper() else first.isdigit()
    has_apostrophe = "'" in spelling
    return (
        form[:30],
        lemma[:30],
        form[:4],
        form[max(0, size - 3):],
        form[max(0, size - 2):],
        f"{case} {row.stem.guessed} {has_apostrophe}",
        " ".join(sorted({_label(each) for each in word.rows})) if word.count > 1 else _label(row),
    )


cdef unsigned long long _hash(int kind, str value) except? 0:
    cdef unsigned long long state = kind + 1
    cdef Py_UCS4 letter
    for letter in value:
        state = (state * 0x9E3779B97F4A7C15ULL) ^ (state >> 29) ^ <unsigned int>letter
    state *= 0x9E3779B97F4A7C15ULL
    state = (state ^ state >> 29) * 0xBF58476D1CE4E5B9ULL
    return state ^ state >> 32


@cython.final
cdef class Records:
    # Dicts would take ten times the room, and miss the processor's cache four times a look-up.
    cdef Name* names
    cdef unsigned long long mask, room
    cdef unsigned long long[RECENT] keys  # by serial numbers, which keep no word alive
    cdef list recent

    def __cinit__(self, unsigned int room):
        self.room, self.mask, self.recent = room, 1, [None] * RECENT
        while self.mask < 3 * self.room // 2:
            self.mask += self.mask + 1
        self.names = <Name*>calloc(self.mask + 1, sizeof(Name))
        if not self.names:
            raise MemoryError

    def __dealloc__(self):
        free(self.names)

    def add(self, int kind, str value not None, int number):
        if not self.room:
            raise ValueError("there is no room for more features")
        cdef unsigned long long key = _hash(kind, value)
        self._find(key)[0], self.room = Name(<unsigned int>(key >> 32), number), self.room - 1

    cdef Name* _find(self, unsigned long long key) noexcept:
        """The name, or else an empty place, whose number is 0."""
        cdef unsigned long long place = key & self.mask
        while self.names[place].number and self.names[place].check != key >> 32:
            place = (place + 1) & self.mask
        return self.names + place

    cdef bytes _record(self, Word word, Py_ssize_t number, of_ending):
        cdef unsigned long long[KINDS] keys
        cdef int[KINDS] own
        cdef int kind
        cdef tuple values = word_values(word, number)
        for kind in range(KINDS):
            keys[kind] = _hash(kind, values[kind])
            prefetch(self.names + (keys[kind] & self.mask))
        cdef bytes rest = of_ending((<Candidate>word.rows[number]).ending)
        for kind in range(KINDS):
            own[kind] = self._find(keys[kind]).number
        return (<char*>own)[:sizeof(own)] + rest

    def of(self, readings, of_ending):
        cdef list found = []
        cdef Word word
        cdef unsigned long long number, key, place
        for each, number in readings:
            word = <Word?>each
            key, place = word.serial + (number << 48), (word.serial + number * 5003) % RECENT
            if self.keys[place] != key:
                record = self._record(word, number, of_ending)  # other threads may run meanwhile
                self.recent[place], self.keys[place] = record, key
            found.append(self.recent[place])
        return found
