"""What `analyze`, `tag`, `parse` and `normalize` do to a chunk of input."""

from dataclasses import dataclass
from itertools import chain, islice

from ..annotation import Analysis, gloss
from ..errors import CekimError
from .chunks import Chunk, drafts_in
from .formats import FORMATS
from .normalizing import normalized
from .pipeline import Pipeline, engine_of


@dataclass(frozen=True)
class Annotating:
    """`analyze`, `tag` and `parse`: text in one of the output formats."""

    pipeline: Pipeline
    command: str
    format: str = "table"
    guess: bool = False
    lenient: bool | None = None
    gloss: bool = False
    pronounce: bool = False

    def __call__(self, chunk: Chunk) -> str:
        by_record = drafts_in(chunk)
        drafts = list(chain.from_iterable(by_record))
        origins = [each for each, own in zip(chunk.origins(), by_record, strict=True) for _ in own]
        if self.command == "analyze":
            forms = dict.fromkeys(form for draft in drafts for form in draft.forms)
            analyses = self.pipeline.analyze_many(forms, self.guess, lenient=bool(self.lenient))
            found = dict(zip(forms, analyses, strict=True))
            return "".join(FORMATS[self.format].write_analyses(drafts, origins, found, self._notes))
        engine = engine_of(self.pipeline)
        sentences = engine.annotate(drafts, self.command == "parse", self.lenient)
        return "".join(FORMATS[self.format].write_sentences(sentences, origins, engine))

    def _notes(self, analysis: Analysis) -> dict[str, str]:
        notes = {"standard": analysis.standard} if analysis.standard != analysis.word else {}
        if self.pronounce:
            analyzer = engine_of(self.pipeline).analyzer
            notes["pronunciation"] = analyzer.pronounce(analysis)
            notes["ipa"] = analyzer.pronounce(analysis, ipa=True)
        return notes | {"gloss": gloss(analysis)} if self.gloss else notes


@dataclass(frozen=True)
class Normalizing:
    """`normalize`: each record in standard spelling."""

    pipeline: Pipeline
    lenient: bool | None = None

    def __call__(self, chunk: Chunk) -> list[str]:
        if chunk.layout == "conllu":
            raise CekimError("normalize respells text; `cekim tag` adds CorrectForm to CoNLL-U")
        pieces = [
            [record.text] if chunk.layout == "text" else record.text.splitlines(keepends=True)
            for record in chunk.records
        ]
        tagged = self.pipeline.pipe(chain.from_iterable(pieces), parse=False, lenient=self.lenient)
        texts = (normalized(document.text, document.sentences) for document in tagged)
        return ["".join(islice(texts, len(own))) for own in pieces]
