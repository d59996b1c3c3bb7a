"""Turning chunks of input into output text, on one process or several."""

import signal
import warnings
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..annotation import Analysis, gloss
from ..errors import CekimError
from .chunks import Chunk, drafts_in
from .drafts import Draft
from .formats import FORMATS
from .pipeline import Pipeline, engine_of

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

    def run(self, chunk: Chunk) -> Result:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            drafts = drafts_in(chunk, self.input)
        pieces = (
            self._analyses(drafts) if self.command == "analyze" else self._sentences(drafts, chunk)
        )
        messages = dict.fromkeys(f"{chunk.name}: {each.message}" for each in caught)
        return Result("".join(pieces), len(chunk.text), list(messages))

    def _analyses(self, drafts: list[Draft]) -> Iterable[str]:
        forms = dict.fromkeys(form for draft in drafts for form in draft.forms)
        found = self.pipeline.analyze_many(forms, self.guess, lenient=self.lenient)
        write = FORMATS[self.format].write_analyses
        return write(drafts, dict(zip(forms, found, strict=True)), self._notes)

    def _notes(self, analysis: Analysis) -> dict[str, str]:
        notes = {"standard": analysis.standard} if analysis.standard != analysis.word else {}
        if self.pronounce:
            notes["pronunciation"] = engine_of(self.pipeline).analyzer.pronounce(analysis)
        return notes | {"gloss": gloss(analysis)} if self.gloss else notes

    def _sentences(self, drafts: list[Draft], chunk: Chunk) -> Iterable[str]:
        engine = engine_of(self.pipeline)
        sentences = engine.annotate(drafts, self.command == "parse")
        return FORMATS[self.format].write_sentences(sentences, str(chunk.source), engine)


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
