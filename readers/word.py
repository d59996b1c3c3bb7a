"""Word documents (.docx): the body with its tables and text boxes, then footnotes and endnotes.

The XML is read directly. python-docx would leave out notes, text boxes and tracked insertions.
"""

import warnings
from collections.abc import Iterator
from itertools import count
from xml.etree.ElementTree import XMLParser

from ..errors import CekimError, CekimWarning
from .office import Package, is_package, package_of
from .paragraphs import Paragraphs
from .protocol import Opening, Reader, Record

_BLOCK_BYTES = 1 << 16
_NOTES = {"footnotes": "footnote", "endnotes": "endnote"}  # the relation, and what it holds
# Deleted and moved-away text, former formatting, the second copy of a text box, and ruby.
_UNSEEN = frozenset({"del", "moveFrom", "rPrChange", "pPrChange", "Fallback", "rt"})
_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "sym": " "}
_OFF = ("0", "false", "off")


class WordDocument(Reader):
    """Tracked changes count as accepted. Comments, headers and footers are left out."""

    suffixes = (".docx", ".docm", ".dotx")

    @classmethod
    def recognises(cls, opening: Opening) -> bool:
        """A zip archive with Word's parts."""
        return is_package(opening, "word", cls.suffixes)

    def records(self) -> Iterator[Record]:
        """Paragraphs that are not blank, and then each note as one text."""
        return self.checked(self._records())

    def _records(self) -> Iterator[Record]:
        with package_of(self.content, "a Word document") as package:
            main = package.main_part("word/document.xml")
            for number, text in zip(count(1), self._texts(package, main, "document", "p")):
                yield Record(text, {"paragraph": number})
            for _, kind, part in sorted(
                package.relations(main), key=lambda r: r.kind, reverse=True
            ):
                if kind == "aFChunk":
                    message = f"{self.name}: {part} was not read; save the file again in Word"
                    warnings.warn(message, CekimWarning, stacklevel=2)
                elif kind in _NOTES:
                    for number, text in enumerate(
                        self._texts(package, part, kind, _NOTES[kind]), 1
                    ):
                        yield Record(text, {_NOTES[kind]: number})

    def _texts(self, package: Package, part: str, root: str, unit: str) -> Iterator[str]:
        paragraphs = Paragraphs(self.name)
        target = _Target(paragraphs, unit)
        parser = XMLParser(target=target)
        with package.archive.open(part) as stream:
            while block := stream.read(_BLOCK_BYTES):
                parser.feed(block)
                yield from paragraphs.take()
        parser.close()
        if target.root != root:
            raise CekimError(f"{self.name}: this is not a Word document")
        paragraphs.end()
        yield from paragraphs.take()


class _Target:
    """Takes the parser's events, so that no tree is built. `unit` is the tag that ends a text."""

    def __init__(self, paragraphs: Paragraphs, unit: str) -> None:
        self.root = ""
        self._paragraphs, self._unit = paragraphs, unit
        self._path: list[str] = []
        self._unseen_depth = 0
        self._run_is_hidden = self._run_is_raised = self._runs_on = False

    def start(self, qualified: str, attributes: dict[str, str]) -> None:
        namespace, _, tag = qualified.rpartition("}")
        if "wordprocessingml" not in namespace and tag != "Fallback":
            tag = ""  # drawings and equations have a p, an r and a t of their own
        self.root = self.root or tag
        parents = self._path[-2:]
        self._path.append(tag)
        if self._unseen_depth or tag in _UNSEEN:
            self._unseen_depth += 1
            self._runs_on |= tag == "del" and parents == ["pPr", "rPr"]  # a deleted paragraph mark
        elif tag == "r":
            self._run_is_hidden = self._run_is_raised = False
        elif parents == ["r", "rPr"]:
            value = attributes.get(f"{namespace}}}val")
            self._run_is_hidden |= tag == "vanish" and value not in _OFF
            self._run_is_raised |= tag == "vertAlign" and value == "superscript"
        elif tag in _CHARACTERS and parents[-1:] == ["r"]:
            self._paragraphs.add(_CHARACTERS[tag])
        elif tag == "txbxContent":
            self._paragraphs.add("\n\n")

    def data(self, text: str) -> None:
        if self._path[-1] == "t" and not self._unseen_depth and not self._run_is_hidden:
            self._paragraphs.add(text, raised=self._run_is_raised)

    def end(self, _: str) -> None:
        tag = self._path.pop()
        if self._unseen_depth:
            self._unseen_depth -= 1
        elif tag == "p" and self._runs_on:
            self._runs_on = False
        elif tag in (self._unit, "tc" if self._unit == "p" else None):
            self._paragraphs.end()
        elif tag == "p":
            self._paragraphs.add("\n\n")
