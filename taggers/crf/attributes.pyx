"""What the CRF sees of each token and each candidate, as rows of numbers.

A value is below 2**32: a small count, or the checksum of a string. To add an attribute, give it a
field in fields.pxi and a value; templates then know its name. A model's weights mean something
only with the values that it was trained on, so keep what these compute.
"""

cimport cython
from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from cpython.ref cimport PyObject
from cpython.sequence cimport PySequence_Fast_ITEMS
from libc.string cimport memcpy, memset

from array import array
from zlib import crc32

from ...annotation.words cimport Candidate, Ending, Word, acyclic, fetch, fetch_row, prefetch
from ...storage.cells cimport cells_of
from ...text.letters import lower
from ..frequencies import NEW_ROOT, VERB_MARK
from ..usage import START
from .endings import ROLE_BITS, ending_attributes

include "fields.pxi"

cdef struct Description:  # of a word; its candidates' rows follow, and then its `is_likeliest`
    OfWord word
    Value roles  # those of any candidate
    Value sure_roles  # those of every candidate that is no guess
    Value verb_root  # the checksum of a verb root that it may have
    Value likely_verb  # the root and voices of its likeliest reading, if that is a verb's
    Value persons  # a bit for each person that it may have as a predicate
    bint is_verb  # it has a verb root, and no other but a name or a guess
    bint may_be_other  # than a predicate, a name or a guess
    int count
    unsigned long long serial  # the word's

cdef struct KnownEnding:
    unsigned long long serial
    OfEnding attributes

cdef struct Roles:  # the bits of roles.tsv
    Value punctuation, verbal, genitive, possessed, plural, predicate, first_person, second_person
    Value without_object, accusative, causative

cdef enum:
    TAKES = 1, GOVERNS, COMPOUND, OWNED, MODIFIES, AFTER, BEFORE  # the facts of usage.py
    ACCUSATIVE = 3  # the last of its slots for which nouns are counted
    MOST_WORDS = 20000  # whose descriptions are kept, in some 9 MB
    MOST_ENDINGS = 1 << 14
    ABREAST = 64  # tokens whose memory is asked for at once
    MOST_QUESTIONS = 256

cdef Roles ROLE = ROLE_BITS
cdef int NEW_ROOT_BAND = NEW_ROOT, START_LETTERS = START
cdef str AFTER_VERB = VERB_MARK
cdef Value[256] AFTER_BYTE = [crc32(bytes([n]), 0xFFFFFFFF) ^ 0xFFFFFFFF for n in range(256)]

include "tables.pxi"


@cython.final
cdef class Describer:
    cdef Bands roots, forms, usage
    cdef list held
    cdef list described  # a word's place is the end of its serial number
    cdef KnownEnding endings[MOST_ENDINGS]  # and so is an ending's
    cdef dict by_tags

    def __init__(self, frequencies):
        self.held = [
            open_bands(&self.roots, frequencies.roots),
            open_bands(&self.forms, frequencies.forms),
            open_bands(&self.usage, frequencies.usage),
        ]
        self.described, self.by_tags = acyclic([None] * MOST_WORDS), {}

    def rows(self, passage):
        cdef list words = acyclic([]), descriptions = acyclic([])
        cdef Py_ssize_t start
        bounds, firsts = array("i", [0]), array("i", [0])
        for own_words in passage:
            words.extend(own_words)
            bounds.append(len(words))
        for start in range(0, len(words), ABREAST):
            self._add_descriptions(words[start : start + ABREAST], descriptions)
        cdef Questions asked
        asked.count = 0
        cdef Py_ssize_t token, sentence, count = len(descriptions)
        firsts *= count + 1
        cdef Py_ssize_t sentences = len(bounds) - 1
        held = memoryview(firsts), memoryview(bounds)
        cdef int *first = <int *>cells_of(held[0], "i")
        cdef int *bound = <int *>cells_of(held[1], "i")
        cdef bytes pointers = blank(count * sizeof(Description *))
        cdef Description **own = <Description **><char *>pointers
        for token in range(count):
            own[token] = whole_of(descriptions[token])
            first[token + 1] = first[token] + own[token].count
        cdef bytes tokens = blank(count * sizeof(TokenRow))
        cdef bytes candidates = blank(first[count] * sizeof(CandidateRow))
        cdef TokenRow *token_rows = <TokenRow *><char *>tokens
        cdef CandidateRow *rows = <CandidateRow *><char *>candidates
        with nogil:
            for token in range(count):
                token_rows[token].word = own[token].word
                memcpy(rows + first[token], own[token] + 1, own[token].count * sizeof(CandidateRow))
            for sentence in range(sentences):
                token, count = bound[sentence], bound[sentence + 1] - bound[sentence]
                look_back(own + token, token_rows + token, count)
                look_ahead(own + token, token_rows + token, count)
                self._look_up(&asked, own + token, token_rows + token, rows + first[token], count)
            answer(&asked)
        return bounds, firsts, tokens, candidates

    cdef _add_descriptions(self, list words, list descriptions):
        """Most words are far from the processor. Each step is taken for all, so waits overlap."""
        cdef PyObject **described = PySequence_Fast_ITEMS(self.described)
        cdef Word word
        cdef list new = []
        cdef Py_ssize_t n, first = len(descriptions)
        cdef int depth, line
        cdef Questions asked
        asked.count = 0
        for each in words:
            prefetch(described + (<Word?>each).serial % MOST_WORDS)
        for word in words:
            fetch(described[word.serial % MOST_WORDS])
        for n, word in enumerate(words):
            known = self.described[word.serial % MOST_WORDS]
            descriptions.append(known)
            if known is not None and whole_of(known).serial == word.serial:
                for line in range(128, min(len(<bytes>known) + 32, 1024), 64):
                    prefetch(<char *><PyObject *>known + line)
            else:
                new.append(n)
                fetch(<void *>word.rows)
                fetch(<void *>word.form)
        for depth in range(1, 4):
            for n in new:
                for row in (<Word>words[n]).rows:
                    fetch_row(<PyObject *>row, depth)
                    if depth == 3:
                        fetch(self.endings + (<Candidate>row).ending.serial % MOST_ENDINGS)
                        prefetch(<void *>(<Candidate>row).ending.surface)
        for n in new:
            descriptions[first + n] = self._describe(<Word>words[n])
            self._ask_frequencies(&asked, whole_of(descriptions[first + n]))
        answer(&asked)
        for n in new:
            weigh_roots(whole_of(descriptions[first + n]))
            self.described[(<Word>words[n]).serial % MOST_WORDS] = descriptions[first + n]

    cdef inline void _ask(
        self, Questions *asked, Value fact, Value first, Value second, Value *cell
    ) noexcept nogil:
        ask(asked, &self.usage, joined(joined(first, second), fact), cell)

    cdef void _look_up(
        self, Questions *asked, Description **words, TokenRow *tokens, CandidateRow *rows, int count
    ) noexcept nogil:
        """Ask what raw text says of each candidate that has a rival."""
        cdef int token, number, distance
        cdef Value verb, phrasal, form, before, after, root, slot
        cdef bint is_owned = False
        cdef CandidateRow *row
        for token in range(count):
            verb, distance = tokens[token].place.likely_verb, tokens[token].place.likely_distance
            phrasal = joined(verb, words[token + distance - 1].word.form) if 1 < distance < 4 else 0
            form = words[token - 1].word.form if token else 0
            before = words[token - 1].word.start if token else 0
            after = words[token + 1].word.start if token + 1 < count else 0
            for number in range(words[token].count if words[token].count > 1 else 0):
                row = rows + number
                root, slot = row.stem.root_key, row.ending.slot
                if not number or root != rows[number - 1].stem.root_key:
                    is_owned = row.stem.owned_root
                self._ask(asked, AFTER, before, root, &row.use.after)
                self._ask(asked, BEFORE, after, root, &row.use.before)
                if is_owned:
                    self._ask(asked, COMPOUND, form, root, &row.use.compound)
                if row.stem.respelt:
                    self._ask(asked, AFTER, before, row.stem.respelt, &row.use.spelt_after)
                    self._ask(asked, BEFORE, after, row.stem.respelt, &row.use.spelt_before)
                if verb and slot:
                    self._ask(asked, TAKES, verb, slot, &row.use.takes)
                    if phrasal:  # if the text has it, it overrules the verb alone
                        self._ask(asked, TAKES, phrasal, slot, &row.use.takes)
                    if slot <= ACCUSATIVE:
                        self._ask(asked, GOVERNS, joined(verb, slot), root, &row.use.governed)
            rows += words[token].count

    cdef bytes _describe(self, Word word):
        """All but what the tables say."""
        if not word.count:
            raise ValueError(f"the word {word!r} has no candidate")
        cdef bytes cells = blank(sizeof(Description) + word.count * (sizeof(CandidateRow) + 1))
        cdef Description *whole = whole_of(cells)
        memset(whole, 0, len(cells))
        cdef str spelling = self._likeliest_spelling(word), form = spelling or word.form
        form = form if form.islower() else lower(form)
        cdef Py_ssize_t end = len(form)
        whole.word.form, whole.word.start4 = checksum(form), checksum(form, 0, 4)
        whole.word.end2, whole.word.end3 = checksum(form, end - 2), checksum(form, end - 3)
        whole.word.end4, whole.word.shape = checksum(form, end - 4), shape_of(word.form)
        whole.word.start = checksum(form, 0, START_LETTERS)
        whole.word.style, whole.count, whole.serial = word.style, word.count, word.serial
        self._describe_candidates(word, whole, spelling)
        if spelling:
            self._describe_spellings(word, <CandidateRow *>(whole + 1), spelling)
        return cells

    cdef str _likeliest_spelling(self, Word word):
        """A word with lenient readings is described as its commonest standard spelling would be.

        So what clean text teaches about `çok` holds for `cok` too. Other words get an empty string.
        """
        cdef Candidate row
        for row in word.rows:
            if row.flags:
                break
        else:
            return ""
        best = (<Candidate>word.rows[0]).spelling or word.form
        for row in word.rows:
            other = row.spelling or word.form
            is_rival = other != best and " " not in other and not row.stem.guessed
            if is_rival and self._frequency(other) > self._frequency(best):
                best = other
        return best

    cdef int _frequency(self, str spelling) except -1:
        """Of several words, that of the longest; and of hyphenated ones, that of the rarest."""
        if "-" in spelling:
            return min([self._frequency(part) for part in spelling.split("-")])
        longest = max(spelling.split(" "), key=len) if " " in spelling else spelling
        return band_of(&self.forms, lower_checksum(longest), 0)

    cdef _describe_candidates(self, Word word, Description *whole, str spelling):
        cdef Candidate own
        cdef CandidateRow *row = <CandidateRow *>(whole + 1)
        cdef char *is_likeliest = <char *>(row + word.count)  # whether a row has that spelling
        cdef str standard = "", previous = ""
        cdef Value root = 0
        cdef int rank = -1
        cdef bint other_roots = False
        whole.sure_roles = ~0
        for own in word.rows:
            row.ending = self._of_ending(own.ending)
            if spelling and (own.spelling or word.form) != standard:  # each ranks its own roots
                standard, rank = own.spelling or word.form, -1
            if rank < 0 or own.stem.root != previous:  # the longest root is first
                previous, root, rank = own.stem.root, checksum(own.stem.root), rank + 1
            row.stem.root, row.stem.root_key, row.stem.rank = root, root, min(rank, 3)
            row.stem.kind = own.stem.guessed + 2 * own.stem.name + 4 * own.stem.apostrophe
            row.stem.suffix_length = min(len(previous), 6) + 8 * min(len(own.ending.surface), 6)
            if row.ending.roles & ROLE.verbal:
                row.stem.root_key = checksum(AFTER_VERB, 0, 1, root)
            is_likeliest[0] = standard == spelling
            if is_likeliest[0]:
                add_up(whole, row, own.stem.guessed)
                other_roots |= not row.stem.kind and not row.ending.roles & ROLE.verbal
            row, is_likeliest = row + 1, is_likeliest + 1
        whole.sure_roles &= whole.roles
        whole.is_verb = whole.verb_root > 0 and not other_roots

    cdef _describe_spellings(self, Word word, CandidateRow *row, str likeliest):
        cdef Candidate own
        cdef int frequency = 0, highest = self._frequency(likeliest)
        cdef str standard = None
        cdef Value respelt = 0
        for own in word.rows:
            if (own.spelling or word.form) != standard:
                standard = own.spelling or word.form
                frequency, respelt = self._frequency(standard), lower_checksum(standard)
            row.stem.deviation = checksum("unknown" if word.signs else "known")
            for deviation in own.deviations:
                row.stem.deviation = checksum(" " + <str?>deviation, 0, 1 << 30, row.stem.deviation)
            row.stem.respelt, row.stem.respelt_root = respelt, row.stem.root
            row.stem.respelt_frequency = 1 + frequency
            row.stem.frequency_gap = 1 + max(0, highest - frequency)
            row += 1

    cdef void _ask_frequencies(self, Questions *asked, Description *whole) noexcept:
        cdef CandidateRow *rows = <CandidateRow *>(whole + 1)
        cdef int number
        self._ask(asked, MODIFIES, whole.word.form, 0, &whole.word.modifies)
        for number in range(whole.count if whole.count > 1 else 0):
            stem = &rows[number].stem
            if not stem.kind & 1:  # it is no guess
                stem.root_frequency = NEW_ROOT_BAND
                ask(asked, &self.roots, stem.root_key, &stem.root_frequency)
                self._ask(asked, OWNED, stem.root_key, 0, &stem.owned_root)

    cdef OfEnding _of_ending(self, Ending ending) except *:
        cdef KnownEnding *kept = self.endings + ending.serial % MOST_ENDINGS
        if kept.serial != ending.serial:
            known = self.by_tags.get(ending.tags)
            if known is None:
                if len(self.by_tags) >= MOST_ENDINGS:
                    self.by_tags = {}
                known = self.by_tags[ending.tags] = ending_attributes(ending.tags)
            if len(<bytes?>known) != sizeof(OfEnding):
                raise ValueError("the attributes of an ending do not fit their row")
            kept.serial, kept.attributes = ending.serial, (<OfEnding *><char *><bytes>known)[0]
        return kept.attributes


cdef inline Description *whole_of(cells) noexcept:
    return <Description *>PyBytes_AS_STRING(cells)


cdef inline Value lower_checksum(str text) except? 0:
    return checksum(text if text.islower() else lower(text))


cdef inline bytes blank(Py_ssize_t size):
    return PyBytes_FromStringAndSize(NULL, size)


cdef void weigh_roots(Description *whole) noexcept:
    """How many bands each is below the commonest, and whether the likeliest is a verb's."""
    cdef CandidateRow *rows = <CandidateRow *>(whole + 1)
    cdef const char *is_likeliest = <char *>(rows + whole.count)
    cdef int number, most = -1
    cdef Value commonest = 0
    for number in range(whole.count):
        commonest = max(commonest, rows[number].stem.root_frequency)
    for number in range(whole.count):
        row = rows + number
        row.stem.rarity = min(commonest - row.stem.root_frequency, 12)
        if is_likeliest[number] and not row.stem.kind and likelihood(row) > most:
            most, whole.likely_verb = likelihood(row), 0
            if row.ending.roles & ROLE.verbal:
                whole.likely_verb = joined(row.stem.root, row.ending.voices)


cdef inline int likelihood(const CandidateRow *row) noexcept:
    """Out of context. A command is rare, and so is a noun as a predicate: aldı is not "was red"."""
    if row.ending.roles & ROLE.verbal:
        return row.stem.root_frequency + 8 - 2 * (row.stem.suffix_length < 8)  # it has no suffix
    return row.stem.root_frequency + (0 if row.ending.roles & ROLE.predicate else 8)


cdef void add_up(Description *whole, const CandidateRow *row, bint guessed) noexcept:
    """A word's set of possible labels is known by their sum, or by a bit for each."""
    cdef Value roles = row.ending.roles
    whole.word.poses |= 1U << row.ending.pos % 31
    whole.roles |= roles
    if not guessed:
        whole.word.classes += row.ending.last
        whole.sure_roles &= roles
    if not roles & ROLE.predicate:
        whole.may_be_other |= not row.stem.kind
    elif roles & ROLE.without_object:  # it counts as a fourth person
        whole.persons |= 8
    else:
        whole.persons |= 1 if roles & ROLE.first_person else 2 if roles & ROLE.second_person else 4
    if roles & ROLE.verbal:
        whole.verb_root = max(whole.verb_root, row.stem.root)


cdef int shape_of(str text) except -1:
    """1 to 4: lower case, capitalised, capitals, one or two capitals. 5: a number. 6: a sign."""
    cdef Py_UCS4 first = text[0] if text else " "
    cdef int marks = 8 * ("'" in text) + 16 * text.endswith(".")
    if not first.isalpha():
        return 5 + marks if first.isdigit() else 6
    if first.islower():
        return 1 + marks
    return marks + (2 if not text.isupper() else 3 if len(text) > 2 else 4)


include "context.pxi"
