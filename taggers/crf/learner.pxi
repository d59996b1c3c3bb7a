# One step of training: the allowed candidates are made likely together. A part of lattice.pyx.


@cython.final
cdef class Learner:
    cdef Templates templates
    cdef tuple held
    cdef float *shared  # each weight, and then the sum of its squared gradients
    cdef float *private
    cdef float *gradient  # a sentence's is summed first, as rival candidates share features
    cdef const float *draws  # for each token and template; a low one drops it
    cdef Value *touched
    cdef Py_ssize_t count
    cdef Value salt
    cdef bint has_private
    cdef double rate, dropout

    def __init__(self, Templates templates not None, shared, private, double rate, double dropout):
        self.templates, self.rate, self.dropout = templates, rate, dropout
        self.has_private = private is not None
        shared, private = memoryview(shared), memoryview(private if self.has_private else shared)
        check(shared.shape == private.shape == (templates.size, 2))
        check(not shared.readonly and not private.readonly)
        self.held = shared, private, memoryview(array("f", [0]) * templates.size)
        self.shared, self.private = <float *>cells_of(shared, "f"), <float *>cells_of(private, "f")
        self.gradient = <float *>cells_of(self.held[2], "f")

    def learn(self, rows, bytes allowed not None, draws, Value salt, double weight):
        cdef Lattice l
        cdef Rows own
        cdef const char *flags = allowed
        held, draws = self.templates.read(&own, rows), memoryview(draws)
        cdef int token, pairs = self.templates.open(&l, &own)
        cdef size_t candidates = own.firsts[own.tokens]
        cdef size_t features = candidates * l.m.single_count + <size_t>pairs * l.m.pair_count
        cdef double *expected = <double *>calloc(candidates + pairs + 1, 8)
        self.touched = <Value *>calloc(features + 1, 4)
        try:
            if expected == NULL or self.touched == NULL:
                raise MemoryError
            self.draws, self.salt = <float *>cells_of(draws, "f"), salt % self.templates.size
            check(own.sentences == 1 and len(draws) == own.tokens * l.m.single_count)
            for token in range(own.tokens):
                labels = allowed[own.firsts[token] : own.firsts[token + 1]]
                if len(allowed) != candidates or 1 not in labels:
                    raise ValueError("an example must label every candidate, and allow one")
            load(&l, &own, 0)
            with nogil:
                self._weigh(&l)
                exponentiate(&l, pairs)
                solve(&l, True)
                memcpy(expected, l.shares, 8 * candidates)
                memcpy(expected + candidates, l.pair_shares, 8 * pairs)
                for token in range(candidates):
                    l.own[token] *= flags[token] != 0
                solve(&l, True)
                self._push(&l, expected, expected + candidates)
                self._step(weight)
        finally:
            free(l.own)
            free(expected)
            free(self.touched)

    cdef inline double _weight(self, Value index) noexcept nogil:
        cdef float own = self.private[2 * (index ^ self.salt)] if self.has_private else 0
        return self.shared[2 * index] + own

    cdef inline bint _is_kept(self, const Lattice *l, int token, int number) noexcept nogil:
        """Dropping templates for a word keeps the general ones strong enough for new words."""
        return self.draws[token * l.m.single_count + number] > self.dropout

    cdef void _weigh(self, Lattice *l) noexcept nogil:
        cdef int token, left, right, number, pair = 0
        for token in range(l.tokens):
            look_around(l, token)
            for right in range(l.firsts[token], l.firsts[token + 1]):
                for number in range(l.telling):
                    if self._is_kept(l, token, number):
                        l.own[right] += self._weight(single_index(l, right, number))
                l.own[right] /= 1 - self.dropout
            for left in range(l.firsts[token - 1] if token else 0, l.firsts[token]):
                look_left(l, left)
                for right in range(l.firsts[token], l.firsts[token + 1]):
                    for number in range(l.m.pair_count):
                        l.joint[pair] += self._weight(pair_index(l, right, number))
                    pair += 1

    cdef void _push(self, Lattice *l, double *expected, double *of_pairs) noexcept nogil:
        """Add to the gradient what the labels say, less what the model expected."""
        cdef int token, left, right, number, pair = 0
        cdef double error
        self.count = 0
        for token in range(l.tokens):
            l.telling = -1
            for right in range(l.firsts[token], l.firsts[token + 1]):
                error = l.shares[right] - expected[right]
                if fabs(error) > NEGLIGIBLE:
                    if l.telling < 0:
                        look_around(l, token)
                    for number in range(l.telling):
                        if self._is_kept(l, token, number):
                            self._add(single_index(l, right, number), error / (1 - self.dropout))
            for left in range(l.firsts[token - 1] if token else 0, l.firsts[token]):
                look_left(l, left)
                for right in range(l.firsts[token], l.firsts[token + 1]):
                    error = l.pair_shares[pair] - of_pairs[pair]
                    pair += 1
                    for number in range(l.m.pair_count if fabs(error) > NEGLIGIBLE else 0):
                        self._add(pair_index(l, right, number), error)

    cdef inline void _add(self, Value index, double amount) noexcept nogil:
        self.gradient[index] += amount
        self.touched[self.count] = index
        self.count += 1

    cdef void _step(self, double weight) noexcept nogil:
        cdef Py_ssize_t number
        cdef Value index
        cdef double gradient
        for number in range(self.count):
            index = self.touched[number]
            gradient, self.gradient[index] = weight * self.gradient[index], 0
            if gradient:  # it is zero the second time that an index comes up
                move(self.shared + 2 * index, gradient, self.rate)
                if self.has_private:
                    move(self.private + 2 * (index ^ self.salt), gradient, self.rate)


cdef inline void move(float *cell, double gradient, double rate) noexcept nogil:
    """AdaGrad. A weight lies beside the sum of its squared gradients, so one read gets both."""
    cell[1] += gradient * gradient
    cell[0] += rate * gradient / sqrt(fabs(cell[1]))
