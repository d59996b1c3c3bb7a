"""What the CRF sees of a word and of each candidate. Context plays no part here.

To add an attribute, name it in rows.py and `set` it here.
"""

from ...annotation.analysis import Analysis, ending_of, stem_of
from ...learning.frequencies import NEW_ROOT, VERB_MARK, Frequencies
from ...text.letters import lower
from ..words import Word
from .endings import ROLE_BITS, Endings
from .rows import CANDIDATE_ATTRIBUTES, Row, hashed

_VERBAL = ROLE_BITS["verbal"]
_WIDTH = len(CANDIDATE_ATTRIBUTES)
_GUESSED, _NAME, _APOSTROPHE = 1, 2, 4  # `kind` is a sum of these


class Description(Row):
    """The attributes of a word, those of its candidates, and what it can be to other words."""

    def __init__(self, describer: "Describer") -> None:
        Row.__init__(self)
        self.describer = describer
        self.candidates: tuple[Row, ...] = ()
        self.roles = 0  # those of any candidate
        self.verb_root = 0  # the hash of a verb root that it may have
        self.is_verb = False  # it has a verb root, and no other but a name or a guess


class Describer:
    """Works out a word's attributes once, and leaves them with the word."""

    def __init__(self, frequencies: Frequencies) -> None:
        self._endings = Endings()
        self._roots, self._forms = frequencies.roots, frequencies.forms

    def description(self, word: Word) -> Description:
        """The word's attributes, by this model's frequencies."""
        found = word.description
        if isinstance(found, Description):
            known = found
            if known.describer is self:
                return known
        known = Description(self)
        spelling = self._likeliest_spelling(word) if _is_contested(word) else ""
        self._describe_spelling(known, lower(spelling or word.candidates[0].word))
        known.set("shape", _shape(word.candidates[0].word))
        known.set("style", word.style)
        self._describe_candidates(known, word, spelling)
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
        return self._forms.get(hashed(lower(word)), 0)

    def _describe_respelling(
        self, row: Row, word: Word, analysis: Analysis, likeliest: str
    ) -> None:
        frequency = self._frequency(analysis.standard)
        as_typed = "unknown" if word.signs else "known"
        row.set("deviation", hashed(" ".join([as_typed, *analysis.deviations])))
        row.set("respelt", hashed(lower(analysis.standard)))
        row.set("respelt_root", hashed(analysis.root))
        row.set("respelt_frequency", 1 + frequency)
        row.set("frequency_gap", 1 + max(0, self._frequency(likeliest) - frequency))

    def _describe_spelling(self, row: Description, form: str) -> None:
        row.set("form", hashed(form))
        row.set("end2", hashed(form[-2:]))
        row.set("end3", hashed(form[-3:]))
        row.set("end4", hashed(form[-4:]))
        row.set("start4", hashed(form[:4]))

    def _describe_candidates(self, whole: Description, word: Word, spelling: str) -> None:
        """`spelling` is the likeliest one of a word with lenient readings, and otherwise empty."""
        rows, standard = [], ""
        previous, root_hash, rank = None, 0, -1
        classes, poses, other_roots = 0, 0, False
        for analysis in word.candidates:
            stem, ending = stem_of(analysis), ending_of(analysis)
            root, shared = stem.root, self._endings.row(ending.tags)
            if spelling and analysis.standard != standard:  # each spelling ranks its own roots
                standard, previous, rank = analysis.standard, None, -1
            if root != previous:  # candidates come longest root first, and guesses likeliest first
                previous, root_hash, rank = root, hashed(root), rank + 1
            kind = _GUESSED if stem.guessed else 0
            kind += (_NAME if stem.name else 0) + (_APOSTROPHE if stem.apostrophe else 0)

            row = Row()
            for column in range(_WIDTH):
                row.values[column] = shared.values[column]
            row.set("root", root_hash)
            row.set("kind", kind)
            row.set("suffix_length", min(len(root), 6) + 8 * min(len(ending.surface), 6))
            row.set("rank", min(rank, 3))
            if not stem.guessed and len(word.candidates) > 1:
                key = hashed(root + VERB_MARK) if shared.roles & _VERBAL else root_hash
                row.set("root_frequency", self._roots.get(key, NEW_ROOT))
            rows.append(row)
            if spelling:
                self._describe_respelling(row, word, analysis, spelling)
                if standard != spelling:
                    continue

            # A word's set of possible labels is known by their sum, or by a bit for each.
            if not kind & _GUESSED:
                classes += row.get("last")
            poses |= 1 << row.get("pos") % 31
            whole.roles |= shared.roles
            if shared.roles & _VERBAL:
                whole.verb_root = max(whole.verb_root, root_hash)
            elif not kind:
                other_roots = True
        whole.set("classes", classes & 0xFFFFFFFF)
        whole.set("poses", poses)
        whole.is_verb = whole.verb_root > 0 and not other_roots
        whole.candidates = tuple(rows)
        _compare_roots(whole.candidates)


def _compare_roots(rows: tuple[Row, ...]) -> None:
    """A root's rarity is how many bands of frequency it lies below its commonest rival."""
    commonest = 0
    for row in rows:
        commonest = max(commonest, row.get("root_frequency"))
    for row in rows:
        row.set("rarity", min(commonest - row.get("root_frequency"), 12))


def _is_contested(word: Word) -> bool:
    for analysis in word.candidates:
        if analysis.deviations:
            return True
    return False


def _shape(text: str) -> int:
    """1 to 4: lower case, capitalised, capitals, one or two capitals. 5: a number. 6: a sign."""
    first = text[0] if text else " "
    marks = (8 if "'" in text else 0) + (16 if text.endswith(".") else 0)
    if not first.isalpha():
        return 5 + marks if first.isdigit() else 6
    if first.islower():
        return 1 + marks
    if not text.isupper():
        return 2 + marks
    return (3 if len(text) > 2 else 4) + marks
