"""HTML: the text that a browser shows, a paragraph at a time."""

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from html.parser import HTMLParser
from typing import NamedTuple

from ..errors import CekimError
from ..text.charsets import CODE_PAGES, detect_encoding
from ..text.decoding import MAX_HELD_CHARACTERS, decoded, too_long
from .paragraphs import Paragraphs
from .protocol import Opening, Reader, Record


def _tags(names: str) -> frozenset[str]:
    return frozenset(names.split())


_BLOCKS = _tags(
    "address article aside blockquote body button caption center dd details dialog div dl dt "
    "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main menu nav "
    "ol option p pre section select summary table td textarea th tr ul"
)
_UNSEEN = _tags(
    "audio canvas datalist iframe math noembed noframes noscript object rp rt script style svg "
    "template title video xml"
)
_VOID = _tags("area base br col embed hr img input link meta param source track wbr")
# Elements whose end tag may be left out, and the start tags that end them then.
_ENDED_BY = {
    "p": _BLOCKS - {"button", "select", "option", "textarea"},
    "li": {"li"},
    "dt": {"dt", "dd"},
    "dd": {"dt", "dd"},
    "option": {"option"},
    "td": {"td", "th", "tr"},
    "th": {"td", "th", "tr"},
    "tr": {"tr"},
    "rt": {"rt", "rp"},
    "rp": {"rt", "rp"},
}
_HIDING_STYLE = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.IGNORECASE)
_DECLARED = re.compile(rb"""(?i)<(?:meta\b[^>]*?charset|\?xml[^>]*?encoding)\s*=\s*["']?([\w-]+)""")
# Turkish pages long declared these, whatever they were in.
_UNRELIABLE = ("ascii", "cp1252", "cp1254", "iso8859-1", "iso8859-9", "iso8859-15")


class Page(Reader):
    """Scripts, styles, the title and hidden elements are left out. Style sheets are not applied."""

    suffixes = (".html", ".htm", ".xhtml")

    @classmethod
    def recognises(cls, opening: Opening) -> bool:
        """After any XML declaration and comments, a tag that only HTML begins with."""
        start = (
            r"(?is)\s*(?:<\?xml[^>]*>\s*)?(?><!--.*?-->\s*)*"
            r"<(?:!doctype\s+html|html|head|body|meta|div|p|h1|table|article)[\s>]"
        )
        is_xml = opening.suffix == ".xml" and "<html" not in opening.text
        return not is_xml and re.match(start, opening.text) is not None

    def records(self) -> Iterator[Record]:
        """A paragraph is any block: a heading, a list item or a table's cell too."""
        for number, text in enumerate(self._paragraphs(), 1):
            yield Record(text, {"paragraph": number})

    def _paragraphs(self) -> Iterator[str]:
        paragraphs = Paragraphs(self.name)
        parser = _Parser(paragraphs)
        try:
            for block in decoded(self.content, self.reading.encoding or self._declared_encoding()):
                parser.feed(block)
                if len(parser.rawdata) > MAX_HELD_CHARACTERS:
                    raise too_long(f"{self.name}:{parser.getpos()[0]}", "a tag or a script")
                yield from paragraphs.take()
            parser.close()
        except AssertionError as error:  # how html.parser gives up
            raise CekimError(f"{self.name}:{parser.getpos()[0]}: not HTML: {error}") from None
        paragraphs.end()
        yield from paragraphs.take()

    def _declared_encoding(self) -> str | None:
        """Believed only if the bytes are not Unicode: a page that is saved again keeps its tag."""
        found = _DECLARED.search(self.content.sample)
        if not found or detect_encoding(self.name, self.content.sample) not in CODE_PAGES:
            return None
        try:
            encoding = codecs.lookup(found[1].decode()).name
        except LookupError:
            return None
        return None if encoding in _UNRELIABLE or encoding.startswith("utf") else encoding


class _Element(NamedTuple):
    tag: str
    is_hidden: bool  # itself, or by what it is in


class _Parser(HTMLParser):
    def __init__(self, paragraphs: Paragraphs) -> None:
        super().__init__()
        self._paragraphs = paragraphs
        self._open = [_Element("", False)]
        self._depths: Counter[str] = Counter()  # how many of each tag are open
        self._after_link = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while tag in _ENDED_BY.get(self._open[-1].tag, ()):
            self._close()
        is_hidden = self._open[-1].is_hidden or tag in _UNSEEN or _hides(tag, dict(attrs))
        if not is_hidden:
            if tag in _BLOCKS:
                self._paragraphs.end()
            elif tag == "br":
                self._paragraphs.add("\n")
            elif tag in ("img", "input") or (tag == "a" and self._after_link):
                self._paragraphs.add(" ")  # the links of a menu are set apart by its style
        if tag not in _VOID:
            self._open.append(_Element(tag, is_hidden))
            self._depths[tag] += 1

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        if tag not in _VOID:
            self._close()

    def handle_endtag(self, tag: str) -> None:
        if self._depths[tag]:
            while self._close() != tag:
                pass
        elif tag == "p":
            self._paragraphs.end()
        self._after_link = tag == "a"

    def handle_data(self, data: str) -> None:
        if not self._open[-1].is_hidden:
            if not self._depths["pre"] and not self._depths["textarea"]:
                data = re.sub(r"[\t\r\n\f]", " ", data)
            self._paragraphs.add(data, raised=self._depths["sup"] > 0 and data.strip().isdecimal())
            self._after_link = False

    def _close(self) -> str:
        tag, is_hidden = self._open.pop()
        self._depths[tag] -= 1
        if tag in _BLOCKS and not is_hidden:
            self._paragraphs.end()
        return tag


def _hides(tag: str, attributes: dict[str, str | None]) -> bool:
    """A script nearly always shows a hidden body again."""
    if tag in ("html", "body"):
        return False
    return "hidden" in attributes or _HIDING_STYLE.search(attributes.get("style") or "") is not None
