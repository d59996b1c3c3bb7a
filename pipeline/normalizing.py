"""Text in standard spelling, with everything else as it was."""

from collections.abc import Iterable

from ..annotation import Sentence, columns_of
from ..text import lower


def normalized(text: str, sentences: Iterable[Sentence]) -> str:
    """The text with each token that has a lenient reading respelt. Offsets count in `text`."""
    pieces, done = [], 0
    for columns in map(columns_of, sentences):
        for form, end, analysis in zip(columns.forms, columns.ends, columns.analyses, strict=True):
            if analysis.deviations:
                pieces += [text[done : end - len(form)], _respelt(form, analysis.standard)]
                done = end
    return "".join([*pieces, text[done:]])


def _respelt(form: str, standard: str) -> str:
    """A name typed in lower case stays so, as the case of the text is kept."""
    if form.islower():
        standard = lower(standard)
    letters = [x for x in standard if x.isalpha()]
    marks = len(standard) - len(letters)
    if len(letters) != sum(map(str.isalpha, form)) or marks > len(form) - len(letters):
        return standard
    # Only letters change, so the form's own apostrophe, soft hyphen or line break can stay.
    rest = iter(letters)
    return "".join([next(rest) if x.isalpha() else x for x in form])
