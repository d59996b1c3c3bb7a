# The error-tolerant walk: the likely words that are a few edits from what was typed. A part of
# walk.pyx.
#
# It goes down the letter tree and on through the suffix network, and carries along the ways in
# which the letters so far may have been typed. Costs are negative logarithms, so a branch is left
# as soon as its edits and its rarity together cost more than a margin over the best word so far.

cdef enum:
    POINTS = 384  # code points that have edit costs of their own; Turkish letters are among them
    NOTHING = 0  # in the table of edit costs: the row of missing letters, the column of extra ones
    OTHER = 1  # stands there for every higher code point
    NEVER = 255
    MOST_WAYS = 16
    MOST_NEAR = 16  # words that are kept
    MOST_VISITS = 200000  # bounds the time that a long string of suffix-like letters takes
    RAREST_FIRST = 170  # the cost of a word that is still tried as the first of two
    SPACE = 32

EDIT_POINTS, NEVER_SUGGESTED = POINTS, NEVER

cdef struct Way:
    int place, edits, cost  # the typed letters that are used up, and what it took
    bint swapped  # the letter after `place` has been used, and the one at it must come next

cdef struct Ways:
    int count
    Way each[MOST_WAYS]

cdef struct Nearby:
    int length, slip, total
    bint named
    Py_UCS4 letters[LONGEST + 4]

cdef struct Hunt:
    const Node *nodes
    const int *offsets
    const int *arcs
    const Step *steps
    const Py_UCS4 *slot_letters
    const unsigned char *edit_costs
    const unsigned char *row_costs
    const unsigned char *node_costs  # of the likeliest stem at or below each node
    const unsigned char *named_rows
    const unsigned char *step_costs
    const unsigned short *step_classes
    const int *kind_at
    const int *states
    const int *first_states
    int classes, loose, swap, twice, first, name
    int length, edits, limit, margin, visits, count
    bint named, spaced
    Py_UCS4 typed[LONGEST + 1]
    int extra[LONGEST + 1]  # what it costs that each typed letter is one too many
    unsigned long long loose_slots[LONGEST + 1]  # those that each stands for without an edit
    Py_UCS4 letters[LONGEST + 4]
    Nearby found[MOST_NEAR]


cdef inline int edit_cost(const unsigned char *costs, Py_UCS4 typed, Py_UCS4 meant) noexcept nogil:
    if typed == meant:
        return 0
    cdef unsigned int row = <unsigned int>typed, column = <unsigned int>meant
    return costs[(row if row < POINTS else OTHER) * POINTS + (column if column < POINTS else OTHER)]


cdef void add_way(Hunt *h, Ways *ways, Way way, int room) noexcept nogil:
    """Keep the way unless another is as good, and also the ways that skip typed letters next."""
    cdef int number
    cdef Way *other
    while way.cost <= room and ways.count < MOST_WAYS:
        for number in range(ways.count):
            other = ways.each + number
            if other.place == way.place and other.swapped == way.swapped:
                if other.edits <= way.edits and other.cost <= way.cost:
                    return
        ways.each[ways.count] = way
        ways.count += 1
        if way.swapped or way.edits >= h.edits or way.place == h.length:
            return
        way = Way(way.place + 1, way.edits + 1, way.cost + h.extra[way.place], False)


cdef bint go_on(
    Hunt *h, const Ways *ways, Py_UCS4 letter, int size, int room, Ways *out
) noexcept nogil:
    """The ways after one more letter of the word that is meant. False if there are none."""
    cdef int number, cost, first = 0 if size else h.first
    cdef Way way, onward
    out.count = 0
    if size > h.length + 2:
        return False
    h.letters[size] = letter
    for number in range(ways.count):
        way = ways.each[number]
        if way.place < h.length:
            cost = edit_cost(h.edit_costs, h.typed[way.place], letter)
            if cost <= h.loose:
                onward = Way(way.place + 1 + way.swapped, way.edits, way.cost + cost, False)
                add_way(h, out, onward, room)
            elif way.edits < h.edits and not way.swapped:
                onward = Way(way.place + 1, way.edits + 1, way.cost + cost + first, False)
                add_way(h, out, onward, room)
        if way.edits >= h.edits or way.swapped:
            continue
        cost = edit_cost(h.edit_costs, NOTHING, letter) + first
        if size and h.letters[size - 1] == letter:
            cost = min(cost, h.twice)
        add_way(h, out, Way(way.place, way.edits + 1, way.cost + cost, False), room)
        if way.place + 1 < h.length:
            cost = edit_cost(h.edit_costs, h.typed[way.place + 1], letter)
            if cost <= h.loose:
                add_way(h, out, Way(way.place, way.edits + 1, way.cost + cost + h.swap, True), room)
    return out.count > 0


cdef void note(Hunt *h, int size, int slip, int total) noexcept nogil:
    """Keep the letters so far as a word, in place of the same word or of the worst one."""
    cdef int number, worst = 0
    cdef Nearby *kept = NULL
    for number in range(h.count):
        if h.found[number].length == size and h.found[number].named == h.named:
            if not memcmp(h.found[number].letters, h.letters, size * sizeof(Py_UCS4)):
                kept = h.found + number
        if h.found[number].total > h.found[worst].total:
            worst = number
    if kept == NULL and h.count < MOST_NEAR:
        kept = h.found + h.count
        h.count += 1
    else:
        if kept == NULL:
            kept = h.found + worst
        if kept.total <= total:
            return
    kept.length, kept.slip, kept.total, kept.named = size, slip, total, h.named
    memcpy(kept.letters, h.letters, size * sizeof(Py_UCS4))
    h.limit = min(h.limit, total + h.margin)


cdef void end_word(Hunt *h, const Ways *ways, int size, int rarity) noexcept nogil:
    """A word may end here: the typed letters end too, or a second word follows."""
    cdef Ways after
    cdef int number
    for number in range(ways.count):
        if ways.each[number].place == h.length and rarity + ways.each[number].cost <= h.limit:
            note(h, size, ways.each[number].cost, rarity + ways.each[number].cost)
    if h.spaced or h.named or rarity > RAREST_FIRST:
        return
    if go_on(h, ways, SPACE, size, h.limit - rarity, &after):
        h.spaced = True
        hunt_stems(h, 0, &after, size + 1, rarity)
        h.spaced = h.named = False


cdef void hunt_endings(
    Hunt *h, int state, int before, const Ways *ways, int size, int rarity
) noexcept nogil:
    """Go on from a state of the suffix network. `before` is the class of the last step."""
    cdef const int *offsets = h.offsets + state * STATE_SLOTS
    cdef const unsigned char *costs = h.step_costs + before * h.classes
    cdef const Step *step
    cdef Ways[3] later  # after the first letter, and in turn after the others
    cdef Ways *now
    cdef int slot, arc, number, length, total, least = NEVER + 1
    cdef unsigned long long slots = ~0ULL
    h.visits += 1
    if h.visits > MOST_VISITS:
        return
    for arc in range(offsets[0], offsets[1]):
        if not h.steps[h.arcs[2 * arc]].is_spoken:
            least = min(least, <int>costs[h.step_classes[h.arcs[2 * arc]]])
    if least <= NEVER:
        end_word(h, ways, size, rarity + least)
    if must_match(h, ways, h.limit - rarity):
        slots = 0
        for number in range(ways.count):
            slots |= h.loose_slots[ways.each[number].place]
    for slot in range(1, STATE_SLOTS):
        if not slots >> slot & 1 or offsets[slot] == offsets[slot + 1]:
            continue
        if not go_on(h, ways, h.slot_letters[slot], size, h.limit - rarity, later):
            continue
        for arc in range(offsets[slot], offsets[slot + 1]):
            number = h.arcs[2 * arc]
            step, total = h.steps + number, rarity + costs[h.step_classes[number]]
            if step.is_spoken or total + cheapest(later) > h.limit:
                continue
            now, length = later, 1
            while step.slots[length] and go_on(
                h, now, h.slot_letters[step.slots[length]], size + length,
                h.limit - total, later + 1 + length % 2
            ):
                now, length = later + 1 + length % 2, length + 1
            if not step.slots[length]:
                target = h.arcs[2 * arc + 1]
                hunt_endings(h, target, h.step_classes[number], now, size + length, total)


cdef inline bint must_match(const Hunt *h, const Ways *ways, int room) noexcept nogil:
    """Whether no way can afford another edit."""
    cdef int number
    for number in range(ways.count):
        if ways.each[number].edits < h.edits and ways.each[number].cost + h.loose < room:
            return False
    return True


cdef inline int cheapest(const Ways *ways) noexcept nogil:
    cdef int number, cost = ways.each[0].cost
    for number in range(1, ways.count):
        cost = min(cost, ways.each[number].cost)
    return cost


cdef void hunt_stems(Hunt *h, int node, const Ways *ways, int size, int rarity) noexcept nogil:
    cdef Ways after
    cdef int below, row, state, total, room
    for below in range(h.nodes[node].first_child, h.nodes[node].end_of_children):
        room = h.limit - rarity - h.node_costs[below]
        if go_on(h, ways, h.nodes[below].letter, size, room, &after):
            hunt_stems(h, below, &after, size + 1, rarity)
    for row in range(h.nodes[node].first_row, h.nodes[node].end_of_rows):
        total = rarity + h.row_costs[row] + h.name * h.named_rows[row]
        if h.row_costs[row] == NEVER or total + cheapest(ways) > h.limit:
            continue
        if h.spaced and h.named_rows[row]:
            continue
        for state in range(h.first_states[h.kind_at[row]], h.first_states[h.kind_at[row] + 1]):
            h.named = h.named_rows[row] != 0
            hunt_endings(h, h.states[state], 0, ways, size, total)


cdef void hunt(Hunt *h, int most_edits) noexcept nogil:
    """Fewer edits first: what they find bounds the wider search."""
    cdef Ways start
    cdef int edits
    for edits in range(most_edits + 1):
        if edits == 2:  # it takes most of the time, so it looks only for close rivals
            h.limit, h.margin = h.limit - (h.margin // 2 if h.count else 0), h.margin // 2
        h.edits, h.visits, h.spaced, start.count = edits, 0, False, 0
        add_way(h, &start, Way(0, 0, 0, False), h.limit)
        if start.count:
            hunt_stems(h, 0, &start, 0, 0)


@cython.final
cdef class TolerantWalker:
    cdef Walker _walker
    cdef Trie _trie
    cdef const unsigned char[:, ::1] _edit_costs, _step_costs
    cdef const unsigned char[::1] _row_costs, _named_rows
    cdef const unsigned short[::1] _step_classes
    cdef unsigned char[::1] _node_costs
    cdef Py_UCS4[STATE_SLOTS] _slot_letters
    cdef int _loose, _swap, _twice, _first

    def __init__(
        self, Walker walker not None, Trie trie not None, edit_costs, row_costs, named_rows,
        step_classes,
        step_costs, *, int loose, int swap, int twice, int first
    ):
        cdef int node, other, cost
        self._walker, self._trie, self._edit_costs = walker, walker._fitting(trie), edit_costs
        self._row_costs, self._named_rows = row_costs, named_rows
        self._step_classes, self._step_costs = step_classes, step_costs
        self._loose, self._swap, self._twice, self._first = loose, swap, twice, first
        if not (
            self._edit_costs.shape[0] == self._edit_costs.shape[1] == POINTS
            and len(row_costs) == len(named_rows) == trie.roots.rows
            and len(step_classes) == walker._endings.step_morphs.shape[0]
            and max(step_classes, default=0) < self._step_costs.shape[0]
            and self._step_costs.shape[0] == self._step_costs.shape[1]
        ):
            raise ValueError("the costs do not fit the stems and the suffix network")
        for other in range(walker._slots.shape[0]):
            self._slot_letters[walker._slots[other]] = other
        self._node_costs = bytearray(trie.size)
        for node in range(trie.size - 1, -1, -1):  # a node's children come after it
            cost = NEVER
            for other in range(trie.nodes[node].first_row, trie.nodes[node].end_of_rows):
                cost = min(cost, <int>self._row_costs[other])
            for other in range(trie.nodes[node].first_child, trie.nodes[node].end_of_children):
                cost = min(cost, <int>self._node_costs[other])
            self._node_costs[node] = cost

    def near(self, str letters not None, int edits, int limit, int margin, int name):
        cdef Hunt h
        cdef int place, beside, slot
        if not 0 < len(letters) <= LONGEST or not self._trie.roots.rows:
            return []
        self._begin(&h)
        h.length, h.limit, h.margin, h.name, h.count = len(letters), limit, margin, name, 0
        for place in range(h.length):
            h.typed[place] = letters[place]
        h.loose_slots[h.length] = 0
        for place in range(h.length):
            h.loose_slots[place] = 0
            for slot in range(1, STATE_SLOTS):
                if edit_cost(h.edit_costs, h.typed[place], h.slot_letters[slot]) <= h.loose:
                    h.loose_slots[place] |= 1ULL << slot
        for place in range(h.length):  # a finger that hits two keys, or one key twice
            h.extra[place] = edit_cost(h.edit_costs, h.typed[place], NOTHING)
            for beside in range(place - 1, place + 2, 2):
                if 0 <= beside < h.length:
                    h.extra[place] = min(
                        h.extra[place],
                        max(h.twice, 5 + edit_cost(h.edit_costs, h.typed[place], h.typed[beside])),
                    )
        with nogil:
            hunt(&h, min(edits, 2))
        return [
            (
                PyUnicode_FromKindAndData(4, h.found[place].letters, h.found[place].length),
                h.found[place].slip,
                h.found[place].named,
            )
            for place in range(h.count)
            if h.found[place].total <= h.limit + margin - h.margin
        ]

    cdef void _begin(self, Hunt *h) noexcept:
        cdef Walker walker = self._walker
        cdef Trie trie = self._trie
        h.offsets, h.arcs, h.steps = &walker._offsets[0], &walker._arcs[0], walker._steps
        h.nodes, h.kind_at = trie.nodes, &trie.kind_at[0]
        h.states, h.first_states = &trie.states[0], &trie.first_states[0]
        h.slot_letters, h.edit_costs = self._slot_letters, &self._edit_costs[0, 0]
        h.row_costs, h.named_rows = &self._row_costs[0], &self._named_rows[0]
        h.node_costs, h.step_classes = &self._node_costs[0], &self._step_classes[0]
        h.step_costs, h.classes = &self._step_costs[0, 0], self._step_costs.shape[0]
        h.loose, h.swap, h.twice, h.first = self._loose, self._swap, self._twice, self._first
