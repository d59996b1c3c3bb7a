# The part of kernel.pyx that draws up each word's shortlist of readings.

cdef enum:
    MOST_READINGS = 3


cpdef bint are_rivals(Word word, int one, int other) except -1:
    if not (0 <= one < word.count and 0 <= other < word.count):
        raise IndexError("there is no such candidate")
    cdef Candidate a = word.rows[one], b = word.rows[other]
    if (a.spelling or word.form) != (b.spelling or word.form):
        return False
    cdef tuple first = a.ending.groups[a.ending.derivations]
    cdef tuple second = b.ending.groups[b.ending.derivations]
    return first[0] != second[0] or first[len(first) - 1] != second[len(second) - 1]


def close_readings(list words not None, chosen, shares, double least):
    cdef list readings = [], odds = [], counts = [], held = []
    cdef Py_ssize_t total = sum([(<Word?>each).count for each in words]) if shares else 0
    cdef const double* own = <double*>_buffer(held, shares, "d", [total], 1) if total else NULL
    cdef int[MOST_READINGS] taken
    cdef int count, n, k
    cdef double most, best
    cdef Word word
    for word, number in zip(words, chosen, strict=True):
        count, taken[0], most = 1, number, 0
        if total:
            for n in range(word.count):
                most = max(most, own[n])
            while count < min(word.count, MOST_READINGS):
                best, taken[count] = least * most, -1
                for n in range(word.count):
                    if own[n] > best and n != taken[0]:
                        for k in range(count):
                            if not are_rivals(word, n, taken[k]):
                                break
                        else:
                            best, taken[count] = own[n], n
                if taken[count] < 0:
                    break
                count += 1
        for k in range(count):
            readings.append((word, taken[k]))
            odds.append(logf(max(least, own[taken[k]] / most)) if count > 1 else 0.0)
        counts.append(count)
        own += word.count if total else 0
    return readings, counts, odds
