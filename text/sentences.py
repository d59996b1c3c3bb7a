"""Grouping tokens into sentences."""

import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, pairwise

from ..errors import CekimWarning
from .letters import lower, normalize
from .lists import items
from .patterns import EMOTICON, FOOTNOTE, compiled
from .scanning import Tokens
from .tokens import add_tokens
from .wordlists import starts_as, wordlist

MAX_SENTENCE_TOKENS = 300

_LINE_END = r"(?:\r\n|\r(?!\n)|[\n\x85\u2028])"
# Both open with a set of characters, which `re` finds several times faster than alternatives.
_LINE_BREAK = re.compile(r"[\r\n\x85\u2028]")
_PARAGRAPH_BREAK = re.compile(
    rf"[\r\n\x85\u2028\f\u2029](?:(?<=[\f\u2029])|(?:(?<=\r)\n)?+(?:[^\S\r\n]*+{_LINE_END})+)"
)
_LINE = re.compile(r"[^\r\n]+")
_CLOSERS = frozenset("\"'”’»)]")
_DASHES = frozenset("–—―")
_BULLETS = frozenset("-–—•*")
# Text whose lines are all shorter than this was not wrapped by a program.
_NARROWEST_WRAP = 60


class Sentences:
    """The sentences of a text, none of them empty or overlong."""

    __slots__ = ("bounds", "tokens")

    def __init__(self, tokens: Tokens, firsts: Iterable[int]) -> None:
        """`firsts` are the tokens that begin a sentence, in order."""
        bounds = [0]  # the first token of each sentence, and then the number of tokens
        for last in (*firsts, len(tokens.forms)):
            if last - bounds[-1] > MAX_SENTENCE_TOKENS:
                bounds += _cuts(tokens.forms, bounds[-1], last)
            if last > bounds[-1]:
                bounds.append(last)
        self.tokens, self.bounds = tokens, bounds

    @staticmethod
    def given(text: str, sentences: Sequence[Sequence[str]]) -> "Sentences":
        """The text is these tokens, with any white space between them."""
        tokens = Tokens(text)
        tokens.find(chain.from_iterable(sentences))
        return Sentences(tokens, accumulate(map(len, sentences)))

    def forms(self) -> list[list[str]]:
        """The tokens of each sentence."""
        return [self.tokens.forms[first:last] for first, last in pairwise(self.bounds)]

    def starts(self) -> list[int]:
        """Where each sentence starts in the text."""
        return [self.tokens.starts[first] for first in self.bounds[:-1]]


def split_lines(text: str) -> Sentences:
    """Each line is a sentence."""
    tokens = Tokens(text)
    firsts = []
    for line in _LINE.finditer(text):
        firsts.append(len(tokens.forms))
        add_tokens(tokens, *line.span())
    return Sentences(tokens, firsts)


def split_sentences(text: str) -> Sentences:
    """The sentences of running text. None reaches over an empty line."""
    tokens = Tokens(text)
    if text.isprintable():  # it has no line break
        add_tokens(tokens, 0, len(text))
        return Sentences(tokens, _after_stops(tokens, 0))
    firsts = []
    for start, end in _paragraphs(text):
        first = len(tokens.forms)
        add_tokens(tokens, start, end)
        found = {first, *_after_stops(tokens, first)}
        lines = [first, *tokens.line_starts(first)]
        if not found.issuperset(lines):
            found.update(_deliberate_breaks(tokens, lines, found, text[start:end]))
        firsts += sorted(found)
    return Sentences(tokens, firsts)


def _paragraphs(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    for found in _PARAGRAPH_BREAK.finditer(text):
        yield start, found.start()
        start = found.end()
    yield start, len(text)


def _cuts(forms: list[str], first: int, last: int) -> list[int]:
    """Where to cut an overlong sentence: after punctuation if possible."""
    message = f"a sentence of more than {MAX_SENTENCE_TOKENS} tokens was cut into several"
    warnings.warn(message, CekimWarning, stacklevel=2)
    cuts = []
    while last - first > MAX_SENTENCE_TOKENS:
        ends = range(first + MAX_SENTENCE_TOKENS // 2, first + MAX_SENTENCE_TOKENS + 1)
        first = max(ends, key=lambda end: (",:;".find(forms[end - 1][0]), end))
        cuts.append(first)
    return cuts


def _after_stops(tokens: Tokens, first: int) -> list[int]:
    """The tokens from `first` on that begin a sentence, after final punctuation or an emoji."""
    forms, firsts, resume = tokens.forms, [], first
    reporting = wordlist("after reported statements")
    for stop in tokens.stops(first):
        if stop < resume:
            continue
        resume = stop + 1
        if forms[stop] == "." and forms[resume][0].isalpha() and forms[stop - 1].isalpha():
            if forms[resume] not in reporting or not forms[first][0].isupper():
                firsts.append(first := resume)  # as most sentences end
        elif _may_end_sentence(forms[stop]):
            while resume < len(forms) and _trails(tokens, resume):
                resume += 1
            if resume < len(forms) and _ends_sentence(tokens, first, stop, resume):
                firsts.append(first := resume)
    return firsts


def _may_end_sentence(word: str) -> bool:
    if word[-1] not in ".!?…":
        return _is_emoji(word)
    return _is_stop(word) or lower(normalize(word[:-1])) in wordlist("final abbreviations")


def _is_stop(word: str) -> bool:
    return not word.strip(".!?…")


def _is_emoji(word: str) -> bool:
    """Or a smiley."""
    point = ord(word[0])
    if 0x1F000 <= point <= 0x1FAFF or 0x2600 <= point <= 0x27BF or point == 0x2B50:
        return True
    return len(word) > 1 and word[0] in ":;=<^" and compiled(EMOTICON).fullmatch(word) is not None


def _trails(tokens: Tokens, index: int) -> bool:
    """Whether a token after a stop still belongs to the sentence that the stop ends."""
    word = tokens.forms[index]
    if word[0].isalpha():
        return False
    if _is_stop(word) or _is_emoji(word):
        return not _is_withheld_name(tokens, index)
    touches = tokens.ends[index - 1] == tokens.starts[index]
    if word in _CLOSERS:
        return touches or word not in "\"'"
    return touches and compiled(FOOTNOTE).fullmatch(word) is not None


def _ends_sentence(tokens: Tokens, first: int, stop: int, resume: int) -> bool:
    """The sentence began at `first`. From `stop` up to `resume` are marks that might end it."""
    forms = tokens.forms
    if forms[resume] in ",;:" or (stop > first and forms[stop - 1] == "("):  # the (!) of irony
        return False
    if _is_withheld_name(tokens, stop) or _is_before_currency(tokens, stop):
        return False
    opening = next((word for word in forms[resume : resume + 3] if word[0].isalnum()), "")
    marks = [word for word in forms[stop:resume] if _is_stop(word)]
    if not _is_stop(forms[stop]) and not _is_emoji(forms[stop]):  # an abbreviation
        return opening[:1].isupper()
    if not marks:
        return _ends_at_emoji(forms[first:stop], opening)
    if not opening[:1].islower():
        return True
    if not _CLOSERS.isdisjoint(forms[stop:resume]):  # "Dur!" diye bağırdı
        return False
    if marks[0] == marks[-1] == ".":
        return True
    if marks[-1] == "…" or marks[-1].startswith("..."):
        return False
    if tokens.ends[stop] == tokens.starts[resume] and tokens.text[tokens.starts[stop] - 1] == " ":
        return False  # a question mark that opens a word stands for a lost letter
    return stop > first and not _is_quoted(forms, first, stop, resume, opening)


def _is_quoted(forms: list[str], first: int, stop: int, resume: int, opening: str) -> bool:
    """Whether the sentence goes on in lower case after a cry or a question that it reports."""
    before, after = lower(forms[stop - 1]), forms[resume : resume + 3]
    return (
        forms[first] in _DASHES
        or opening in wordlist("after quotations")
        or (stop - first == 1 and before in wordlist("cries"))
        or starts_as("_".join(after), "reports")
        or (
            after[1:2] == ["!"]
            and (after[0] == before or after[-1] in wordlist("after quotations"))
        )
    )


def _is_withheld_name(tokens: Tokens, index: int) -> bool:
    """Courts put dots for a name: `Davalı ... Belediyesi`, `Sanık A... B...`."""
    forms = tokens.forms
    if forms[index] not in ("...", "…", "....", ".....") or index + 1 == len(forms):
        return False
    before, after = forms[index - 1] if index else "", forms[index + 1]
    if before and tokens.ends[index - 1] == tokens.starts[index]:
        return len(before) == 1 and before.isupper() and before != "O"
    if before[-1:] == "," or (before[-1:] == "." and not _is_stop(before)):
        return True
    is_chamber = after[0].isdigit() and after[-1] == "."
    is_head = after[0].isupper() and starts_as(after, "after withheld names")
    return is_chamber or is_head or starts_as(before, "before withheld names")


def _is_before_currency(tokens: Tokens, stop: int) -> bool:
    """`1.500,00.TL`."""
    is_close = stop > 0 and tokens.ends[stop - 1] + 1 == tokens.starts[stop + 1]
    return is_close and tokens.forms[stop - 1][-1].isdigit() and tokens.forms[stop + 1][:2] == "TL"


def _ends_at_emoji(before: list[str], opening: str) -> bool:
    words = [word for word in before if word[0].isalnum()]
    if opening[:1].isupper():  # a name has its capital anywhere: Bugün ☀ İzmir'de
        return len(words) > 1 or (len(words) == 1 and opening.isalpha())
    # Without a capital, only a writer who uses none may have begun a sentence.
    goes_on = opening in wordlist("after emoji") or opening in wordlist("after quotations")
    return opening[:1].islower() and len(words) > 1 and words[0].islower() and not goes_on


def _deliberate_breaks(
    tokens: Tokens, lines: list[int], settled: set[int], paragraph: str
) -> Iterator[int]:
    """Of the first tokens of lines, those that follow a headline, or begin an item or a message.

    A line end is deliberate, not wrapping, if the next word would have fitted on the line.
    """
    text, words, starts, ends = tokens.text, tokens.forms, tokens.starts, tokens.ends
    lengths = [ends[b - 1] - starts[a] for a, b in pairwise([*lines, len(words)])]
    # A line that begins with the rest of a broken word begins no sentence.
    broken = {index for index in lines[1:] if _LINE_BREAK.search(words[index - 1])}
    width = max(lengths)
    is_narrow = width < _NARROWEST_WRAP and not broken
    is_chat = is_narrow and _is_chat(paragraph)
    wrapped = not is_narrow or any(words[index][0].islower() for index in lines[1:])
    listed = items(text, [starts[index] for index in lines])
    for index, length in zip(lines[1:], lengths, strict=False):
        if index in settled or index in broken:
            continue
        if starts[index] in listed:
            yield index
        elif words[index - 1][-1] == ",":
            continue
        elif is_chat or (_is_emoji(words[index - 1]) and not _is_emoji(words[index])):
            yield index
        elif not words[index][0].islower():
            next_word = text[starts[index] : starts[index] + width + 1].split(maxsplit=1)[0]
            fitted = length + 1 + len(next_word) <= 0.85 * width
            if fitted or not wrapped or next_word in _BULLETS:
                yield index


def _is_chat(paragraph: str) -> bool:
    """Short lines without a capital or a full stop are messages."""
    return paragraph.islower() and "." not in paragraph
