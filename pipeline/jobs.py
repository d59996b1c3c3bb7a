"""What `analyze`, `tag`, `parse` and `normalize` do to a chunk of input."""

from dataclasses import dataclass
from itertools import chain, islice

from ..annotation import Analysis, gloss
from ..errors import CekimError
from ..formats.writers import FORMATS
from ..tasks.normalizing import normalized
from .chunks import Chunk, batch_of
from .pipeline import Pipeline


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
        batch, counts = batch_of(chunk)
        origins = list(chunk.origins(counts))
        if self.command == "analyze":
            forms = dict.fromkeys(batch.forms)
            analyses = self.pipeline.analyze_many(forms, self.guess, lenient=bool(self.lenient))
            found = dict(zip(forms, analyses, strict=True))
            return "".join(FORMATS[self.format].write_analyses(batch, origins, found, self._notes))
        engine = self.pipeline.engine
        engine.annotate(batch, self.command == "parse", self.lenient)
        return "".join(FORMATS[self.format].write_sentences(batch, origins, engine))

    def _notes(self, analysis: Analysis) -> dict[str, str]:
        notes = {"standard": analysis.standard} if analysis.standard != analysis.word else {}
        if self.pronounce:
            notes |= {"pronunciation": analysis.pronunciation, "ipa": analysis.ipa}
        if self.gloss:
            notes["gloss"] = gloss(analysis)
        return notes | {"segmented": analysis.segmented}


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
