"""What the CRF sees of a word and of each candidate. Context plays no part here.

To add an attribute, name it in rows.py, take its column below, and give it a value here.
"""

from ...annotation.analysis import Analysis, ending_of, is_lenient, stem_of, word_of
from ...learning.frequencies import NEW_ROOT, VERB_MARK, Frequencies
from ...text.checksums import checksum, checksum_of
from ...text.letters import lower
from ..words import Word
from .endings import ROLE_BITS, EndingRow, ending_row
from .rows import ENDING_ATTRIBUTES, OWN_ATTRIBUTES, WORD_ATTRIBUTES, columns

_FORM, _END2, _END3, _END4, _START4 = columns(WORD_ATTRIBUTES, "form end2 end3 end4 start4")
_SHAPE, _CLASSES, _POSES, _STYLE = columns(WORD_ATTRIBUTES, "shape classes poses style")
_ROOT, _KIND, _SUFFIX_LENGTH, _RANK = columns(OWN_ATTRIBUTES, "root kind suffix_length rank")
_ROOT_FREQUENCY, _RARITY, _DEVIATION = columns(OWN_ATTRIBUTES, "root_frequency rarity deviation")
_RESPELT, _RESPELT_ROOT = columns(OWN_ATTRIBUTES, "respelt respelt_root")
_RESPELT_FREQUENCY, _FREQUENCY_GAP = columns(OWN_ATTRIBUTES, "respelt_frequency frequency_gap")
_LAST, _POS = columns(ENDING_ATTRIBUTES, "last pos")

_VERBAL, _NEW_ROOT = ROLE_BITS["verbal"], NEW_ROOT
_PREDICATE, _WITHOUT_OBJECT = ROLE_BITS["predicate"], ROLE_BITS["without object"]
_FIRST_PERSON, _SECOND_PERSON = ROLE_BITS["first person"], ROLE_BITS["second person"]
_LOW_BITS = 0xFFFFFFFF
_GUESSED, _NAME, _APOSTROPHE = 1, 2, 4  # `kind` is a sum of these


class Candidate:
    """The attributes of a candidate. Each leads to the next, as a list would be one more object."""

    def __init__(self, ending: EndingRow) -> None:
        self.values = [0] * 11
        self.ending = ending
        self.next: Candidate | None = None


class Description:
    """The attributes of a word, those of its candidates, and what it can be to other words."""

    def __init__(self, describer: "Describer") -> None:
        self.values = [0] * 11
        self.describer = describer
        self.first: Candidate | None = None
        self.roles = 0  # those of any candidate
        self.sure_roles = _LOW_BITS  # those of every candidate that is no guess
        self.verb_root = 0  # the hash of a verb root that it may have
        self.is_verb = False  # it has a verb root, and no other but a name or a guess
        self.persons = 0  # a bit for each person that it may have as a predicate
        self.may_be_other = False  # than a predicate, a name or a guess


class Describer:
    """Works out a word's attributes once, and leaves them with the word."""

    def __init__(self, frequencies: Frequencies) -> None:
        self._roots, self._forms = frequencies.roots, frequencies.forms

    def description(self, word: Word) -> Description:
        """The word's attributes, by this model's frequencies."""
        known = word.description
        if known is not None and known.describer is self:
            return known  # type: ignore[no-any-return]
        known = Description(self)
        typed = word_of(word.candidates[0])
        spelling = self._likeliest_spelling(word) if _is_contested(word) else ""
        _describe_spelling(known, lower(spelling or typed))
        known.values[_SHAPE] = _shape(typed)
        known.values[_STYLE] = word.style
        self._describe_candidates(known, word, spelling)
        _compare_roots(known)
        word.description = known
        return known

    def _likeliest_spelling(self, word: Word) -> str:
        """A word with lenient readings is described as its commonest standard spelling would be.

        So what clean text teaches about `çok` holds for `cok` too.
        """
        best = word.candidates[0].standard
        for analysis in word.candidates:
            other = analysis.standard
            is_rival = other != best and " " not in other and not stem_of(analysis).guessed
            if is_rival and self._frequency(other) > self._frequency(best):
                best = other
        return best

    def _frequency(self, spelling: str) -> int:
        """Of several words, that of the longest."""
        word = max(spelling.split(" "), key=len) if " " in spelling else spelling
        return self._forms.get(checksum(lower(word)), 0)

    def _describe_respelling(
        self, row: Candidate, word: Word, analysis: Analysis, likeliest: str
    ) -> None:
        frequency = self._frequency(analysis.standard)
        as_typed = "unknown" if word.signs else "known"
        row.values[_DEVIATION] = checksum(" ".join([as_typed, *analysis.deviations]))
        row.values[_RESPELT] = checksum(lower(analysis.standard))
        row.values[_RESPELT_ROOT] = row.values[_ROOT]
        row.values[_RESPELT_FREQUENCY] = 1 + frequency
        row.values[_FREQUENCY_GAP] = 1 + max(0, self._frequency(likeliest) - frequency)

    def _describe_candidates(self, whole: Description, word: Word, spelling: str) -> None:
        """`spelling` is the likeliest one of a word with lenient readings, and otherwise empty."""
        standard, previous, root_hash, rank = "", "", 0, -1
        classes, poses, other_roots = 0, 0, False
        before = None
        for analysis in word.candidates:
            stem, ending = stem_of(analysis), ending_of(analysis)
            root, row = stem.root, Candidate(ending_row(ending))
            if before is None:
                whole.first = row
            else:
                before.next = row
            before = row
            if spelling and analysis.standard != standard:  # each spelling ranks its own roots
                standard, rank = analysis.standard, -1
            if rank < 0 or root != previous:  # the longest root is first, or the likeliest guess
                previous, root_hash, rank = root, checksum(root), rank + 1
            kind = _GUESSED * stem.guessed + _NAME * stem.name + _APOSTROPHE * stem.apostrophe
            is_verbal = row.ending.roles & _VERBAL != 0

            row.values[_ROOT] = root_hash
            row.values[_KIND] = kind
            row.values[_SUFFIX_LENGTH] = min(len(root), 6) + 8 * min(ending.length, 6)
            row.values[_RANK] = min(rank, 3)
            if not stem.guessed and word.count > 1:
                key = checksum_of(VERB_MARK, 0, 1, root_hash) if is_verbal else root_hash
                row.values[_ROOT_FREQUENCY] = self._roots.get(key, _NEW_ROOT)
            if spelling:
                self._describe_respelling(row, word, analysis, spelling)
                if standard != spelling:
                    continue

            # A word's set of possible labels is known by their sum, or by a bit for each.
            if not stem.guessed:
                classes += row.ending.values[_LAST]
            poses |= 1 << row.ending.values[_POS] % 31
            whole.roles |= row.ending.roles
            if not stem.guessed:
                whole.sure_roles &= row.ending.roles
            if row.ending.roles & _PREDICATE:
                whole.persons |= _person(row.ending.roles)
            elif not kind:
                whole.may_be_other = True
            if is_verbal:
                whole.verb_root = max(whole.verb_root, root_hash)
            elif not kind:
                other_roots = True
        whole.values[_CLASSES] = classes & _LOW_BITS
        whole.values[_POSES] = poses
        whole.sure_roles &= whole.roles
        whole.is_verb = whole.verb_root > 0 and not other_roots


def _describe_spelling(row: Description, form: str) -> None:
    end = len(form)
    row.values[_FORM] = checksum(form)
    row.values[_END2] = checksum_of(form, end - 2, end, 0)
    row.values[_END3] = checksum_of(form, end - 3, end, 0)
    row.values[_END4] = checksum_of(form, end - 4, end, 0)
    row.values[_START4] = checksum_of(form, 0, 4, 0)


def _person(roles: int) -> int:
    """A predicate that can have no object counts as a fourth person."""
    if roles & _WITHOUT_OBJECT:
        return 8
    return 1 if roles & _FIRST_PERSON else 2 if roles & _SECOND_PERSON else 4


def _compare_roots(whole: Description) -> None:
    """A root's rarity is how many bands of frequency it lies below its commonest rival."""
    commonest, row = 0, whole.first
    while row is not None:
        commonest, row = max(commonest, row.values[_ROOT_FREQUENCY]), row.next
    row = whole.first
    while row is not None:
        row.values[_RARITY] = min(commonest - row.values[_ROOT_FREQUENCY], 12)
        row = row.next


def _is_contested(word: Word) -> bool:
    for analysis in word.candidates:
        if is_lenient(analysis):
            return True
    return False


def _shape(text: str) -> int:
    """1 to 4: lower case, capitalised, capitals, one or two capitals. 5: a number. 6: a sign."""
    first = text[0] if text else " "
    marks = (8 if "'" in text else 0) + (16 if text and text[-1] == "." else 0)
    if not first.isalpha():
        return 5 + marks if first.isdigit() else 6
    if first.islower():
        return 1 + marks
    if not text.isupper():
        return 2 + marks
    return (3 if len(text) > 2 else 4) + marks
