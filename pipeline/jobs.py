"""Turning chunks of input into output text, on one process or several."""

import signal
import warnings
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..annotation import Analysis, gloss
from ..errors import CekimError
from ..storage.collector import collector_paused
from . import formats
from .chunks import Chunk, drafts_in
from .drafts import Draft
from .pipeline import Pipeline

_AHEAD = 3  # chunks waiting for each worker


class Result(NamedTuple):
    text: str
    characters: int  # of input
    warnings: list[str]


@dataclass(frozen=True)
class Job:
    pipeline: Pipeline
    command: str  # analyze, tag or parse
    input: str = "text"
    format: str = "table"
    guess: bool = False
    lenient: bool = False
    gloss: bool = False
    pronounce: bool = False

    @collector_paused(worthwhile=True)
    def run(self, chunk: Chunk) -> Result:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            drafts = drafts_in(chunk, self.input)
        pieces = (
            self._analyses(drafts) if self.command == "analyze" else self._sentences(drafts, chunk)
        )
        messages = dict.fromkeys(f"{chunk.name}: {each.message}" for each in caught)
        return Result("".join(pieces), len(chunk.text), list(messages))

    def _analyses(self, drafts: list[Draft]) -> Iterator[str]:
        forms = dict.fromkeys(form for draft in drafts for form in draft.forms)
        found = self.pipeline.analyze_many(forms, self.guess, lenient=self.lenient)
        write = formats.analyses_json if self.format == "jsonl" else formats.analyses_tables
        return write(drafts, dict(zip(forms, found, strict=True)), self._notes)

    def _notes(self, analysis: Analysis) -> dict[str, str]:
        notes = {"standard": analysis.standard} if analysis.standard != analysis.word else {}
        if self.pronounce:
            notes["pronunciation"] = self.pipeline._analyzer.pronounce(analysis)
        return notes | {"gloss": gloss(analysis)} if self.gloss else notes

    def _sentences(self, drafts: list[Draft], chunk: Chunk) -> Iterable[str]:
        from ..annotation.drawing import draw
        from .conllu import ig_sentence, ud_sentences

        parse = self.command == "parse"
        sentences = self.pipeline._annotate(drafts, parse and self.format != "conllu")
        if self.format == "conllu":
            parser = self.pipeline._parser if parse else None
            return ud_sentences(sentences, str(chunk.source), self.pipeline._tagger, parser)
        if self.format == "ig":
            return (ig_sentence(each, str(chunk.source)) for each in sentences)
        if self.format == "svg":
            return [draw(sentences)] if sentences else []
        return map(
            formats.sentence_json if self.format == "jsonl" else formats.sentence_table, sentences
        )


_job: Job  # in a worker process


def _start_worker(job: Job) -> None:
    global _job
    _job = job
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the main process to handle


def _run_in_worker(chunk: Chunk) -> Result:
    return _job.run(chunk)


def run_job(job: Job, chunks: Iterable[Chunk], processes: int = 1) -> Iterator[Result]:
    """The results in the order of the chunks."""
    if processes == 1:
        yield from map(job.run, chunks)
        return
    from concurrent.futures import Future, ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool

    pool = ProcessPoolExecutor(processes, initializer=_start_worker, initargs=(job,))
    waiting: deque[Future[Result]] = deque()
    try:
        for chunk in chunks:
            waiting.append(pool.submit(_run_in_worker, chunk))
            if len(waiting) > _AHEAD * processes:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenProcessPool:
        raise CekimError("a worker process was killed, perhaps for want of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)
