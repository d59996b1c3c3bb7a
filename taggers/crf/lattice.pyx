"""The CRF's arithmetic: hashing features, forward-backward, and a step of training.

Candidates are numbered through a sentence, and so are the pairs of neighbouring ones. The pairs
between a token and the one before it go by the left candidate, then by the right.
"""

cimport cython
from libc.math cimport exp, fabs, sqrt
from libc.stdlib cimport calloc, free
from libc.string cimport memcpy, memset

from array import array

from ...annotation.words cimport prefetch
from ...storage.cells cimport cells_of

ctypedef unsigned int Value

cdef enum:
    WAITING_WEIGHTS = 2048
    WAITING_SUMS = 128

cdef extern from *:
    """
    #define MIX 0x9E3779B1U
    #define JOIN 0x85EBCA6BU
    #define LARGEST_SCORE 60.0  /* within it, products of potentials stay finite and above zero */
    #define NEGLIGIBLE 0.02  /* a probability that is off by less teaches nothing */
    """
    const Value MIX, JOIN
    const double LARGEST_SCORE, NEGLIGIBLE

cdef struct Layout:  # of a row: its attributes, a zero, and then each side that joins several
    int attributes, width, joins
    const int *sources  # for each joined side, the cells of its first attribute and of the rest

cdef struct Template:
    Value salt
    int first, second  # the cells of its sides: candidate and token, or left and right candidate

cdef struct Model:
    Layout token, candidate
    const Template *singles
    const Template *pairs
    int single_count, pair_count, reach, shift

cdef struct Rows:  # of some sentences, as `Describer.rows` gives them
    Py_ssize_t sentences, tokens
    const int *bounds
    const int *firsts
    const Value *of_tokens
    const Value *of_candidates

cdef struct Sums:  # scores whose weights have been asked for, and are still on their way
    const signed char *weights
    double unit
    int count, size
    Value *indexes
    double *scores[WAITING_SUMS]
    int sizes[WAITING_SUMS]

cdef struct Lattice:  # room for one sentence at a time
    Model m
    int tokens, telling
    int *firsts  # each token's first candidate, and then their count
    int *places  # for each template in `keys`, its cell in a candidate's row
    Value *token_cells  # between margins of zeros
    Value *cells
    Value *keys  # of the templates that tell a token's candidates apart
    Value *differs
    Value *indexes  # room for those of `Sums`
    double *own  # the scores, and then the potentials
    double *joint
    double *forward
    double *backward
    double *shares
    double *pair_shares


cdef inline Value index_of(Value key, Value side, int shift) noexcept nogil:
    return ((key ^ side) * MIX) >> shift


cdef inline void join(const Layout *layout, Value *row) noexcept nogil:
    cdef const int *sources = layout.sources
    cdef Value *joined = row + layout.attributes + 1
    cdef int side
    for side in range(layout.joins):
        joined[side] = row[sources[2 * side]] + JOIN * row[sources[2 * side + 1]]


cdef void load(Lattice *l, const Rows *all_rows, Py_ssize_t sentence) noexcept nogil:
    """Take up a sentence."""
    cdef Py_ssize_t first = all_rows.bounds[sentence]
    cdef const int *firsts = all_rows.firsts + first
    cdef const Value *tokens = all_rows.of_tokens + first * l.m.token.attributes
    cdef const Value *rows = all_rows.of_candidates + <size_t>firsts[0] * l.m.candidate.attributes
    cdef int count = all_rows.bounds[sentence + 1] - first
    cdef int token, number, width = l.m.token.width, given = l.m.token.attributes
    l.tokens = count
    for token in range(count + 1):
        l.firsts[token] = firsts[token] - firsts[0]
    for token in range(count):
        memcpy(l.token_cells + (l.m.reach + token) * width, tokens + token * given, 4 * given)
    memset(l.token_cells + (l.m.reach + count) * width, 0, 4 * l.m.reach * width)
    width, given = l.m.candidate.width, l.m.candidate.attributes
    for number in range(l.firsts[count]):
        memcpy(l.cells + number * width, rows + number * given, 4 * given)
        join(&l.m.candidate, l.cells + number * width)


cdef void look_around(Lattice *l, int token) noexcept nogil:
    """A template that sees the candidates alike would add the same to each. It is left out."""
    cdef int side, other, number, telling = 0, width = l.m.candidate.width
    cdef Value *around = l.token_cells + (l.m.reach + token) * l.m.token.width
    cdef const Value *first = l.cells + l.firsts[token] * width
    cdef const Template *singles = l.m.singles
    cdef Value *differs = l.differs
    cdef Value *keys = l.keys
    cdef int *places = l.places
    join(&l.m.token, around)
    memset(differs, 0, 4 * width)
    for other in range(1, l.firsts[token + 1] - l.firsts[token]):
        for side in range(width):
            differs[side] |= first[other * width + side] ^ first[side]
    for number in range(l.m.single_count):
        keys[telling] = around[singles[number].second] * MIX + singles[number].salt
        places[telling] = singles[number].first
        telling += differs[singles[number].first] != 0
    l.telling = telling


cdef inline void look_left(Lattice *l, int left) noexcept nogil:
    """Put in `keys` what a candidate brings to the pairs that it begins."""
    cdef const Value *row = l.cells + left * l.m.candidate.width
    cdef int number
    for number in range(l.m.pair_count):
        l.keys[number] = row[l.m.pairs[number].first] * MIX + l.m.pairs[number].salt


cdef inline Value single_index(const Lattice *l, int candidate, int number) noexcept nogil:
    cdef Value side = l.cells[candidate * l.m.candidate.width + l.places[number]]
    return index_of(l.keys[number], side, l.m.shift)


cdef inline Value pair_index(const Lattice *l, int right, int number) noexcept nogil:
    cdef Value side = l.cells[right * l.m.candidate.width + l.m.pairs[number].second]
    return index_of(l.keys[number], side, l.m.shift)


cdef inline Value *begin_sum(Sums *s, double *score, int count) noexcept nogil:
    """Room for the indexes of a score's weights."""
    if s.size > WAITING_WEIGHTS or s.count == WAITING_SUMS:
        add_up(s)
    s.scores[s.count], s.sizes[s.count] = score, count
    s.count, s.size = s.count + 1, s.size + count
    return s.indexes + s.size - count


cdef void add_up(Sums *s) noexcept nogil:
    cdef const Value *index = s.indexes
    cdef int number, n, total
    for number in range(s.count):
        total = 0
        for n in range(s.sizes[number]):
            total += s.weights[index[n]]
        s.scores[number][0] = total * s.unit
        index += s.sizes[number]
    s.count = s.size = 0


cdef int weigh(Lattice *l, const signed char *weights, double unit) noexcept nogil:
    """Fill in the scores, and count the pairs. Where there is no choice, no score is needed."""
    cdef int token, first, end, left, right, number, count, pair = 0, shift = l.m.shift
    cdef const Value *row
    cdef const Value *keys = l.keys
    cdef const int *places = l.places
    cdef const Template *pairs = l.m.pairs
    cdef Value *indexes
    cdef Value index
    cdef Sums sums
    sums.weights, sums.unit, sums.indexes, sums.count, sums.size = weights, unit, l.indexes, 0, 0
    for token in range(l.tokens):
        first, end = l.firsts[token], l.firsts[token + 1]
        l.own[first] = 0
        if end - first > 1:
            look_around(l, token)
            count = l.telling
            for right in range(first, end):
                indexes = begin_sum(&sums, l.own + right, count)
                row = l.cells + right * l.m.candidate.width
                for number in range(count):
                    indexes[number] = index = index_of(keys[number], row[places[number]], shift)
                    prefetch(weights + index)
        if token and end - l.firsts[token - 1] == 2:
            l.joint[pair] = 0
            pair += 1
            continue
        count = l.m.pair_count
        for left in range(l.firsts[token - 1] if token else first, first):
            look_left(l, left)
            for right in range(first, end):
                indexes = begin_sum(&sums, l.joint + pair, count)
                row = l.cells + right * l.m.candidate.width
                for number in range(count):
                    index = index_of(keys[number], row[pairs[number].second], shift)
                    indexes[number] = index
                    prefetch(weights + index)
                pair += 1
    add_up(&sums)
    return pair


cdef inline double potential(double score) noexcept nogil:
    return exp(max(-LARGEST_SCORE, min(score, LARGEST_SCORE))) if score else 1


cdef void exponentiate(Lattice *l, int pairs) noexcept nogil:
    """Turn the scores into potentials. Those of a token's candidates count from the best."""
    cdef int token, number
    cdef double best
    for token in range(l.tokens):
        best = l.own[l.firsts[token]]
        for number in range(l.firsts[token], l.firsts[token + 1]):
            best = max(best, l.own[number])
        for number in range(l.firsts[token], l.firsts[token + 1]):
            l.own[number] = potential(l.own[number] - best)
    for number in range(pairs):
        l.joint[number] = potential(l.joint[number])


cdef inline void normalise(double *values, int first, int end) noexcept nogil:
    cdef double total = 0
    cdef int number
    for number in range(first, end):
        total += values[number]
    for number in range(first, end):
        values[number] /= total


cdef void solve(Lattice *l, bint with_pairs) noexcept nogil:
    """The probabilities, from the potentials. Each step is scaled, or a long sentence overflows."""
    cdef int token, before, first, end, left, right, at, pair = 0
    cdef double onward
    for token in range(l.tokens):
        first, end = l.firsts[token], l.firsts[token + 1]
        for right in range(first, end):
            l.forward[right], l.backward[right] = 0 if token else 1, token == l.tokens - 1
        for left in range(l.firsts[token - 1] if token else first, first):
            for right in range(first, end):
                l.forward[right] += l.forward[left] * l.joint[pair]
                pair += 1
        for right in range(first, end):
            l.forward[right] *= l.own[right]
        normalise(l.forward, first, end)
    for token in range(l.tokens - 1, -1, -1):
        first, end = l.firsts[token], l.firsts[token + 1]
        before = l.firsts[token - 1] if token else first
        at = pair = pair - (first - before) * (end - first)
        for left in range(before, first):
            for right in range(first, end):
                onward = l.joint[at] * l.own[right] * l.backward[right]
                l.backward[left] += onward
                l.pair_shares[at] = l.forward[left] * onward
                at += 1
        normalise(l.backward, before, first)
        if with_pairs:
            normalise(l.pair_shares, pair, at)
        for right in range(first, end):
            l.shares[right] = l.forward[right] * l.backward[right]
        normalise(l.shares, first, end)


@cython.final
cdef class Templates:
    cdef Model m
    cdef readonly Py_ssize_t size
    cdef list arrays

    def __init__(self, token, candidate, singles, pairs, int reach, int bits):
        if not (0 <= reach <= 1000 and 0 < bits < 32):
            raise ValueError("the templates reach too far")
        self.arrays, self.m.reach, self.m.shift, self.size = [], reach, 32 - bits, 1 << bits
        self.m.token, self.m.candidate = self._layout(token, reach), self._layout(candidate, 0)
        own, around = self.m.candidate.width, self.m.token.width
        for _, first, second in singles:
            check(0 <= first < own and -reach * around <= second < (reach + 1) * around)
        for _, first, second in pairs:
            check(0 <= first < own and 0 <= second < own)
        self.m.singles, self.m.single_count = <const Template *>self._kept(singles), len(singles)
        self.m.pairs, self.m.pair_count = <const Template *>self._kept(pairs), len(pairs)

    cdef Layout _layout(self, layout, reach) except *:
        width = layout.attributes + 1 + len(layout.sources)
        for first, rest in layout.sources:
            check(-reach * width <= min(first, rest) and max(first, rest) < (reach + 1) * width)
        check(layout.attributes > 0)
        return Layout(layout.attributes, width, len(layout.sources), self._kept(layout.sources))

    cdef const int *_kept(self, rows) except NULL:
        self.arrays.append(array("I", [x & 0xFFFFFFFF for row in rows for x in row]).tobytes())
        return <const int *><char *><bytes>self.arrays[len(self.arrays) - 1]

    cdef tuple read(self, Rows *own, rows):
        """Check some sentences' rows, and point to them. Returns what must be kept meanwhile."""
        cdef bytes tokens = rows[2], candidates = rows[3]
        bounds, firsts = memoryview(rows[0]), memoryview(rows[1])
        own.bounds, own.firsts = <int *>cells_of(bounds, "i"), <int *>cells_of(firsts, "i")
        own.of_tokens, own.of_candidates = <Value *><char *>tokens, <Value *><char *>candidates
        own.sentences, own.tokens = len(bounds) - 1, len(firsts) - 1
        check(own.sentences >= 0 and own.tokens >= 0 and own.bounds[0] == own.firsts[0] == 0)
        check(own.bounds[own.sentences] == own.tokens)
        check(len(tokens) == 4 * own.tokens * self.m.token.attributes)
        cdef Py_ssize_t count = own.firsts[own.tokens]
        check(len(candidates) == 4 * count * self.m.candidate.attributes)
        return bounds, firsts, tokens, candidates

    cdef int open(self, Lattice *l, const Rows *rows) except -1:
        """Make room for the largest sentence. Returns the most pairs that one has."""
        cdef Py_ssize_t sentence, token, first, end, count, pairs
        cdef Py_ssize_t longest = 0, most = 0, most_pairs = 0
        cdef const int *firsts = rows.firsts
        for sentence in range(rows.sentences):
            first, end, pairs = rows.bounds[sentence], rows.bounds[sentence + 1], 0
            check(first <= end <= rows.tokens)
            for token in range(first, end):
                count = firsts[token + 1] - firsts[token]
                check(0 < count < 1 << 12)
                pairs += count * (firsts[token] - firsts[token - 1]) if token > first else 0
            longest, most_pairs = max(longest, end - first), max(most_pairs, pairs)
            most = max(most, firsts[end] - firsts[first])
        check(most_pairs < 1 << 30 and most * self.m.candidate.width < 1 << 30)
        cdef Py_ssize_t templates = 1 + max(self.m.single_count, self.m.pair_count)
        cdef Py_ssize_t token_cells = (longest + 2 * self.m.reach) * self.m.token.width
        cdef Py_ssize_t cells = (most + 1) * self.m.candidate.width
        cdef Py_ssize_t values = token_cells + cells + 3 * templates + longest + 1 + WAITING_WEIGHTS
        l.m, l.own = self.m, <double *>calloc(4 * most + 2 * most_pairs + values // 2 + 1, 8)
        if l.own == NULL:
            raise MemoryError
        l.forward, l.backward, l.shares = l.own + most, l.own + 2 * most, l.own + 3 * most
        l.joint, l.pair_shares = l.own + 4 * most, l.own + 4 * most + most_pairs
        l.token_cells = <Value *>(l.pair_shares + most_pairs)
        l.differs = l.token_cells + token_cells
        l.cells, l.keys = l.differs + self.m.candidate.width, l.differs + cells
        l.places, l.firsts = <int *>l.keys + templates, <int *>l.keys + 2 * templates
        l.indexes = <Value *>l.firsts + longest + 1
        return most_pairs

    def probabilities(self, rows, weights, double unit):
        cdef Lattice l
        cdef Rows own
        cdef Py_ssize_t sentence
        held, weights = self.read(&own, rows), memoryview(weights)
        cdef const signed char *weight = <signed char *>cells_of(weights, "b")
        check(len(weights) == self.size)
        found = memoryview(array("d", [0]) * own.firsts[own.tokens])
        cdef double *shares = <double *>cells_of(found, "d")
        self.open(&l, &own)
        with nogil:
            for sentence in range(own.sentences):
                if own.bounds[sentence] < own.bounds[sentence + 1]:
                    load(&l, &own, sentence)
                    exponentiate(&l, weigh(&l, weight, unit))
                    solve(&l, False)
                    memcpy(shares, l.shares, 8 * l.firsts[l.tokens])
                    shares += l.firsts[l.tokens]
        free(l.own)
        return found.obj


cdef inline int check(bint holds) except -1:
    if not holds:
        raise ValueError("the CRF's arrays do not fit together")
    return 0


include "learner.pxi"
