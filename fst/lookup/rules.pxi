# Running a root's symbols through the compiled two-level rules. A part of walk.pyx.


cpdef bint all_below(const int[::1] states, Py_ssize_t count) except -1:
    cdef Py_ssize_t n
    for n in range(states.shape[0]):
        if not -1 <= states[n] < count:
            return False
    return True


cdef class Rules:
    cdef const int[:, ::1] _moves
    cdef dict _pairs_of  # for each lexical symbol, the number and the letter of each of its pairs

    def __init__(self, pairs, moves):
        self._moves, self._pairs_of = moves, {}
        if self._moves.shape[1] != len(pairs) or not self._moves.shape[0]:
            raise ValueError("the compiled rules have the wrong shape")
        if not all_below(moves.cast("B").cast("i"), self._moves.shape[0]):
            raise ValueError("a move of the compiled rules leads nowhere")
        for pair, (lexical, letter) in enumerate(pairs):
            self._pairs_of.setdefault(lexical, []).append((pair, letter))

    cdef inline int _move(self, int state, int pair) except -2:
        if not 0 <= state < self._moves.shape[0]:
            raise IndexError(f"the rules have no state {state}")
        return self._moves[state, pair]

    def extend(self, list spellings not None, symbols):
        cdef list longer, pairs
        cdef int target
        for symbol in symbols:
            longer, pairs = [], self._pairs_of.get(symbol, [])
            for letters, state in spellings:
                for pair, letter in pairs:
                    target = self._move(state, pair)
                    if target >= 0:
                        longer.append((letters + letter, target))
            spellings = longer
        return spellings

    def states_along(self, int state, str letters not None):
        cdef list states = [state]
        for symbol in <object>letters:
            for pair, letter in <list>self._pairs_of.get(symbol, []):
                if letter == symbol and self._move(state, pair) >= 0:
                    state = self._move(state, pair)
                    break
            states.append(state)
        return states
