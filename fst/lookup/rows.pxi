# Choosing among a word's rows, and putting them in order. A part of walk.pyx.


cpdef list best(list rows):
    cdef Candidate row
    for row in rows:
        if wants_apostrophe(row.stem, row.ending):
            return [row for row in rows if not wants_apostrophe(row.stem, row.ending)] or [
                row
                for row in rows
                if not row.stem.apostrophe and len(row.stem.surface) >= SHORTEST_NAME
            ]
    return rows


cpdef list in_order(list rows):
    cdef Py_ssize_t index, place
    cdef Candidate row
    for index in range(1, len(rows)):  # an insertion sort, as a word has two or three
        row, place = rows[index], index
        while place and precedes(row, rows[place - 1]):
            rows[place] = rows[place - 1]
            place -= 1
        rows[place] = row
    for index in range(len(rows) - 1, 0, -1):
        if is_alike(rows[index], rows[index - 1]):
            del rows[index]
    return rows if len(rows) <= MOST_PATHS else rows[:MOST_PATHS]


cdef bint precedes(Candidate one, Candidate other) except -1:
    if len(one.stem.root) != len(other.stem.root):
        return len(one.stem.root) > len(other.stem.root)
    if one.stem.root != other.stem.root:
        return one.stem.root < other.stem.root
    if one.ending.derivations != other.ending.derivations:
        return one.ending.derivations < other.ending.derivations
    if one.ending.tags != other.ending.tags:
        return one.ending.tags < other.ending.tags
    return one.ending.path < other.ending.path


cdef inline bint is_alike(Candidate one, Candidate other) except -1:
    return one.ending.tags == other.ending.tags and one.stem.root == other.stem.root


cdef bint has_alike(list rows, Candidate row) except -1:
    for other in rows:
        if is_alike(row, <Candidate?>other):
            return True
    return False


cpdef list together(list rows, list more, Py_ssize_t most=MOST_PATHS):
    if not rows:
        return more
    cdef list joined = rows[:most]
    for row in more:
        if len(joined) < most and not has_alike(joined, <Candidate?>row):
            joined.append(row)
    return joined


def strict_rows(Word word not None):
    cdef Candidate row
    return [row for row in word.rows if not row.flags and not row.stem.guessed]


cdef inline bint is_rare(Candidate row) except -1:
    own = row.stem.properties
    return "rare" in own or ("rare=unpossessed" in own and "+P3" not in row.ending.tags)


cdef Word with_rows(Word word, list rows):
    cdef Word other = new_word(word.text, word.form, tuple(rows), word.grammar)
    other.style, other.signs = word.style, word.signs
    return other


def without_rare(list words not None):
    cdef Word word
    cdef Candidate row, rare
    for at in range(len(words)):
        word = <Word?>words[at]
        for rare in word.rows:
            if word.count > 1 and is_rare(rare):
                for row in word.rows:
                    is_rival = not (is_rare(row) or row.stem.name or row.stem.guessed)
                    if is_rival and (rare.flags or not row.flags):
                        words[at] = with_rows(word, [x for x in word.rows if not is_rare(x)])
                        break
                break
    return words


def unsettled(list words not None):
    cdef Word word
    found = []
    for at in range(len(words)):
        word = <Word?>words[at]
        if not word.count or marks_of(word.text) & (IS_LETTERS | IS_ROMAN) != IS_LETTERS:
            found.append(at)
    return found
