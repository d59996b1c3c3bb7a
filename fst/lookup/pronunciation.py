"""An analysis as SAMPA. This file only lays out the tape that the pronunciation rules read."""

from ...annotation import Analysis
from ...annotation.analysis import ending_of, stem_of
from .phonology import EDGE
from .tables import Tables

_WEAK = "{weak}"


def pronounce(tables: Tables, analysis: Analysis) -> str:
    stem, roots = stem_of(analysis), tables.roots
    spelt = stem.surface.replace("-", "").replace("'", "").removesuffix(".")
    if not spelt.isalpha():
        return ""
    spoken = roots.readings.as_word(stem.sound or spelt)
    if not roots.syllables(spoken):
        spoken = "".join(
            roots.readings.by_letters(x)[0] for x in spoken if roots.readings.by_letters(x)
        )
    tape = list(spoken)
    if stem.stress and (ends := roots.syllables(spoken)[stem.stress - 1 :]):
        tape.insert(ends[0], _WEAK)
    before = len(tape)
    for morph in ending_of(analysis).morphs:
        letters = list(morph.surface)
        if "strong" in morph.flags:  # it takes the stress back from the suffix before it
            tape[before:] = [symbol for symbol in tape[before:] if symbol != _WEAK]
        elif "weak" in morph.flags:
            letters.insert(0, _WEAK)
        elif "ends-weak" in morph.flags and (ends := roots.syllables(morph.surface)):
            letters.insert(ends[-1] - 1, _WEAK)
        before = len(tape) if letters else before
        tape += letters
    symbols = [
        each for symbol in tape for each in ([symbol] if symbol == _WEAK else [".", "!", symbol])
    ]
    spellings = tables.sounds.extend([("", 0)], [EDGE, *symbols])
    return min((sampa for sampa, state in spellings if tables.sounds.can_end(state)), default="")
