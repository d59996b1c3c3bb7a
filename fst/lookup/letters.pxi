# The letters of a typed word, and of the spelling that it stands for. A part of walk.pyx.

cdef enum:
    HAS_I = 1
    HAS_CIRCUMFLEX = 2
    HAS_INNER_CAPITAL = 4
    HAS_APOSTROPHE = 8
    HAS_DIGIT = 16
    HAS_SIGN = 32
    HAS_FOREIGN_LETTER = 64
    IS_ROMAN = 128
    IS_LETTERS = 256

MARKS = {
    "I": HAS_I,
    "circumflex": HAS_CIRCUMFLEX,
    "inner capital": HAS_INNER_CAPITAL,
    "apostrophe": HAS_APOSTROPHE,
    "digit": HAS_DIGIT,
    "sign": HAS_SIGN,
    "foreign letter": HAS_FOREIGN_LETTER,
    "Roman": IS_ROMAN,
    "letters": IS_LETTERS,
}


cpdef int marks_of(str word) except -1:
    cdef Py_UCS4 letter
    cdef int marks = IS_LETTERS | IS_ROMAN
    for letter in word:
        if "a" <= letter <= "z" or letter in "çğıöşü":
            marks &= ~IS_ROMAN
            continue
        if letter not in "IVX":
            marks &= ~IS_ROMAN
        if "0" <= letter <= "9":
            marks = marks & ~IS_LETTERS | HAS_DIGIT
        elif not letter.isalpha():
            marks = marks & ~IS_LETTERS | (HAS_APOSTROPHE if letter == "'" else HAS_SIGN)
        elif letter in "âîûÂÎÛ":
            marks |= HAS_CIRCUMFLEX
        elif letter > "Z" and letter not in "ÇĞİÖŞÜ":
            marks |= HAS_FOREIGN_LETTER
        if letter.isupper():
            marks |= HAS_I * (letter == "I") | HAS_INNER_CAPITAL * word[0].islower()
    return marks


cpdef str as_typed(str word):
    return word if word.islower() else lower(word.replace("I", "i"))


cdef str in_small_letters(str word):
    """What `lower` gives, without its three passes."""
    cdef Py_UCS4[LONGEST] letters
    cdef Py_ssize_t place
    if len(word) > LONGEST or "Σ" in word:  # a final sigma has a small form of its own
        return lower(word)
    for place in range(len(word)):
        letters[place] = small(word[place])
    return PyUnicode_FromKindAndData(4, letters, len(word))


cdef inline Py_UCS4 small(Py_UCS4 letter) noexcept:
    return "ı" if letter == "I" else Py_UNICODE_TOLOWER(letter)


cpdef str in_letters_of(str word, str letters):
    cdef Py_UCS4 typed
    cdef Py_ssize_t place = 0
    if word.islower() and "'" not in word:
        return letters
    cdef list spelt = []
    for typed in word:
        if typed == "'":
            spelt.append("'")
        elif place < len(letters):
            letter, place = letters[place : place + 1], place + 1
            spelt.append(("İ" if letter == "i" else letter.upper()) if typed.isupper() else letter)
    return "".join(spelt)


cpdef str spelling_of(str word, Candidate walked):
    cdef Stem stem = (<Candidate?>walked).stem
    cdef str spelling = in_letters_of(word, stem.surface + walked.ending.surface)
    if "I" not in stem.root or "İ" in stem.root or "İ" in word:
        return spelling
    return spelling[: len(stem.surface)].replace("İ", "I") + spelling[len(stem.surface) :]
