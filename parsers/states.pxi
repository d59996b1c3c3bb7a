# The part of kernel.pyx that runs the BiLSTM over the words, and chooses their readings.

cdef enum:
    ABREAST = 6  # sentences that step through an LSTM together, and share each read of its weights
    MOST_LSTMS = 16

cdef struct Reading:
    const Record* record
    float odds  # the logarithm of its share; the tagger's at first

cdef struct Row:  # a word in a sentence, or the root before them
    const Record* record  # of the chosen reading
    Reading* readings
    int count, chosen  # of its readings
    int distinct, root, end  # which distinct input it has, and the rows of its sentence


@cython.final
@cython.internal
cdef class States(Workspace):
    # The network.
    cdef Matrix from_words[MOST_LSTMS]
    cdef Matrix from_states[MOST_LSTMS]
    cdef Matrix to_reading, from_reading
    cdef const signed char* embeddings
    cdef Weights scales
    cdef int lstms, width
    cdef float trust, say
    # The sentences. `groups` counts those of all the readings.
    cdef Py_ssize_t count, distinct, groups, longest
    cdef Row* rows
    cdef Floats vectors, states, inputs, gates, lanes, spare

    def __cinit__(self, network, list records, list odds, list bounds, list counts, int groups):
        self._take_readings(records, odds, bounds, counts, self._take_network(network), groups)
        self._allocate()

    cdef _take_network(self, network):
        cdef Py_ssize_t[2] shape = [-1, -1]
        self.embeddings = <signed char*>_buffer(self.held, network.embeddings, "b", shape, 2)
        self.scales = <float*>_table(self.held, network.scales, "f", shape[0], 1)
        cdef Py_ssize_t width = shape[1], size = network.size
        self.lstms = len(network.lstms)
        if self.lstms % 2 or not 0 < self.lstms <= MOST_LSTMS or size < 1:
            raise ValueError(f"it must have from 1 to {MOST_LSTMS // 2} layers of two LSTMs")
        for n in range(self.lstms):
            from_words, from_states = network.lstms[n]
            inputs = 2 * size if n > 1 else width
            self.from_words[n] = _matrix(self.held, from_words, inputs, 4 * size)
            self.from_states[n] = _matrix(self.held, from_states, size, 4 * size)
        self.to_reading = _matrix(self.held, network.to_reading, 2 * size, width)
        self.from_reading = _matrix(self.held, network.from_reading, width, 2 * size)
        self.trust, self.say, self.width = network.trust, network.say, 2 * size
        return shape[0]

    cdef _take_readings(self, list records, list odds, list bounds, list counts,
                        unsigned int features, unsigned int groups):
        """The root's record comes first."""
        if not bounds or bounds[0] or max(bounds) != len(counts) or bounds != sorted(bounds):
            raise ValueError("the sentences do not cover the words")
        if not len(records) == len(odds) == sum(counts) + 1 or min(counts, default=1) < 1:
            raise ValueError("the words do not cover the readings")
        self.count = len(counts) + len(bounds) - 1
        room = bytearray(self.count * sizeof(Row) + len(records) * sizeof(Reading))
        self.held += [room, records]
        self.rows = <Row*><char*>room
        cdef Reading* readings = <Reading*>(self.rows + self.count)
        cdef int sentence, first = 0, end, row, n, taken = 1, start, count, number
        cdef dict numbers = {}
        for n in range(len(records)):
            _check(<bytes?>records[n], features, groups)
            readings[n] = Reading(<Record*><char*>records[n], odds[n])
        for sentence in range(len(bounds) - 1):
            end = <int>bounds[sentence + 1] + sentence + 1
            for row in range(first, end):
                start, count, number = 0, 1, self.distinct
                if row > first:
                    start, count = taken, counts[row - sentence - 1]
                    taken += count
                if count == 1:
                    number = numbers.setdefault(records[start], number)
                self.distinct += number == self.distinct
                self.rows[row] = Row(
                    readings[start].record, readings + start, count, 0, number, first, end
                )
                for n in range(start, start + count):
                    self.groups += readings[n].record.groups
            self.longest, first = max(self.longest, end - first), end

    cdef void _lay_out(self) noexcept:
        cdef Py_ssize_t widest = max(self.width, self.from_words[0].inputs)
        cdef Py_ssize_t gates = self.from_states[0].outputs
        self.vectors = <float*>self._room(self.count * widest)
        self.states = <float*>self._room(self.count * widest)
        self.spare = <float*>self._room(3 * self.to_reading.outputs + self.from_reading.outputs)
        self.gates = <float*>self._room((ABREAST + 1) * gates)
        self.lanes = <float*>self._room(ABREAST * self.width)
        self.inputs = <float*>self._room(self.count * gates)

    cdef void _embed(self, const Record* record, float weight, float* sums) noexcept nogil:
        cdef Py_ssize_t width = self.from_words[0].inputs, slot, feature
        cdef float scale
        for slot in range(SLOTS):
            feature = record.features[slot]
            scale = weight * self.scales[feature]
            add_scaled(sums, self.embeddings + feature * width, scale, width)

    cdef void _blend(self, const Row* row, float sign, float* sums) noexcept nogil:
        """Add a word's readings, each as far as the tagger believes in it."""
        cdef float total = 0, weight
        cdef int n
        for n in range(row.count):
            total += expf(self.trust * row.readings[n].odds)
        for n in range(row.count):
            weight = sign * expf(self.trust * row.readings[n].odds) / total
            self._embed(row.readings[n].record, weight, sums)

    cdef void _settle(self, Row* row, float* state) noexcept nogil:
        """Choose the reading that fits a word's state, and tell the state of the choice."""
        cdef Py_ssize_t width = self.from_words[0].inputs, n
        cdef Floats sought = self.spare, own = sought + self.to_reading.outputs
        cdef Floats change = own + self.to_reading.outputs, added = change + self.to_reading.outputs
        memset(change, 0, width * sizeof(float))
        self._blend(row, -1, change)
        multiply(self.to_reading, state, 0, sought, 1)
        for n in range(row.count):
            memset(own, 0, width * sizeof(float))
            self._embed(row.readings[n].record, 1, own)
            row.readings[n].odds = self.say * row.readings[n].odds + dot(sought, own, width)
            if row.readings[n].odds > row.readings[row.chosen].odds:
                row.chosen = n
        row.record = row.readings[row.chosen].record
        self._embed(row.record, 1, change)
        multiply(self.from_reading, change, 0, added, 1)
        for n in range(self.width):
            state[n] += added[n]

    cdef void read(self) noexcept nogil:
        """Choose each row's reading, and leave in `vectors` its vector in its context."""
        cdef Py_ssize_t width = self.from_words[0].inputs, done = 0, row, n
        memset(self.vectors, 0, self.distinct * width * sizeof(float))
        for row in range(self.count):
            if self.rows[row].distinct == done:
                self._blend(self.rows + row, 1, self.vectors + done * width)
                done += 1
        for n in range(self.lstms):
            multiply(self.from_words[n], self.vectors, self.from_words[n].inputs, self.inputs,
                     self.count if n > 1 else self.distinct)
            self._recur(self.from_states[n], n % 2, n < 2)
            if n % 2:
                self.vectors, self.states = self.states, self.vectors
        for row in range(self.count):
            if self.rows[row].count > 1:
                self._settle(self.rows + row, self.vectors + row * self.width)

    cdef void _recur(self, Matrix matrix, bint backward, bint by_distinct) noexcept nogil:
        """One LSTM. When a lane comes to the end of its sentence, it takes the next one."""
        cdef Py_ssize_t size = matrix.inputs, width = matrix.outputs, lane, row
        cdef Py_ssize_t busy = 0, waiting = 0
        cdef Py_ssize_t[ABREAST] rows, left
        cdef float* at_rest = self.gates + ABREAST * width  # the gates before the first word
        cdef Floats gates, state  # a lane has a state, and then its cells
        memset(at_rest, 0, width * sizeof(float))
        while busy or waiting < self.count:
            multiply(matrix, self.lanes, 2 * size, self.gates, busy)
            lane = 0
            while lane < busy or (lane < ABREAST and waiting < self.count):
                state, gates = self.lanes + lane * 2 * size, self.gates + lane * width
                if lane == busy:
                    busy, left[lane] = busy + 1, 0
                while True:
                    if not left[lane]:
                        gates, left[lane] = at_rest, self.rows[waiting].end - waiting
                        rows[lane] = waiting + left[lane] - 1 if backward else waiting
                        waiting += left[lane]
                        memset(state + size, 0, size * sizeof(float))
                    row = self.rows[rows[lane]].distinct if by_distinct else rows[lane]
                    step(gates, self.inputs + row * width, state + size, state, size)
                    row = 2 * rows[lane] + backward
                    memcpy(self.states + row * size, state, size * sizeof(float))
                    rows[lane] += -1 if backward else 1
                    left[lane] -= 1
                    if left[lane] or waiting == self.count:
                        break
                lane += 1
            for lane in range(busy - 1, -1, -1):  # the last lane fills one that has run out
                if not left[lane]:
                    busy -= 1
                    if lane < busy:
                        rows[lane], left[lane] = rows[busy], left[busy]
                        memcpy(self.lanes + lane * 2 * size, self.lanes + busy * 2 * size,
                               2 * size * sizeof(float))

    cdef list revised(self):
        cdef Py_ssize_t row, token = 0
        cdef Row* own
        cdef list found = []
        for row in range(self.count):
            own = self.rows + row
            if own.chosen:
                odds = own.readings[own.chosen].odds - own.readings[0].odds
                found.append((token, own.readings - self.rows.readings + own.chosen - 1, odds))
            token += row != own.root
        return found
