"""How a sentence was typed, and which lenient readings its words may therefore have."""

from enum import IntEnum

from ..annotation import Analysis
from ..annotation.analysis import ending_of, is_lenient, stem_of
from ..fst.analyzer import Analyzer
from ..fst.units.loose import retyped
from ..text.letters import has_turkish_letter
from .words import Word


class Style(IntEnum):
    """Models store these numbers, so a new style takes a new one."""

    EDITED = 0  # nothing shows that the sentence is not in standard spelling
    CASUAL = 1  # it has a spoken form, a misspelling or the like
    LOWER = 2  # it begins in lower case, so its names may lack their capitals too
    DOTLESS = 3  # it has I for İ
    MIXED = 4  # some of its words lack their Turkish letters
    ASCII = 5  # all of them do
    ASCII_LOWER = 6
    STRICT = 7  # the caller has ruled out lenient readings
    UNWEIGHED = 8  # it is not edited, and the model never learnt what a deviation costs
    PLAIN = 9  # it is casual or in lower case, and has no Turkish letter, perhaps by chance


# Compiled to C ints, as an enum's member takes long to look up.
_EDITED, _DOTLESS, _STRICT, _UNWEIGHED = Style.EDITED, Style.DOTLESS, Style.STRICT, Style.UNWEIGHED
_DOT = ("dot",)
_CHAT = frozenset({"spoken", "short", "joined"})
# What a word may be suspected of even though it is a standard word as it stands.
_SUSPECTED: dict[int, frozenset[str]] = {
    Style.CASUAL: _CHAT,
    Style.LOWER: _CHAT | {"name"},
    Style.DOTLESS: _CHAT | {"dot"},
    Style.MIXED: _CHAT | {"dot", "ascii"},
    Style.ASCII: _CHAT | {"dot", "ascii"},
    Style.ASCII_LOWER: _CHAT | {"dot", "ascii", "name"},
}
_SUSPECTED[Style.PLAIN] = _SUSPECTED[Style.ASCII_LOWER]
# A foreign word seldom has a reading with only these deviations, so that no guess need rival it.
_TELLING = frozenset({"ascii", "dot", "spoken", "stretched"})
_SHORTEST_SURE = 6  # letters; a shorter foreign word may look Turkish by chance: sort, cache
_SHORTEST_DOTLESS = 3  # letters; In, Is and It are English


def style_of(words: list[Word], lenient: bool = False) -> Style:
    """The style that a sentence's words show, when each is read as `EDITED`.

    With `lenient`, the sentence is taken to lack Turkish letters whether it shows that or not.
    """
    spelt, turkish = [], 0
    for word in words:
        if _first_letter(word).isalpha():
            spelt.append(word)
        turkish += has_turkish_letter(str(word.text))
    signs = _signs(spelt or words, turkish > 0)
    lacking = len([each for each in signs if "ascii" in each])
    small = len(words) > 0 and begins_small(words[0])
    if not turkish and (lacking or lenient):
        return Style.ASCII_LOWER if small else Style.ASCII
    # One such word among many with Turkish letters is a slip, or is foreign.
    if lenient or (lacking and turkish <= 2 * lacking + 1):
        return Style.MIXED
    if [each for each in signs if "dot" in each]:
        return Style.DOTLESS
    if not turkish and (small or any(map(_CHAT.intersection, signs))):
        return Style.PLAIN
    return Style.LOWER if small else Style.CASUAL if signs else Style.EDITED


def begins_small(word: Word) -> bool:
    """Whether it begins with a letter in lower case."""
    return _first_letter(word).islower()


def _first_letter(word: Word) -> str:
    text = str(word.text)
    return text[0] if text else " "


def _signs(words: list[Word], has_turkish_letters: bool) -> list[tuple[str, ...]]:
    """The signs of the words, but for those that their capital marks as names."""
    capitals = [_first_letter(word).isupper() for word in words]
    if all(capitals):  # a heading, whose capitals say nothing
        return [word.signs for word in words if word.signs]
    capitals[0] = capitals[0] and capitals[1]
    return [
        word.signs
        for word, capital in zip(words, capitals, strict=True)
        if word.signs and (not capital or ("ascii" in word.signs and not has_turkish_letters))
    ]


def edited_word(analyzer: Analyzer, text: str) -> Word:
    """A token with the candidates that it has in an edited sentence, and with its signs."""
    guess = not text.islower()  # only a word with a capital may be a name as well
    candidates = analyzer.analyze(text, guess)
    known = [each for each in candidates if not stem_of(each).guessed and not is_lenient(each)]
    if not known:
        readings = analyzer.lenient_readings(text, [])
        signs = readings[0].deviations if readings else ()
        candidates = _with_guesses(analyzer, text, readings, candidates if guess else None)
        if text[:1].isupper() and readings:
            candidates = [a for a in candidates if not a.deviations or _lacks_only_its_dot(a)]
        return Word(text, candidates or analyzer.analyze(text, True), _EDITED, signs)
    if "I" in text and not any(map(_is_spelt_as_typed, known)):
        dotted = [
            each
            for each in analyzer.lenient_readings(text, known)
            if _lacks_only_its_dot(each)
            or (each.deviations == _DOT and each.root in analyzer.habits.dotted)
        ]
        if dotted:
            return Word(text, _joined(candidates, dotted), _EDITED, _DOT)
    return Word(text, candidates)


def restyled(analyzer: Analyzer, edited: Word, style: int) -> Word:
    """The word with the candidates that it has in a sentence of another style."""
    text, candidates = edited.text, list(edited.candidates)
    if style == _STRICT:  # models know it as the edited sentence that the caller says it is
        return Word(text, analyzer.analyze(text, True))
    # Most words with signs are unknown, and need not be looked up to find that out.
    if known := analyzer.analyze(text) if edited.signs in ((), _DOT) else []:
        if suspected := _SUSPECTED.get(style):
            readings = analyzer.lenient_readings(text, known)
            candidates = _joined(candidates, [a for a in readings if suspected >= {*a.deviations}])
    elif edited.signs and text[0].isupper():
        candidates = _with_guesses(analyzer, text, analyzer.lenient_readings(text, []), None)
    elif style == _DOTLESS and "I" in text and text.isupper():
        guesses = analyzer.analyze(text.replace("I", "İ"), True)
        word = candidates[0].word
        candidates += [retyped(each, word, each.standard, ["dot"]) for each in guesses]
    # A model that cannot weigh a deviation against a guess is left no guess where that is safe.
    if style == _UNWEIGHED and _is_surely_informal(edited):
        candidates = [each for each in candidates if each.deviations] or candidates
    return Word(text, candidates, style, edited.signs)


def _is_surely_informal(word: Word) -> bool:
    is_name = "name" in word.signs and len(word.text) >= _SHORTEST_SURE
    return is_name or (bool(word.signs) and {*word.signs} <= _TELLING and not word.text.istitle())


def _joined(candidates: list[Analysis], readings: list[Analysis]) -> list[Analysis]:
    """Strict analysis takes Istanbul for İstanbul, but only a lenient reading spells it so."""
    if not readings:
        return candidates
    dotted = {str(each) for each in readings if each.deviations == _DOT}
    kept = [each for each in candidates if str(each) not in dotted]
    notations = set(map(str, kept))
    return kept + [each for each in readings if str(each) not in notations]


def _with_guesses(
    analyzer: Analyzer, text: str, readings: list[Analysis], guesses: list[Analysis] | None
) -> list[Analysis]:
    """An unknown word may be a name or a loan that is spelt just as it should be.

    `guesses` are the word's own, if they have been made already.
    """
    if readings and _TELLING.issuperset(readings[0].deviations):
        is_sure = len(text) >= _SHORTEST_SURE and text.islower()
        return readings if is_sure else readings + analyzer.as_it_stands(text)
    if guesses is None:
        guesses = analyzer.analyze(text, True)
    return readings + [each for each in guesses if not each.deviations] if readings else guesses


def _is_spelt_as_typed(analysis: Analysis) -> bool:
    """False where strict analysis has taken the I of a name for İ."""
    return "ı" in stem_of(analysis).surface + ending_of(analysis).surface


def _lacks_only_its_dot(reading: Analysis) -> bool:
    long_enough = len(reading.word) >= _SHORTEST_DOTLESS
    return reading.deviations == _DOT and long_enough and not stem_of(reading).name
