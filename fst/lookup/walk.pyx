# cython: nonecheck=True
"""The search for the stems and endings that spell a word. walk.pyi documents the interface.

The search reads flat arrays and writes its paths into one more, so it needs no GIL. Only then are
the paths made into candidates.
"""

cimport cython
from cpython.ref cimport PyObject
from cpython.sequence cimport PySequence_Fast_ITEMS
from cpython.unicode cimport Py_UNICODE_TOLOWER, PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ
from cpython.unicode cimport PyUnicode_FromKindAndData
from libc.stdlib cimport calloc, free, realloc
from libc.string cimport memcmp, memcpy, memset

from array import array

from ...annotation.notation import flags_of
from ...annotation.words cimport Candidate, Ending, Stem, Word, acyclic, chained, new_word
from ...annotation.words cimport fetch, prefetch, strict_candidate, wants_apostrophe
from ...text.letters import capitalize, lower

include "letters.pxi"
include "rules.pxi"
include "endings.pxi"
include "rows.pxi"
include "trie.pxi"

cdef enum:
    LONGEST = 100  # letters of a word
    MOST_PATHS = 256  # after one stem
    SHORT = 16  # letters; so few have too few paths for dead ends to be worth noting
    SHORTEST_NAME = 4  # that is still read when it lacks its apostrophe
    STATE_SLOTS = 64  # of a state's arcs: 0 for the end of the word, and one for each first letter
    SUFFIX_LETTERS = 10
    MOST_LETTERS = 8  # that one typed letter may stand for
    END_OF_WORD = -1
    FETCHED_CELLS = 512  # of `found`; some forty words

MAX_ANALYSES, SLOTS, LONGEST_SUFFIX = MOST_PATHS, STATE_SLOTS, SUFFIX_LETTERS

cdef struct Step:  # what an arc reads: suffixes without letters, then one with letters
    unsigned char slots[SUFFIX_LETTERS + 1]  # of its letters, and then 0
    unsigned char is_spoken

cdef struct Place:  # the letters that may stand in a place of the word, the typed one first
    unsigned long long wanted  # a bit for each of their slots
    int count
    Py_UCS4 letters[MOST_LETTERS]
    unsigned char slots[MOST_LETTERS]

cdef struct Search:
    const unsigned long long *openings  # for each state, a bit for each slot that has an arc
    const int *offsets
    const int *arcs
    const Step *steps
    int states, length
    bint names, spoken, failed
    Place places[LONGEST + 1]
    int path[LONGEST + 1]
    int stem, count  # the stem whose endings are sought, and how many it has so far
    unsigned char *dead_ends  # a byte for each state and each early place of a long word
    int *found  # for each path its stem, its length and its steps
    size_t size, room


cdef void keep(Search *s, int depth) noexcept nogil:
    """Add the path so far to those found."""
    cdef int *larger
    if s.size + depth + 2 > s.room:
        larger = <int *>realloc(s.found, (2 * s.room + 2 * LONGEST) * sizeof(int))
        if larger == NULL:
            s.failed = True
            return
        s.found, s.room = larger, 2 * s.room + 2 * LONGEST
    s.found[s.size], s.found[s.size + 1] = s.stem, depth
    memcpy(s.found + s.size + 2, s.path, depth * sizeof(int))
    s.size += depth + 2
    s.count += 1


cdef void leave(Search *s, int state, int place, int depth) noexcept nogil:
    """Find the paths from a state that spell the letters from a place on."""
    cdef const int *offsets = s.offsets + state * STATE_SLOTS
    cdef const Step *step
    cdef unsigned char *dead_end = NULL
    cdef int arc, number, slot, length, before = s.count
    if not s.openings[state] & s.places[place].wanted:
        return
    if place == s.length:
        for arc in range(offsets[0], offsets[1]):
            s.path[depth] = s.arcs[2 * arc]
            if (s.spoken or not s.steps[s.path[depth]].is_spoken) and s.count < MOST_PATHS:
                keep(s, depth + 1)
        return
    if s.length - place > SHORT:  # the paths through a long word multiply
        dead_end = s.dead_ends + place * s.states + state
        if dead_end[0] or s.count >= MOST_PATHS:
            return
    for number in range(s.places[place].count):
        slot = s.places[place].slots[number]
        for arc in range(offsets[slot], offsets[slot + 1] if slot else 0):
            step, length = s.steps + s.arcs[2 * arc], 1  # the slot has matched the first letter
            while step.slots[length] and s.places[place + length].wanted >> step.slots[length] & 1:
                length += 1
            if not step.slots[length] and (s.spoken or not step.is_spoken):
                s.path[depth] = s.arcs[2 * arc]
                leave(s, s.arcs[2 * arc + 1], place + length, depth + 1)
    if dead_end != NULL and s.count == before:
        dead_end[0] = True


cdef void descend(Search *s, Trie trie, int node, int place) noexcept nogil:
    """Find the stems below a node, the longer ones first, and the paths after each."""
    cdef int number, below, row, kind, state
    for number in range(s.places[place].count):
        below = child(trie.nodes, node, s.places[place].letters[number])
        if below:
            descend(s, trie, below, place + 1)
    for row in range(trie.nodes[node].first_row, trie.nodes[node].end_of_rows):
        kind = trie.kind_at[row]
        if trie.marks[kind] & IS_NAME and not s.names:
            continue
        if trie.marks[kind] & IS_NONSTANDARD and not s.spoken:
            continue
        s.stem, s.count = row, 0
        for state in range(trie.first_states[kind], trie.first_states[kind + 1]):
            leave(s, trie.states[state], place, 0)


cdef class Walker:
    cdef readonly int states
    cdef const int[::1] _offsets, _arcs
    cdef const unsigned char[::1] _slots  # by code point
    cdef Step *_steps
    cdef unsigned long long *_openings
    cdef Endings _endings

    def __init__(self, morphs, step_morphs, offsets, arcs, slots):
        self._endings = Endings(tuple(morphs), step_morphs)
        self._offsets, self._arcs, self._slots = offsets, arcs.cast("B").cast("i"), slots
        self.states = len(offsets) // STATE_SLOTS
        if len(offsets) % STATE_SLOTS != 1 or offsets[0] or arcs.shape[1:] != (2,):
            raise ValueError("the suffix network has the wrong shape")
        if max(slots) >= STATE_SLOTS:
            raise ValueError("the suffixes have too many letters")
        self._spell_steps()
        self._check_arcs()

    def __dealloc__(self):
        free(self._steps)
        free(self._openings)

    cdef _spell_steps(self):
        cdef const short[:, ::1] step_morphs = self._endings.step_morphs
        cdef list surfaces = [each.surface for each in self._endings.morphs]
        cdef bytes spoken = bytes(["spoken" in each.flags for each in self._endings.morphs])
        cdef int step, place, morph, length
        self._steps = <Step *>calloc(step_morphs.shape[0] + 1, sizeof(Step))
        self._openings = <unsigned long long *>calloc(self.states + 1, sizeof(unsigned long long))
        if self._steps == NULL or self._openings == NULL:
            raise MemoryError
        for step in range(step_morphs.shape[0]):
            length = 0
            for place in range(step_morphs.shape[1]):
                morph = step_morphs[step, place]
                if morph >= 0:
                    self._steps[step].is_spoken |= <unsigned char>spoken[morph]
                    for letter in <str?>surfaces[morph]:
                        if length == SUFFIX_LETTERS:
                            raise ValueError("the suffixes have too many letters")
                        self._steps[step].slots[length] = self._slot(letter)
                        length += 1

    cdef _check_arcs(self):
        """The search trusts the arrays, so none may lead it out of bounds or round in a circle."""
        cdef int slot, arc, step, target
        for slot in range(len(self._offsets) - 1):
            if not self._offsets[slot] <= self._offsets[slot + 1] <= len(self._arcs) // 2:
                raise ValueError("the arcs of the suffix network are out of order")
            for arc in range(self._offsets[slot], self._offsets[slot + 1]):
                step, target = self._arcs[2 * arc], self._arcs[2 * arc + 1]
                if not 0 <= step < len(self._endings.steps):
                    raise ValueError("an arc of the suffix network has no step")
                if self._steps[step].slots[0] != slot % STATE_SLOTS or (
                    slot % STATE_SLOTS and not 0 <= target < self.states
                ):
                    raise ValueError("an arc of the suffix network leads nowhere")
                self._openings[slot // STATE_SLOTS] |= 1ULL << slot % STATE_SLOTS

    cdef inline unsigned char _slot(self, Py_UCS4 letter) noexcept nogil:
        return self._slots[letter] if <Py_ssize_t>letter < self._slots.shape[0] else 0

    cdef void _begin(self, Search *s, bint spoken) noexcept:
        s.offsets, s.arcs, s.steps = &self._offsets[0], &self._arcs[0], self._steps
        s.openings = self._openings
        s.states, s.names, s.spoken, s.failed = self.states, True, spoken, False
        s.dead_ends, s.found, s.size, s.room = NULL, NULL, 0, 0

    cdef inline void _admit(self, Place *place, Py_UCS4 letter) noexcept nogil:
        if place.count < MOST_LETTERS:
            place.letters[place.count], place.slots[place.count] = letter, self._slot(letter)
            place.wanted |= 1ULL << self._slot(letter) & ~1ULL
            place.count += 1

    cdef void _take_up(self, Search *s, const Py_UCS4 *letters, int length) noexcept nogil:
        cdef int place
        for place in range(length):
            s.places[place].count = s.places[place].wanted = 0
            self._admit(s.places + place, letters[place])
        s.length, s.places[length].count, s.places[length].wanted = length, 0, 1
        free(s.dead_ends)
        s.dead_ends = <unsigned char *>calloc(length - SHORT, s.states) if length > SHORT else NULL
        s.failed |= length > SHORT and s.dead_ends == NULL

    cdef bint _take_up_text(self, Search *s, str letters, dict loose) except -1:
        """False if they are too many to search."""
        cdef Py_UCS4[LONGEST] copy
        cdef int at
        if len(letters) > LONGEST:
            return False
        for at in range(len(letters)):
            copy[at] = letters[at]
        self._take_up(s, copy, len(letters))
        for at in range(len(letters) if loose else 0):
            for letter in <str?>loose.get(letters[at], ""):
                self._admit(s.places + at, letter)
        return not s.failed

    cdef size_t _fetch(self, const Search *s, size_t first, Trie trie) noexcept:
        """Ask for the stems and endings of some paths at once. Returns where those paths end."""
        cdef size_t at = first
        cdef int depth
        for depth in range(1, 4):
            at = first
            while at < min(s.size, first + FETCHED_CELLS):
                if s.found[at] != END_OF_WORD:
                    trie.fetch(s.found[at], depth)
                    self._endings.fetch(s.found + at + 2, s.found[at + 1], depth)
                at += s.found[at + 1] + 2
        return at

    cdef list _candidates(self, Search *s, size_t *at, Trie trie, list stems):
        """Those of the next word in `found`. A stem is a row of the trie, or one of `stems`."""
        cdef list rows = []
        cdef const int *path
        if s.failed:
            raise MemoryError
        while at[0] < s.size:
            path = s.found + at[0]
            at[0] += path[1] + 2
            if path[0] == END_OF_WORD:
                break
            stem = trie.stem(path[0]) if stems is None else stems[path[0]]
            rows.append(strict_candidate(<Stem>stem, self._endings.along(path + 2, path[1])))
        return rows

    def ending(self, path):
        cdef const int[::1] steps = array("i", [*path, 0])
        if len(path) > LONGEST or not all([0 <= n < len(self._endings.steps) for n in path]):
            raise IndexError(f"the suffix network has no path {path}")
        return self._endings.along(&steps[0], len(path))

    def with_tags(self, int state, str tags not None):
        cdef int path[LONGEST + 1]
        cdef list found = []
        self._follow_tags(self._known(state), tags, 0, path, 0, found)
        return found

    cdef _follow_tags(self, int state, str tags, Py_ssize_t at, int *path, int depth, list found):
        cdef const int *offsets = &self._offsets[state * STATE_SLOTS]
        cdef int arc
        cdef str own
        for arc in range(offsets[0], offsets[1]):
            path[depth] = self._arcs[2 * arc]
            own = self._endings.step(path[depth]).tags
            if at + len(own) == len(tags) and tags.endswith(own):
                found.append(self._endings.along(path, depth + 1))
        if depth >= min(len(tags) + 1, LONGEST - 1):  # suffixes without tags could go on for ever
            return
        for arc in range(offsets[STATE_SLOTS] - 1, offsets[1] - 1, -1):
            path[depth] = self._arcs[2 * arc]
            own = self._endings.step(path[depth]).tags
            if tags.startswith(own, at):
                target = self._arcs[2 * arc + 1]
                self._follow_tags(target, tags, at + len(own), path, depth + 1, found)

    cdef inline int _known(self, int state) except -1:
        if not 0 <= state < self.states:
            raise IndexError(f"the suffix network has no state {state}")
        return state

    cpdef list attach(self, stems, str tail):
        cdef Search s
        cdef size_t at = 0
        cdef list listed = list(stems)
        self._begin(&s, False)
        try:
            for s.stem in range(len(listed) if self._take_up_text(&s, tail, None) else 0):
                s.count = 0
                for state in (<Stem?>listed[s.stem]).states:
                    leave(&s, self._known(state), 0, 0)
            return self._candidates(&s, &at, None, listed)
        finally:
            finish(&s)

    cpdef list read(self, Trie trie, str letters, bint spoken=False, dict loose=None):
        cdef Search s
        cdef size_t at = 0
        self._begin(&s, spoken)
        try:
            if self._take_up_text(&s, letters, loose):
                descend(&s, self._fitting(trie), 0, 0)
                self._fetch(&s, 0, trie)
            return self._candidates(&s, &at, trie, None)
        finally:
            finish(&s)

    def standard(self, Trie trie not None, list words not None, grammar=None):
        cdef Search s
        cdef size_t at = 0, fetched = 0, size = 0
        for word in words:
            size += len(as_word(word)) + 2
        cdef Py_UCS4 *letters = <Py_UCS4 *>calloc(size + 1, sizeof(Py_UCS4))
        self._begin(&s, False)
        try:
            if letters == NULL:
                raise MemoryError
            size = lay_out(words, letters)
            self._fitting(trie)
            if len(words) > 1:
                with nogil:
                    self._search_all(&s, trie, letters, letters + size)
            else:  # to wait for the GIL again would take longer than the search
                self._search_all(&s, trie, letters, letters + size)
            found = acyclic([])
            for word in words:
                if at >= fetched:
                    fetched = self._fetch(&s, at, trie)
                rows, text = in_order(best(self._candidates(&s, &at, trie, None))), str(word)
                found.append(new_word(text, text, tuple(rows), grammar))
            return found
        finally:
            free(letters)
            finish(&s)

    cdef void _search_all(self, Search *s, Trie trie, Py_UCS4 *word, Py_UCS4 *end) noexcept nogil:
        cdef Py_UCS4 *ready = word
        while word < end and not s.failed:
            if word == ready:
                ready = fetch_ahead(trie, word, end)
            s.names = word[1] != 0
            self._take_up(s, word + 2, <int>word[0])
            if s.length and not s.failed:
                descend(s, trie, 0, 0)
            s.stem = END_OF_WORD
            keep(s, 0)
            word += s.length + 2

    cdef Trie _fitting(self, Trie trie):
        if trie is None or trie.last_state >= self.states:
            raise ValueError("a root leads to no state of the suffix network")
        return trie


cdef void finish(Search *s) noexcept:
    free(s.found)
    free(s.dead_ends)


cdef str as_word(word):
    if not isinstance(word, str):
        raise TypeError(f"expected a word as a str, not {type(word).__name__}")
    return <str>word


cdef Py_ssize_t lay_out(list words, Py_UCS4 *cells) except -1:
    """For each word its length, whether it has a capital, and its letters in lower case."""
    cdef Py_ssize_t size = 0, place, length
    cdef str word
    for each in words:
        word = <str>each
        length = len(word) if len(word) <= LONGEST else 0
        cells[size], cells[size + 1] = length, length and word[0].isupper()
        for place in range(length):
            cells[size + 2 + place] = small(word[place])
        size += length + 2
    return size


include "guessing.pxi"
include "loose.pxi"
include "near.pxi"
