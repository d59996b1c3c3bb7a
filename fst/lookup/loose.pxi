# The one walk that gives a word's lenient rows, each with its flags. A part of walk.pyx.

cdef enum:
    SHORTEST_BARE_NAME = 3  # that takes suffixes when it has neither capital nor apostrophe

cdef int IS_UNMARKED = flags_of(("name",))
cdef unsigned int LACKS_DOT = flags_of(("dot",))


cdef class LooseWalker:
    cdef GuessWalker _guesser
    cdef dict _loose, _slips, _listed
    cdef int _of_letters

    def __init__(self, GuessWalker guesser not None, habits):
        self._guesser, self._loose, self._slips = guesser, habits.loose, habits.slips
        self._listed = habits.words
        self._of_letters = flags_of(("dot", "name", *habits.slips.values()))

    cpdef list read(self, str word, list found, int mask=-1):
        cdef str letters = as_typed(word)
        cdef list rows = self.loosely(word, found, mask)
        if letters in self._listed:
            rows = self._as_listed(word, letters) + rows
        if not found:
            rows = self._of_unknown(word, letters, rows)
        return least_deviant(rows, mask)

    cpdef list loosely(self, str word, list found, int mask=-1):
        cdef Candidate row
        cdef bint capital = word[:1].isupper(), has_apostrophe = "'" in word, is_named
        cdef bint is_foreign = "I" in word and word.startswith(tuple([x.stem.root for x in found]))
        cdef dict loose = self._loose if mask & self._of_letters else None, spellings = {}
        cdef list restated = [], names = [], rows = []
        cdef str letters = as_typed(word.replace("'", "") if has_apostrophe else word)
        for row in self._guesser._walker.read(self._guesser._trie, letters, True, loose):
            is_named = row.stem.name or row.stem.apostrophe
            if is_foreign and "İ" in row.stem.root:  # Ivan is no slip for a name with İ
                continue
            if row.ending.spoken or "nonstandard" in row.stem.properties:
                if capital or not is_named:
                    restated.append(row)
            elif loose:
                if is_named and not has_apostrophe:
                    names.append(row)
                if not row.stem.name or capital or has_apostrophe:
                    (<list>spellings.setdefault(spelling_of(word, row), [])).append(row)
        for spelling, walked in spellings.items():
            if spelling != word:
                rows += self.spelt(word, spelling, walked)
        for row in restated:
            rows += self._restated(word, row)
        if loose and not rows and "-" in word:
            rows = self._in_parts(word)
        if not rows and not found and not word.isalpha():
            return self._with_other_ending(word)
        if names and mask & IS_UNMARKED:
            names = telling_names(names, found + rows)
            rows += self._names(word, names, found + rows) if names else []
        return rows

    cpdef list spelt(self, str word, str spelling, list walked=None):
        cdef Candidate row, lenient
        cdef list strict = [], rows = []
        if walked and not marks_of(word) & HAS_I and word.isalpha():
            strict = [] if marks_of(spelling) & IS_ROMAN else in_order(best(walked))
        cdef tuple slips = self.slips(word, spelling)
        cdef unsigned int flags = flags_of(slips)
        for row in self._guesser.with_name(spelling, strict or self._standard(spelling)):
            lenient = strict_candidate(row.stem, row.ending)
            lenient.spelling, lenient.deviations, lenient.flags = spelling, slips, flags
            rows.append(lenient)
        return rows

    cpdef tuple slips(self, str word, str spelling):
        cdef Py_ssize_t place
        cdef Py_UCS4 typed, meant
        cdef list slips = []
        for place in range(min(len(word), len(spelling))):
            typed, meant = small(word[place]), small(spelling[place])
            if typed != meant:
                slip = "dot" if word[place] == "I" else self._slips[typed, meant]
                if slip not in slips:
                    slips.append(slip)
        slips.sort()
        return tuple(slips)


cdef list telling_names(list names, list others):
    """Nearly every word begins with some name. Only one as long as the other stems counts."""
    cdef Candidate row
    cdef Py_ssize_t longest = 2, least
    cdef list telling = []
    for other in others:
        longest = max(longest, len((<Candidate?>other).stem.surface))
    for row in names:
        least = SHORTEST_BARE_NAME if row.stem.name and row.ending.surface else 0
        if len(row.stem.surface) >= max(longest, least):
            telling.append(row)
    return telling


cdef list least_deviant(list rows, int mask):
    """Each notation once for each spelling, those that deviate least first, within the mask."""
    cdef Candidate row, other
    cdef list kept = []
    cdef Py_ssize_t count = 0, left = len(rows)
    while left:
        for each in rows:
            row = <Candidate?>each
            if len(row.deviations) == count:
                left -= 1
                for other in kept:
                    if is_alike(row, other) and row.spelling == other.spelling:
                        break
                else:
                    kept.append(row)
        count += 1
    return kept if mask == -1 else [row for row in kept if not row.flags & ~mask]


cpdef list with_readings(list rows, list readings):
    cdef Candidate row, other
    if not readings:
        return rows
    cdef list dotted = [row for row in readings if row.flags == LACKS_DOT]
    cdef list kept = [row for row in rows if not has_alike(dotted, row)]
    return kept + [row for row in readings if not has_alike(kept, row)]
