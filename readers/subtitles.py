"""SubRip (.srt) and WebVTT (.vtt): the words on the screen, a cue at a time."""

import html
import re
from collections.abc import Iterator

from ..errors import CekimError
from ..text.decoding import MAX_HELD_CHARACTERS, too_long
from .protocol import Opening, Reader, Record

_TIME = r"(?:\d+:)?\d\d?:\d\d?(?:[,.:]\d{1,3})?"
_TIMING = re.compile(rf"\s*({_TIME})\s*-{{1,2}} ?>\s*{_TIME}")
# Tags, the karaoke times of WebVTT, and the {\an8} that players take from SubStation Alpha.
_MARKUP = re.compile(r"</?[A-Za-z][^<>]*>|<[\d:.]+>|\{\\[^{}]*\}|\{/?[biu]\}")
_NOT_A_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)")
_NEW_SPEAKER = re.compile(r"(?:<[^<>]*>|\{[^{}]*\})*(?:[-–—]|&gt;&gt;|>>)|<v[ .]")


class Subtitles(Reader):
    """A cue is found by its times, so missing or spare empty lines do no harm."""

    suffixes = (".srt", ".vtt")

    @classmethod
    def recognises(cls, opening: Opening) -> bool:
        """WebVTT says so; SubRip begins with a number and two times."""
        start = rf"\s*(?:WEBVTT\b|(?:\d+\s+)?{_TIME}\s*-->\s*{_TIME})"
        return re.match(start, opening.text) is not None

    def records(self) -> Iterator[Record]:
        """A cue has the file's own number, where that keeps rising."""
        is_vtt = False
        number, time, size = 0, "", 0
        lines = [""]
        for line_number, line in enumerate(map(str.strip, self.lines()), 1):
            if timing := _TIMING.match(line):
                label = _take_label(lines, is_vtt)
                if time:
                    yield Record(_words(lines, is_vtt), {"cue": number, "time": time})
                is_numbered = label.isdecimal() and len(label) < 10
                number = max(number + 1, int(label) if is_numbered else 0)
                time, lines, size = timing[1], [], 0
                continue
            is_vtt = is_vtt or (not time and line.startswith("WEBVTT"))
            lines.append(line)
            if (size := size + len(line) + 1) > MAX_HELD_CHARACTERS:
                raise too_long(f"{self.name}:{line_number}", "the cue")
        if time:
            yield Record(_words(lines, is_vtt), {"cue": number, "time": time})
        elif any(lines) and not is_vtt:
            raise CekimError(
                f"{self.name}: no subtitle times such as '00:00:01,000 --> 00:00:03,000'; "
                "give --input text to read it as prose"
            )


def _take_label(lines: list[str], is_vtt: bool) -> str:
    """Remove the next cue's number, or in WebVTT its name, from the end of this cue's lines."""
    if lines[-3:-2] == [""] and lines[-2].isdecimal() and not lines[-1]:
        lines.pop()  # a file whose line ends were doubled
    is_named = is_vtt and lines[-2:-1] == [""]
    return lines.pop() if lines and (lines[-1].isdecimal() or is_named) else ""


def _words(lines: list[str], is_vtt: bool) -> str:
    """The lines run on, except that another speaker begins a paragraph."""
    if is_vtt:
        blocks = "\n".join(lines).split("\n\n")
        kept = blocks[:1] + [each for each in blocks[1:] if not _NOT_A_CUE.match(each.lstrip())]
        lines = "\n".join(kept).split("\n")
    pieces = []
    for line in lines:
        plain = _MARKUP.sub("", re.sub(r"(?i:<br\s*/?>)|\\N", " ", line))
        if words := " ".join(html.unescape(plain).split()):
            pieces += ["\n\n" if _NEW_SPEAKER.match(line) else " ", words]
    return "".join(pieces[1:])
