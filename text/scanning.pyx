"""The loops over characters. They settle what is plain, and point out the rest to Python."""

cimport cython
from cpython cimport array
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_KIND

from array import array as make_array

from .letters import lower, normalize

cdef extern from "Python.h" nogil:
    Py_UCS4 PyUnicode_READ(int kind, const void *data, Py_ssize_t index)
    bint Py_UNICODE_ISSPACE(Py_UCS4 letter)
    bint Py_UNICODE_ISALPHA(Py_UCS4 letter)

cdef enum:
    BLOCK = 1024  # pieces that are cut at a time; a run of more than MOST_PIECES is not plain
    MOST_PIECES = 16
    PLAIN_CHARACTERS = 1000  # they have fewer pieces than a block
    PLAIN_TOKENS = 200  # fewer than an overlong sentence has

cdef struct Letters:
    int kind
    const void *data
    Py_ssize_t end

cdef struct Piece:
    Py_ssize_t start, end
    bint is_plain

cdef array.array OFFSETS = make_array("q")


cdef inline Letters letters_of(str text, Py_ssize_t end):
    return Letters(PyUnicode_KIND(text), PyUnicode_DATA(text), min(end, len(text)))


cdef inline Py_UCS4 at(Letters text, Py_ssize_t place) noexcept nogil:
    """Beyond the ends there are spaces."""
    return PyUnicode_READ(text.kind, text.data, place) if 0 <= place < text.end else 32


cdef inline bint is_space(Py_UCS4 letter) noexcept nogil:
    return Py_UNICODE_ISSPACE(letter)


cdef inline bint is_small(Py_UCS4 letter) noexcept nogil:
    return "a" <= letter <= "z" or letter in "çğıöşü"


cdef inline bint is_letter(Py_UCS4 letter) noexcept nogil:
    return is_small(letter) or (letter > "@" and Py_UNICODE_ISALPHA(letter))


cdef inline bint is_digit(Py_UCS4 letter) noexcept nogil:
    return "0" <= letter <= "9"


cdef inline bint is_hidden(Py_UCS4 letter) noexcept nogil:
    return letter in "\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"  # INVISIBLE of letters.py


cdef inline Py_ssize_t after_letters(Letters text, Py_ssize_t place) noexcept nogil:
    while is_letter(at(text, place)):
        place += 1
    return place


cdef Py_ssize_t after_word(Letters text, Py_ssize_t start) noexcept nogil:
    """The end of a word or a number with its suffix: `e-posta`, `Ali'nin`, `14:30'da`."""
    cdef Py_ssize_t place = after_letters(text, start)
    if place > start:
        while at(text, place) == "-" and is_letter(at(text, place + 1)):
            place = after_letters(text, place + 1)
    elif is_digit(at(text, place)):
        while is_digit(at(text, place + (at(text, place) in ".,:/-"))):
            place += 1
    if place > start and at(text, place) in "'’" and is_letter(at(text, place + 1)):
        return after_letters(text, place + 1)
    return place


cdef int cut_run(Letters text, Py_ssize_t start, Piece *pieces) noexcept nogil:
    """Cut a run such as `("Ali'nin",` as the pattern would. Any other run stays one piece."""
    cdef Py_ssize_t place = start, end
    cdef int count = 0
    cdef bint has_word = False
    cdef Py_UCS4 letter = at(text, place)
    while count < MOST_PIECES:
        end = place if has_word else after_word(text, place)
        if end > place:
            has_word = True
        elif letter == "." and has_word:
            while at(text, end) == ".":
                end += 1
        elif (letter in "\"”’'»),!?…" if has_word else letter in "\"“‘'«("):
            end += 1
        elif is_space(at(text, end + 1)) and (letter in ":;" if count else not is_hidden(letter)):
            end += 1
        else:
            break
        pieces[count] = Piece(place, end, True)
        count, place, letter = count + 1, end, at(text, end)
        if is_space(letter):
            return count
    while not is_space(at(text, place)):
        place += 1
    pieces[0] = Piece(start, place, False)
    return 1


cdef int cut_block(Letters text, Py_ssize_t place, Piece *pieces) noexcept nogil:
    cdef int count = 0
    while place < text.end and count <= BLOCK - MOST_PIECES:
        if is_space(at(text, place)):
            place += 1
        else:
            count += cut_run(text, place, pieces + count)
            place = pieces[count - 1].end
    return count


cdef bint is_whole_word(str form, frozenset listed) except -1:
    """Whether a stop after it is surely no part of it."""
    cdef Py_UCS4 letter
    cdef bint has_vowel = False, is_key = True
    for letter in form:
        if not (is_letter(letter) or letter in "'’"):
            return False
        has_vowel |= letter in "aeıioöuü"
        is_key &= is_small(letter)
    if not has_vowel or len(form) < 2:
        return False
    return (form if is_key else lower(normalize(form))) not in listed


cdef bint may_go_on(str form, Letters text, Py_ssize_t end, frozenset listed) except -1:
    cdef Py_UCS4 following = at(text, end), second = at(text, end + 1)
    if following == " ":  # 5 inci
        return (second in "nN" or at(text, end + 2) in "nN") and is_digit(at(text, end - len(form)))
    if following == ".":
        return not ((is_space(second) or second in '"”)') and is_whole_word(form, listed))
    if following in '"”»)':
        return not (is_space(second) or second in ".,;:!?")
    return following in "{-‐\xad'’"


cdef inline bint may_stop(Letters text, Py_ssize_t start, Py_ssize_t end) noexcept:
    """Whether a sentence may end with this piece: it ends in a stop, or may be an emoji."""
    return at(text, end - 1) in ".!?…" or at(text, start) in ":;=<^" or at(text, start) >= "\u2600"


def add_plain(str whole not None, frozenset listed not None, list forms not None, array.array ends):
    cdef Letters text = letters_of(whole, len(whole))
    cdef Piece pieces[BLOCK]
    cdef Py_ssize_t n, before = len(forms)
    if ends is None or ends.ob_descr.typecode != b"q":
        raise TypeError("the offsets must be long integers")
    if text.end > PLAIN_CHARACTERS:
        return -1
    for n in range(text.end):
        if at(text, n) < " " or at(text, n) in "\x85\u2028\u2029ÃÄÅýþð":
            return -1
    cdef int count = cut_block(text, 0, pieces)
    for n in range(count):
        if not pieces[n].is_plain:
            return -1
        if n < count - 1 and may_stop(text, pieces[n].start, pieces[n].end):
            return -1
    if not 0 < count <= PLAIN_TOKENS:
        return -1
    for n in range(count):
        form = whole[pieces[n].start : pieces[n].end]
        if n < count - 1 and may_go_on(form, text, pieces[n].end, listed):
            del forms[before:]
            return -1
        forms.append(form)
    array.resize_smart(ends, len(ends) + count)
    for n in range(count):
        ends.data.as_longlongs[len(ends) - count + n] = pieces[n].end
    return pieces[0].start


@cython.final
@cython.no_gc
cdef class Tokens:
    cdef readonly str text
    cdef readonly list forms
    cdef readonly array.array starts, ends

    def __cinit__(self, text):
        self.text, self.forms = str(text), []
        self.starts, self.ends = array.clone(OFFSETS, 0, False), array.clone(OFFSETS, 0, False)

    cdef int add(self, long long start, long long end) except -1:
        self.forms.append(self.text[start:end])
        array.extend_buffer(self.starts, <char *>&start, 1)
        return array.extend_buffer(self.ends, <char *>&end, 1)

    cpdef find(self, forms, Py_ssize_t place=0):
        for form in forms:
            place = self.text.find(form, place)
            if place < 0:
                raise ValueError(f"{form!r} is not in the text")
            self.add(place, place + len(form))
            place += len(form)

    def cut(self, Py_ssize_t place, Py_ssize_t end, by_pattern):
        cdef Letters text = letters_of(self.text, end)
        cdef Piece pieces[BLOCK]
        cdef int n, count = 1
        while count:
            if text.end - place < BLOCK:  # too short to be worth handing the lock over
                count = cut_block(text, place, pieces)
            else:
                with nogil:
                    count = cut_block(text, place, pieces)
            for n in range(count):
                place = pieces[n].end
                if pieces[n].is_plain:
                    self.add(pieces[n].start, place)
                else:
                    self.find(by_pattern(self.text[pieces[n].start : place]), pieces[n].start)

    @cython.boundscheck(True)
    def joints(self, Py_ssize_t first, frozenset listed not None):
        cdef Letters text = letters_of(self.text, len(self.text))
        cdef Py_ssize_t n
        return [
            n for n in range(max(first, 0), len(self.ends) - 1)
            if may_go_on(self.forms[n], text, self.ends.data.as_longlongs[n], listed)
        ]

    def stops(self, Py_ssize_t first):
        cdef Letters text = letters_of(self.text, len(self.text))
        cdef Py_ssize_t n
        return [
            n for n in range(max(first, 0), min(len(self.starts), len(self.ends)) - 1)
            if may_stop(text, self.starts.data.as_longlongs[n], self.ends.data.as_longlongs[n])
        ]

    def line_starts(self, Py_ssize_t first):
        cdef Letters text = letters_of(self.text, len(self.text))
        cdef Py_ssize_t n, place
        cdef long long *starts = self.starts.data.as_longlongs
        cdef list found = []
        for n in range(max(first, 0) + 1, len(self.starts)):
            for place in range(starts[n - 1], starts[n]):
                if at(text, place) in "\r\n\x85\u2028":
                    found.append(n)
                    break
        return found

    def ends_from(self, long long shift):
        cdef array.array ends = array.clone(OFFSETS, len(self.ends), False)
        cdef Py_ssize_t n
        for n in range(len(ends)):
            ends.data.as_longlongs[n] = self.ends.data.as_longlongs[n] + shift
        return ends
