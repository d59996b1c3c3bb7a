"""Running a job on a Dask cluster. Each chunk of input becomes a shard in the output folder."""

import hashlib
import re
import threading
import warnings
from collections.abc import Iterable
from dataclasses import fields
from pathlib import Path
from typing import Any

from tqdm import tqdm

from .. import __version__
from ..errors import CekimError, CekimWarning
from ..fst.lookup.tables import SHIPPED_GRAMMAR, tables_file
from ..lexicon.columns import cells_of
from ..parsers.model import SHIPPED_PARSER
from ..storage import read_file, replacing
from ..taggers.model import SHIPPED_TAGGER
from .chunks import Chunk
from .formats import FORMATS
from .jobs import Job, Result
from .pipeline import engine_of

try:
    from distributed import Client, KilledWorker, WorkerPlugin, as_completed, get_worker
except ModuleNotFoundError:
    raise CekimError("--scheduler needs Dask: install cekim[dask]") from None

_SHARD = re.compile(r"\d{5}-\d{7}-[0-9a-f]{16}\.\w+")
_AHEAD = 3  # chunks waiting for each worker
_RECOUNT = 200  # chunks between looks at how many workers there are
_CONNECT_SECONDS = 10

_one_at_a_time = threading.Lock()  # a job gathers warnings, which threads would mix up


class _Models(WorkerPlugin):
    """Dask gives a plugin to every worker once, also to one that joins or restarts later."""

    def __init__(self, job: Job) -> None:
        self.job = job


def _run(plugin: str, chunk: Chunk) -> Result:
    models: Any = get_worker().plugins[plugin]
    with _one_at_a_time:
        return models.job.run(chunk)  # type: ignore[no-any-return]


def _fingerprint(job: Job) -> str:
    """Of all that the output depends on, apart from the text."""
    recipe = engine_of(job.pipeline).recipe
    options = [getattr(job, each.name) for each in fields(job) if each.name != "pipeline"]
    digest = hashlib.sha256(repr([__version__, options, *map(cells_of, recipe.entries)]).encode())
    digest.update((recipe.tagger or read_file(SHIPPED_TAGGER)).content)
    digest.update((recipe.parser or read_file(SHIPPED_PARSER)).content)
    digest.update((recipe.grammar or tables_file(SHIPPED_GRAMMAR)).content)
    return digest.hexdigest()


def run_on_cluster(job: Job, chunks: Iterable[Chunk], address: str, folder: Path) -> str:
    """A shard's name holds a hash of its text and the job, so one that exists is finished.

    This process reads and writes all files: the workers need no shared disk.
    """
    if folder.exists() and not folder.is_dir():
        raise CekimError(f"{folder}: is a file; --scheduler writes to a folder")
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise CekimError(f"{address}: no Dask scheduler answers there") from None
    folder.mkdir(parents=True, exist_ok=True)
    fingerprint = _fingerprint(job)
    plugin = f"cekim-{client.id}"
    wanted: set[str] = set()
    written = 0
    with client, tqdm(unit=" characters", unit_scale=True, disable=None) as bar:
        client.register_plugin(_Models(job), name=plugin)
        running = as_completed(loop=client.loop)
        names: dict[object, str] = {}

        def finish_one() -> None:
            future = next(running)
            result = future.result()
            with replacing(folder / names.pop(future.key)) as stream:
                stream.write(result.text.encode("utf-8", "backslashreplace"))
            for message in result.warnings:
                warnings.warn(message, CekimWarning, stacklevel=1)
            bar.update(result.characters)

        try:
            source = number = limit = 0
            for chunk in chunks:
                source, number = chunk.source, number + 1 if chunk.source == source else 1
                digest = hashlib.sha256(f"{fingerprint} {chunk.offset} {chunk.text}".encode())
                extension = FORMATS[job.format].extension
                name = f"{source:05}-{number:07}-{digest.hexdigest()[:16]}.{extension}"
                wanted.add(name)
                if (folder / name).exists():
                    continue
                if written % _RECOUNT == 0:
                    limit = _AHEAD * max(2, len(client.nthreads()))
                written += 1
                future = client.submit(_run, plugin, chunk, pure=False)
                names[future.key] = name
                running.add(future)
                if len(names) >= limit:
                    finish_one()
            while names:
                finish_one()
        except KilledWorker:
            raise CekimError(
                "a chunk killed its worker every time; is there enough memory?"
            ) from None
        finally:
            client.unregister_worker_plugin(plugin)
    for stale in folder.iterdir():
        if _SHARD.fullmatch(stale.name) and stale.name not in wanted:
            stale.unlink()
    return f"{folder}: wrote {written} shards, and kept {len(wanted) - written} finished ones"
