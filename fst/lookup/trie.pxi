# The stems as flat arrays, and a letter tree over their surfaces. A part of walk.pyx.

cdef enum:
    IS_NAME = 1
    IS_NONSTANDARD = 2
    ABREAST = 16
    FETCHED_DEPTH = 10
    MOST_STEMS = 20000  # that are kept as objects for words to share
    CHAINS = 65536  # of rows whose lines have the same hash

cdef struct Node:  # node 0 is the root, and the children of a node stand side by side
    Py_UCS4 letter
    int first_child, end_of_children
    int first_row, end_of_rows  # of the stems that end here


cdef inline int child(const Node *nodes, int node, Py_UCS4 letter) noexcept nogil:
    """The node that the letter leads to, or 0 if there is none."""
    cdef int below
    for below in range(nodes[node].first_child, nodes[node].end_of_children):
        if nodes[below].letter == letter:
            return below
    return 0


cdef Py_UCS4 *fetch_ahead(Trie trie, Py_UCS4 *word, Py_UCS4 *end) noexcept nogil:
    """Go down with a few words of `lay_out` abreast, so that their waits for memory overlap."""
    cdef const Node *nodes = trie.nodes
    cdef const int *kind_at = &trie.kind_at[0] if trie.kind_at.shape[0] else NULL
    cdef Py_UCS4 *words[ABREAST]
    cdef int reached[ABREAST]
    cdef int number, depth, count = 0
    while word < end and count < ABREAST:
        words[count], reached[count] = word, 0
        count, word = count + 1, word + <int>word[0] + 2
    for depth in range(FETCHED_DEPTH if count > 1 else 0):
        for number in range(count):
            if depth < <int>words[number][0] and (reached[number] or not depth):
                reached[number] = child(nodes, reached[number], words[number][2 + depth])
                fetch(nodes + nodes[reached[number]].first_child)
                prefetch(kind_at + nodes[reached[number]].first_row)
    return word


cdef unsigned int chain_of(str text, int start, int end) noexcept:
    cdef unsigned int state = 0
    cdef int place
    for place in range(start, end):
        state = (state + <unsigned int>text[place]) * 0x9E3779B1U
    return (state >> 16) % CHAINS


@cython.final
cdef class Column:
    cdef readonly str text
    cdef int[::1] starts, chained
    cdef const void *data
    cdef int rows, kind, order  # 1 if it is sorted, -1 if not, and 0 if that is not yet known

    def __init__(self, str text not None):
        cdef int place, rows = 0
        self.text, self.starts, self.chained = text, array("i", [0]) * (text.count("\n") + 1), None
        self.kind, self.data = PyUnicode_KIND(text), PyUnicode_DATA(text)
        cdef int *starts = &self.starts[0]
        for place in range(len(text)):
            if PyUnicode_READ(self.kind, self.data, place) == "\n":
                rows += 1
                starts[rows] = place + 1
        self.rows = rows

    def __len__(self):
        return self.rows

    def __iter__(self):
        return iter(self.text.split("\n")[: self.rows])

    def __getitem__(self, int row):
        return self.line(row)

    cdef str line(self, int row):
        if not 0 <= row < self.rows:
            raise IndexError(f"there is no row {row}")
        return self.text[self.starts[row] : self.starts[row + 1] - 1]

    cdef inline void fetch(self, int row) noexcept:
        prefetch(<const char *>self.data + self.starts[row] * self.kind)

    cdef inline int point(self, int row, int place) noexcept:
        """The code point in this place of a row, or -1 at its end."""
        cdef Py_UCS4 letter = PyUnicode_READ(self.kind, self.data, self.starts[row] + place)
        return -1 if letter == "\n" else <int>letter

    def is_sorted(self):
        cdef int row, place
        for row in range(1, 0 if self.order else self.rows):
            place = 0
            while 0 <= self.point(row, place) == self.point(row - 1, place):
                place += 1
            if self.point(row - 1, place) > self.point(row, place):
                self.order = -1
        self.order = self.order or 1
        return self.order > 0

    def rows_with(self, str line not None):
        cdef int[::1] chained  # each chain's first row, and then each row's next
        cdef int row, chain
        if self.chained is None:
            chained = array("i", [-1]) * (CHAINS + self.rows)
            for row in range(self.rows - 1, -1, -1):
                chain = chain_of(self.text, self.starts[row], self.starts[row + 1] - 1)
                chained[CHAINS + row], chained[chain] = chained[chain], row
            self.chained = chained
        row, found = self.chained[chain_of(line, 0, len(line))], []
        while row >= 0:
            if self.line(row) == line:
                found.append(row)
            row = self.chained[CHAINS + row]
        return found


cdef class Trie:
    cdef readonly Column roots, surfaces
    cdef readonly object kind_of
    cdef const int[::1] kind_at
    cdef readonly tuple kinds
    cdef readonly dict sounds
    cdef readonly frozenset headwords
    cdef readonly int last_state
    cdef const int[::1] states, first_states  # by kind
    cdef const unsigned char[::1] marks  # by kind
    cdef Node *nodes
    cdef int size, count_made
    cdef list made

    def __init__(
        self, Column roots not None, Column surfaces not None, kind_of, kinds, sounds, words
    ):
        self.roots, self.surfaces, self.kinds = roots, surfaces, tuple(kinds)
        self.kind_of, self.kind_at = memoryview(kind_of), kind_of
        self.sounds, self.headwords = dict(sounds), frozenset(words)
        self.made = acyclic([None] * roots.rows)
        states, firsts, marks = array("i"), array("i", [0]), bytearray()
        for kind in self.kinds:
            if not isinstance(kind, tuple):
                raise TypeError("a kind of stem is no tuple")
            states.extend(kind.states)
            firsts.append(len(states))
            marks.append(IS_NAME * kind.name + IS_NONSTANDARD * ("nonstandard" in kind.properties))
        self.states, self.first_states, self.marks = states, firsts, marks
        self.last_state = max(states, default=-1)
        if min(states, default=0) < 0:
            raise ValueError("a root leads to no state of the suffix network")
        if not roots.rows == surfaces.rows == len(self.kind_of) or not surfaces.is_sorted():
            raise ValueError("the columns of the stems differ in length, or are out of order")
        cdef int row
        for row in range(surfaces.rows):
            if not 0 <= self.kind_at[row] < len(self.kinds):
                raise ValueError("a stem is of no kind")
        # There is room for a node a letter. The pages that stay unused cost nothing.
        self.nodes = <Node *>calloc(1 + len(surfaces.text), sizeof(Node))
        if self.nodes == NULL:
            raise MemoryError
        self.size, self.nodes[0].end_of_rows = 1, surfaces.rows
        self._branch(0, 0)

    def __dealloc__(self):
        free(self.nodes)

    cdef void _branch(self, int node, int depth) noexcept:
        """The node has every stem that begins with its letters. Share out the longer ones."""
        cdef Node *own = self.nodes + node
        cdef int row, below, letter, first = own.first_row, end = own.end_of_rows
        while first < end and self.surfaces.point(first, depth) < 0:
            first += 1
        own.end_of_rows, own.first_child = first, self.size
        for row in range(first, end if depth < LONGEST else first):
            letter = self.surfaces.point(row, depth)
            if row == first or letter != <int>self.nodes[self.size - 1].letter:
                self.nodes[self.size].letter, self.nodes[self.size].first_row = letter, row
                self.size += 1
            self.nodes[self.size - 1].end_of_rows = row + 1
        own.end_of_children = self.size
        for below in range(own.first_child, own.end_of_children):
            self._branch(below, depth + 1)

    cdef inline void fetch(self, int row, int depth) noexcept:
        """Ask for the memory of a row's cells (1), its stem (2), or that one's root (3)."""
        cdef PyObject **place = PySequence_Fast_ITEMS(self.made) + row
        if depth == 1:
            prefetch(place)
            prefetch(&self.roots.starts[row])
            prefetch(&self.surfaces.starts[row])
        elif place[0] != <PyObject *>None:
            fetch(place[0] if depth == 2 else <PyObject *>(<Stem>place[0]).root)
        elif depth == 2:
            self.roots.fetch(row)
            self.surfaces.fetch(row)

    cpdef Stem stem(self, int row):
        cdef Stem stem
        if not 0 <= row < len(self.made):
            raise IndexError(f"there is no stem {row}")
        stem = <Stem>self.made[row]
        if stem is None:
            self.count_made += 1
            if self.count_made > MOST_STEMS:
                self.made, self.count_made = acyclic([None] * len(self.made)), 1
            stem = Stem.__new__(Stem)
            kind = <tuple>self.kinds[self.kind_at[row]]
            _, stem.states, stem.name, stem.apostrophe, stem.properties = kind
            stem.root, stem.surface = self.roots.line(row), self.surfaces.line(row)
            stem.surface = stem.root if stem.surface == stem.root else stem.surface
            stem.sound, stem.headwords = self.sounds.get(row, ""), self.headwords
            self.made[row] = stem
        return stem

    def beginning(self, str letters not None):
        cdef int node = 0, row
        found = []
        for letter in letters:
            node = child(self.nodes, node, letter)
            if not node:
                break
            for row in range(self.nodes[node].first_row, self.nodes[node].end_of_rows):
                if not self.marks[self.kind_at[row]] & IS_NONSTANDARD:
                    found.append(self.stem(row))
        return found
