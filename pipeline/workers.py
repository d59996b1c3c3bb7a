"""Running a job on chunks of input: in this process, on several, or on a Dask cluster."""

import signal
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial
from typing import Any, Generic, NamedTuple, TypeVar

from ..errors import CekimError, CekimWarning
from .chunks import Chunk

Value = TypeVar("Value")
Job = Callable[[Chunk], Value]  # it must pickle, and its value must depend on the chunk alone

_AHEAD = 3  # chunks waiting for each worker


class Outcome(NamedTuple, Generic[Value]):
    """A job's value, with the warnings that a worker has no way to show."""

    value: Value
    warnings: list[str]


class Workers(Generic[Value]):
    """`submit` hands over a chunk, and gives a function that waits for its outcome."""

    def __init__(
        self, submit: Callable[[Chunk], Callable[[], Outcome[Value]]], capacity: Callable[[], int]
    ) -> None:
        self._submit, self._capacity = submit, capacity
        self._said: set[str] = set()

    def map(self, chunks: Iterable[Chunk]) -> Iterator[tuple[Chunk, Value]]:
        """Each chunk with its value, in order. Only a few chunks are read ahead."""
        waiting: deque[tuple[Chunk, Callable[[], Outcome[Value]]]] = deque()
        for chunk in chunks:
            waiting.append((chunk, self._submit(chunk)))
            while len(waiting) > _AHEAD * self._capacity():
                yield self._finish(*waiting.popleft())
        while waiting:
            yield self._finish(*waiting.popleft())

    def _finish(self, chunk: Chunk, wait: Callable[[], Outcome[Value]]) -> tuple[Chunk, Value]:
        value, messages = wait()
        for message in messages:
            if message not in self._said:
                self._said.add(message)
                warnings.warn(message, CekimWarning, stacklevel=2)
        return chunk, value


def run(job: Job[Value], chunk: Chunk) -> Outcome[Value]:
    """Do the job, and gather its warnings under the input's name."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        value = job(chunk)
    return Outcome(value, list(dict.fromkeys(f"{chunk.name}: {each.message}" for each in caught)))


def workers_for(
    job: Job[Value], processes: int = 1, scheduler: str | None = None
) -> AbstractContextManager[Workers[Value]]:
    """Workers that each get the job once, and stop when the block ends."""
    if scheduler:
        from .cluster import cluster_workers

        return cluster_workers(job, scheduler)
    if processes > 1:
        return _processes(job, processes)
    return nullcontext(Workers(lambda chunk: partial(run, job, chunk), lambda: 0))


_job: Job[Any]  # in a worker process


def _start_worker(job: Job[Any]) -> None:
    global _job
    _job = job
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the main process to handle


def _run_in_worker(chunk: Chunk) -> Outcome[Any]:
    return run(_job, chunk)


@contextmanager
def _processes(job: Job[Value], count: int) -> Iterator[Workers[Value]]:
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(count, initializer=_start_worker, initargs=(job,))
    try:
        yield Workers(lambda chunk: pool.submit(_run_in_worker, chunk).result, lambda: count)
    except BrokenProcessPool:
        raise CekimError("a worker process was killed, perhaps for want of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)
