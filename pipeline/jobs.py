"""What `analyze`, `tag` and `parse` do to a chunk of input."""

from dataclasses import dataclass
from itertools import chain

from ..annotation import Analysis, gloss
from .chunks import Chunk, drafts_in
from .formats import FORMATS
from .pipeline import Pipeline, engine_of


@dataclass(frozen=True)
class Annotating:
    """`analyze`, `tag` and `parse`: text in one of the output formats."""

    pipeline: Pipeline
    command: str
    format: str = "table"
    guess: bool = False
    lenient: bool = False
    gloss: bool = False
    pronounce: bool = False

    def __call__(self, chunk: Chunk) -> str:
        by_record = drafts_in(chunk)
        drafts = list(chain.from_iterable(by_record))
        origins = [each for each, own in zip(chunk.origins(), by_record, strict=True) for _ in own]
        if self.command == "analyze":
            forms = dict.fromkeys(form for draft in drafts for form in draft.forms)
            analyses = self.pipeline.analyze_many(forms, self.guess, lenient=self.lenient)
            found = dict(zip(forms, analyses, strict=True))
            return "".join(FORMATS[self.format].write_analyses(drafts, origins, found, self._notes))
        engine = engine_of(self.pipeline)
        sentences = engine.annotate(drafts, self.command == "parse")
        return "".join(FORMATS[self.format].write_sentences(sentences, origins, engine))

    def _notes(self, analysis: Analysis) -> dict[str, str]:
        notes = {"standard": analysis.standard} if analysis.standard != analysis.word else {}
        if self.pronounce:
            notes["pronunciation"] = engine_of(self.pipeline).analyzer.pronounce(analysis)
        return notes | {"gloss": gloss(analysis)} if self.gloss else notes
