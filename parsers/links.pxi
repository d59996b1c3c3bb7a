# The part of kernel.pyx that scores links and their relations, from the states of the words.

cdef enum:
    IMPOSSIBLE = -10000

cdef struct Node:  # a row's place in its tree
    int first_unit, unit, relation  # its own units begin here; the unit and relation of its link
    bint suspect  # of a root: its tree may break a constraint

cdef struct Unit:
    int row, group
    unsigned int filled  # a bit for each slot


@cython.final
cdef class Scores(Workspace):
    # The output layers.
    cdef bint by_group
    cdef Matrix to_roles, to_seeking, to_relations
    cdef Weights of_groups, of_distances
    cdef Numbers classes, bans, slots
    cdef int link, label, relations, far, root_class
    # The sentences.
    cdef States states
    cdef Py_ssize_t count
    cdef const Row* rows
    cdef Node* nodes
    cdef Unit* units
    cdef int* tree
    cdef Floats roles, heads, seeking, pairs, named

    def __cinit__(self, network, output, bytes root not None, list records not None, bounds,
                  list counts not None, list odds not None):
        self._take_output(output, 2 * network.size)
        self.states = States(
            network, [root, *records], [0.0, *odds], list(bounds), counts, len(output.groups)
        )
        self.rows, self.count = self.states.rows, self.states.count
        self._allocate()
        cdef Py_ssize_t row = 0
        with nogil:
            self.states.read()
            self._give_roles()
            while row < self.count:
                self._attach(row, self.rows[row].end)
                row = self.rows[row].end

    cdef _take_output(self, output, Py_ssize_t width):
        self.by_group, self.link, self.label = output.by_group, output.link, output.label
        cdef Py_ssize_t[2] shape = [-1, -1]
        cdef Py_ssize_t both = self.link + self.label
        held = self.held
        self.of_distances = <float*>_buffer(held, output.distances, "f", shape, 2)
        self.root_class, self.relations, self.far = shape[0] - 1, shape[1], len(output.classes) // 2
        self.classes = <int*>_buffer(held, output.classes, "i", [2 * self.far + 1], 1)
        for n in range(2 * self.far + 1):
            if not 0 <= self.classes[n] <= self.root_class:
                raise ValueError("a distance has no class")
        self.bans = <int*>_table(held, output.constraints, "i", 2, self.relations)
        self.slots = self.bans + self.relations
        self.of_groups = <float*>_table(held, output.groups, "f", -1, both)
        self.to_seeking = _matrix(held, output.to_seeking, self.link, self.link + shape[0])
        self.to_relations = _matrix(held, output.to_relations, 3 * self.label, self.relations)
        self.to_roles = _matrix(held, output.to_roles, width, 2 * both)

    cdef void _lay_out(self) noexcept:
        cdef Py_ssize_t longest = self.states.longest, units = self.states.groups
        self.nodes = <Node*>self._room(self.count + 1, sizeof(Node))
        self.units = <Unit*>self._room(units, sizeof(Unit))
        self.tree = <int*>self._room(2 * longest)
        self.roles = <float*>self._room(self.count * self.to_roles.outputs)
        self.heads = <float*>self._room(units * (self.link + self.label))
        self.seeking = <float*>self._room(self.count * self.to_seeking.outputs)
        self.pairs = <float*>self._room(longest * self.to_relations.inputs)
        self.named = <float*>self._room(longest * self.to_relations.outputs)

    cdef void _give_roles(self) noexcept nogil:
        """A row's vector as a dependent and a unit's as a head: for links, then for relations."""
        cdef Py_ssize_t both = self.link + self.label, row, unit, n
        cdef const Group* group
        cdef Floats roles, head
        cdef Weights own, following
        memset(self.nodes, 0, (self.count + 1) * sizeof(Node))
        multiply(self.to_roles, self.states.vectors, self.states.width, self.roles, self.count)
        for row in range(self.count):
            roles = self.roles + row * self.to_roles.outputs
            n = self.rows[row].record.groups if self.by_group else 1
            self.nodes[row + 1].first_unit = self.nodes[row].first_unit + n
            for n in range(both):
                roles[n] = max(roles[n], <float>0)
            for unit in range(self.nodes[row].first_unit, self.nodes[row + 1].first_unit):
                n = self.rows[row].record.groups - (self.nodes[row + 1].first_unit - unit)
                self.units[unit] = Unit(row, n, 0)
                group, head = _groups(self.rows[row].record) + n, self.heads + unit * both
                own = self.of_groups + group.own * both
                following = self.of_groups + group.following * both
                for n in range(both):
                    head[n] = max(roles[both + n] + own[n] + following[n], <float>0)
        multiply(self.to_seeking, self.roles, self.to_roles.outputs, self.seeking, self.count)

    cdef int _distance(self, Py_ssize_t row, Py_ssize_t unit) noexcept nogil:
        cdef int head = self.units[unit].row
        if head == self.rows[row].root:
            return self.root_class
        return self.classes[max(-self.far, min(head - row, self.far)) + self.far]

    cdef float _link(self, Py_ssize_t row, Py_ssize_t unit) noexcept nogil:
        """After the vector that a word seeks comes what each class of distance adds."""
        if self.units[unit].row == row:
            return IMPOSSIBLE
        cdef const float* seeking = self.seeking + row * self.to_seeking.outputs
        cdef float score = dot(seeking, self.heads + unit * (self.link + self.label), self.link)
        return score + seeking[self.link + self._distance(row, unit)]

    cdef float _choose(self, Py_ssize_t row, Py_ssize_t first, Py_ssize_t end) noexcept nogil:
        """Link a word to the best unit of these rows, and return its score."""
        cdef float best = -INFINITY, score
        cdef int unit
        self.nodes[row].unit = self.nodes[first].first_unit
        for unit in range(self.nodes[first].first_unit, self.nodes[end].first_unit):
            score = self._link(row, unit)
            if score > best:
                best, self.nodes[row].unit = score, unit
        return best

    cdef void _pair(self, Py_ssize_t place, Py_ssize_t row, Py_ssize_t unit) noexcept nogil:
        cdef Py_ssize_t label = self.label, n
        cdef float* pair = self.pairs + place * 3 * label
        cdef const float* own = self.roles + row * self.to_roles.outputs + self.link
        cdef const float* head = self.heads + unit * (self.link + label) + self.link
        for n in range(label):
            pair[n], pair[label + n], pair[2 * label + n] = own[n], head[n], own[n] * head[n]

    cdef int _name(self, Py_ssize_t place, Py_ssize_t row, Py_ssize_t unit) noexcept nogil:
        """Finish the scores of a link's relations, and return the best."""
        cdef float* scores = self.named + place * self.to_relations.outputs
        cdef const float* added = self.of_distances + self._distance(row, unit) * self.relations
        cdef int best = 0, n
        for n in range(self.relations):
            scores[n] += added[n]
            if scores[n] > scores[best]:
                best = n
        return best

    cdef int _attach(self, Py_ssize_t root, Py_ssize_t end) except -1 nogil:
        cdef Py_ssize_t size = end - root, roots = 0, n, head
        cdef double* square
        for n in range(1, size):
            self._choose(root + n, root, end)
            self.tree[n] = self.units[self.nodes[root + n].unit].row - root
            roots += not self.tree[n]
        # Mostly each word's own best head makes a tree already.
        if roots > 1 or _cycle(self.tree, self.tree + size, size):
            square = <double*>malloc(size * size * sizeof(double))
            if not square:
                raise MemoryError
            for n in range(1, size):
                for head in range(size):
                    square[n * size + head] = self._choose(root + n, root + head, root + head + 1)
            try:
                _best_tree(square, self.tree, size)
            finally:
                free(square)
            for n in range(1, size):
                self._choose(root + n, root + self.tree[n], root + self.tree[n] + 1)
        for n in range(1, size):
            self._pair(n - 1, root + n, self.nodes[root + n].unit)
        multiply(self.to_relations, self.pairs, 3 * self.label, self.named, size - 1)
        for n in range(1, size):
            self.nodes[root + n].relation = self._name(n - 1, root + n, self.nodes[root + n].unit)
            self.nodes[root].suspect |= self._may_contradict(root + n)
        return 0

    cdef bint _may_contradict(self, Py_ssize_t row) noexcept nogil:
        cdef int relation = self.nodes[row].relation
        cdef Unit* unit = self.units + self.nodes[row].unit
        cdef const Group* group = _groups(self.rows[unit.row].record) + unit.group
        cdef unsigned int taken = unit.filled & self.slots[relation]
        unit.filled |= self.slots[relation]
        return taken != 0 or (self.bans[relation] & self.rows[row].record.bans & group.bans) != 0

    def revised(self):
        return self.states.revised()

    def trees(self, link):
        cdef Py_ssize_t row
        cdef Node* own
        cdef list trees = [], links = []
        for row in range(self.count):
            own = self.nodes + row
            if row == self.rows[row].root:
                links = []
                trees.append((row + 1, links, own.suspect))
            else:
                head = self.units[own.unit].row - self.rows[row].root - 1
                links.append(link(head, self.units[own.unit].group, own.relation))
        return trees

    def links(self, Py_ssize_t row):
        if not 0 <= row < self.count:
            raise IndexError("there is no such word")
        cdef int root = self.rows[row].root, end = self.rows[row].end
        return [
            (self._link(row, unit), unit, self.units[unit].row - root - 1, self.units[unit].group)
            for unit in range(self.nodes[root].first_unit, self.nodes[end].first_unit)
        ]

    def totals(self, Py_ssize_t row, list units not None):
        cdef Py_ssize_t unit, n
        cdef float best, total
        found = bytearray(len(units) * self.relations * sizeof(float))
        cdef float* totals = <float*><char*>found
        for unit in tuple(units):
            if not (0 <= row < self.count and 0 <= unit < self.nodes[self.count].first_unit):
                raise IndexError("there is no such link")
            self._pair(0, row, unit)
            multiply(self.to_relations, self.pairs, 0, self.named, 1)
            n = self._name(0, row, unit)
            best, total = self.named[n], 0
            for n in range(self.relations):
                total += expf(self.named[n] - best)
            total = self._link(row, unit) - best - logf(total)
            for n in range(self.relations):
                totals[n] = self.named[n] + total
            totals += self.relations
        return found
