# The `Ending` of each path through the suffix network, which words share. A part of walk.pyx.

cdef enum:
    ENDING_SLOTS = 1 << 15
    MOST_ENDINGS = 24576  # a news corpus has 18,000
    PACKED_STEPS = 4  # so many fit a key side by side; a longer path's key is a hash


@cython.final
@cython.internal
cdef class Endings:
    cdef tuple morphs
    cdef const short[:, ::1] step_morphs
    cdef list steps, kept  # the ending of each step by itself; those of the paths in `keys`
    cdef unsigned long long keys[ENDING_SLOTS]
    cdef int count

    def __init__(self, tuple morphs, step_morphs):
        cdef int step, place
        self.morphs, self.step_morphs = morphs, step_morphs
        if len(step_morphs) >= 0xFFFF:
            raise ValueError("the suffix network has too many steps")
        for step in range(self.step_morphs.shape[0]):
            for place in range(self.step_morphs.shape[1]):
                if not -1 <= self.step_morphs[step, place] < len(morphs):
                    raise ValueError("a step of the suffix network has no morph")
        self.steps, self.kept = acyclic([None] * len(step_morphs)), acyclic([None] * ENDING_SLOTS)

    cdef inline Ending step(self, int step):
        if self.steps[step] is None:
            self.steps[step] = self._of_step(step)
        return <Ending>self.steps[step]

    cdef Ending _of_step(self, int step):
        cdef list morphs = []
        cdef int place
        for place in range(self.step_morphs.shape[1]):
            if self.step_morphs[step, place] >= 0:
                morphs.append(self.morphs[self.step_morphs[step, place]])
        return Ending(tuple(morphs), path_bytes(&step, 1))

    cdef inline void fetch(self, const int *path, int length, int depth) noexcept:
        """Ask for the memory of the path's slot (1), its ending (2), or that one's tags (3)."""
        cdef Py_ssize_t slot = slot_of(key_of(path, length)) if length > 1 else path[0]
        cdef list endings = self.kept if length > 1 else self.steps
        cdef PyObject **place = PySequence_Fast_ITEMS(endings) + slot
        if depth == 1:
            prefetch(place)
            prefetch(self.keys + slot % ENDING_SLOTS)
        elif place[0] != <PyObject *>None:
            fetch(place[0] if depth == 2 else <PyObject *>(<Ending>place[0]).tags)

    cdef Ending along(self, const int *path, int length):
        cdef int step
        if length < 2:
            return self.step(path[0]) if length else Ending((), path_bytes(path, 0))
        cdef unsigned long long key = key_of(path, length)
        cdef Py_ssize_t slot = slot_of(key)
        while self.keys[slot] and self.keys[slot] != key:
            slot = (slot + 1) % ENDING_SLOTS
        cdef Ending ending = <Ending>self.kept[slot]
        if self.keys[slot] and (length <= PACKED_STEPS or ending.path == path_bytes(path, length)):
            return ending
        ending = self.step(path[0])
        for step in range(1, length - 1):
            ending = chained(ending, self.step(path[step]), None)
        ending = chained(ending, self.step(path[length - 1]), path_bytes(path, length))
        if self.count >= MOST_ENDINGS:
            memset(self.keys, 0, sizeof(self.keys))
            self.count, self.kept = 0, acyclic([None] * ENDING_SLOTS)
        elif not self.keys[slot]:
            self.count, self.keys[slot], self.kept[slot] = self.count + 1, key, ending
        return ending


cdef inline unsigned long long key_of(const int *path, int length) noexcept:
    cdef unsigned long long key = 0
    cdef int step
    for step in range(length):
        key = (key << 16 if step < PACKED_STEPS else key * 0x9E3779B97F4A7C15ULL) + path[step] + 1
    return key


cdef inline Py_ssize_t slot_of(unsigned long long key) noexcept:
    return (key * 0x9E3779B97F4A7C15ULL >> 49) % ENDING_SLOTS


cdef bytes path_bytes(const int *path, int length):
    cdef char[2 * LONGEST + 3] key
    cdef int step
    key[0] = length
    for step in range(length):
        key[2 * step + 1], key[2 * step + 2] = <char>(path[step] >> 8), <char>path[step]
    return key[: 2 * length + 1]
