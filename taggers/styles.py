"""How a sentence was typed, and which lenient readings its words may therefore have."""

from enum import IntEnum

from ..annotation import Candidate, Word
from ..annotation.notation import flags_of
from ..fst import Analyzer
from ..fst.lookup.walk import strict_rows, with_readings, without_rare
from ..fst.units.loose import retyped
from ..text.letters import has_turkish_letter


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


_ASCII, _DOT, _NAME = flags_of(("ascii",)), flags_of(("dot",)), flags_of(("name",))
_CHAT = flags_of(("spoken", "short", "joined"))
# A style is a mask: what a word may be suspected of, though it is a standard word as it stands.
_MASKS = {
    Style.CASUAL: _CHAT,
    Style.LOWER: _CHAT | _NAME,
    Style.DOTLESS: _CHAT | _DOT,
    Style.MIXED: _CHAT | _DOT | _ASCII,
    Style.ASCII: _CHAT | _DOT | _ASCII,
    Style.ASCII_LOWER: _CHAT | _DOT | _ASCII | _NAME,
    Style.PLAIN: _CHAT | _DOT | _ASCII | _NAME,
}
# A foreign word seldom has a reading with only these deviations, so that no guess need rival it.
_TELLING = flags_of(("ascii", "dot", "spoken", "stretched"))
_SHORTEST_SURE = 6  # letters; a shorter foreign word may look Turkish by chance: sort, cache
_SHORTEST_DOTLESS = 3  # letters; In, Is and It are English


def style_of(words: list[Word], lenient: bool = False) -> Style:
    """The style that a sentence's words show, when each is read as `EDITED`.

    With `lenient`, the sentence is taken to lack Turkish letters whether it shows that or not.
    """
    texts = [word.text for word in words]
    turkish = sum(map(has_turkish_letter, texts)) if has_turkish_letter("".join(texts)) else 0
    signs = _signs([word for word in words if word.text[:1].isalpha()] or words, turkish > 0)
    lacking = sum(1 for each in signs if each & _ASCII)
    small = words[0].text[:1].islower()
    if not turkish and (lacking or lenient):
        return Style.ASCII_LOWER if small else Style.ASCII
    # One such word among many with Turkish letters is a slip, or is foreign.
    if lenient or (lacking and turkish <= 2 * lacking + 1):
        return Style.MIXED
    if any(each & _DOT for each in signs):
        return Style.DOTLESS
    if not turkish and (small or any(each & _CHAT for each in signs)):
        return Style.PLAIN
    return Style.LOWER if small else Style.CASUAL if signs else Style.EDITED


def _signs(words: list[Word], has_turkish_letters: bool) -> list[int]:
    """The signs of the words as flags, but for those that their capital marks as names."""
    capitals = [word.text[:1].isupper() for word in words]
    if all(capitals):  # a heading, whose capitals say nothing
        return [flags_of(word.signs) for word in words if word.signs]
    capitals[0] = capitals[0] and capitals[1]
    return [
        flags_of(word.signs)
        for word, capital in zip(words, capitals, strict=True)
        if word.signs and (not capital or ("ascii" in word.signs and not has_turkish_letters))
    ]


def edited(analyzer: Analyzer, texts: list[str]) -> list[Word]:
    """Each token with the candidates that it has in an edited sentence, and with its signs."""
    words = analyzer.strict(texts)
    for at in analyzer.guesser.with_names(words):
        words[at] = _widened(analyzer, words[at])
    return without_rare(words)


def _widened(analyzer: Analyzer, word: Word) -> Word:
    text, form, strict = word.text, word.form, list(word.rows)
    if not strict:
        readings = analyzer.lenient_rows(form, [])
        signs = readings[0].deviations if readings else ()
        rows = _with_guesses(analyzer, word, readings)
        if readings and text[:1].isupper():
            rows = [row for row in rows if not row.flags or _lacks_only_its_dot(form, row)]
        return Word(text, form, rows or analyzer.guesses(form), analyzer, signs=signs)
    rows = analyzer.guesser.with_name(form, strict)
    # Strict analysis takes the I of a name for İ, and then no reading has an ı.
    if "I" in text and not any("ı" in row.stem.surface + row.ending.surface for row in strict):
        dotted = [
            row
            for row in analyzer.lenient_rows(form, strict)
            if _lacks_only_its_dot(form, row)
            or (row.flags == _DOT and row.stem.root in analyzer.lenient.habits.dotted)
        ]
        if dotted:
            return Word(text, form, with_readings(rows, dotted), analyzer, signs=("dot",))
    return word if rows is strict else Word(text, form, rows, analyzer)


def restyled(analyzer: Analyzer, word: Word, style: Style) -> Word:
    """An edited word with the candidates that it has in a sentence of another style."""
    text, form, rows = word.text, word.form, list(word.rows)
    if style == Style.STRICT:  # models know it as the edited sentence that the caller says it is
        found = analyzer.widened(analyzer.strict([text])[0], guess=True, lenient=False)
        return without_rare([found])[0]
    # Its dotted readings may have replaced the strict ones.
    if strict := strict_rows(analyzer.strict([text])[0] if word.signs == ("dot",) else word):
        if style in _MASKS:
            rows = with_readings(rows, analyzer.lenient.read(form, strict, _MASKS[style]))
    elif word.signs and text[0].isupper():
        rows = _with_guesses(analyzer, word, analyzer.lenient_rows(form, []))
    elif style == Style.DOTLESS and "I" in text and text.isupper():
        guesses = analyzer.analyze(text.replace("I", "İ"), True)
        rows += [retyped(each.row, each.standard, ["dot"]) for each in guesses]
    # A model that cannot weigh a deviation against a guess is left no guess where that is safe.
    if style == Style.UNWEIGHED and _is_surely_informal(word):
        rows = [row for row in rows if row.flags] or rows
    return without_rare([Word(text, form, rows, analyzer, style, word.signs)])[0]


def _is_surely_informal(word: Word) -> bool:
    signs = flags_of(word.signs)
    is_name = signs & _NAME and len(word.text) >= _SHORTEST_SURE
    return bool(is_name or (signs and not signs & ~_TELLING and not word.text.istitle()))


def _with_guesses(analyzer: Analyzer, word: Word, readings: list[Candidate]) -> list[Candidate]:
    """An unknown word may be a name or a loan that is spelt just as it should be."""
    if not readings:
        return analyzer.guesses(word.form)
    if readings[0].flags & ~_TELLING:
        return readings + [row for row in analyzer.guesses(word.form) if not row.flags]
    if len(word.text) >= _SHORTEST_SURE and word.text.islower():
        return readings
    as_it_stands = analyzer.guesser.as_name if word.text[0].isupper() else analyzer.guesser.whole
    return readings + as_it_stands(word.form)


def _lacks_only_its_dot(form: str, row: Candidate) -> bool:
    return row.flags == _DOT and len(form) >= _SHORTEST_DOTLESS and not row.stem.name
