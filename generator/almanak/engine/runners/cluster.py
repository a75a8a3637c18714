"""Running jobs on a Dask cluster. Everything travels over its connections, so no disk is shared."""

import re
import threading
import time
import warnings
from collections.abc import Callable, Generator
from concurrent.futures import CancelledError
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice
from pathlib import Path
from queue import Empty, SimpleQueue
from tempfile import TemporaryDirectory
from typing import Any

from almanak.engine.fingerprint import installation
from almanak.engine.output.manifest import Receipt
from almanak.engine.output.stage import StagingFolder
from almanak.engine.runners.garbage import collecting_seldom
from almanak.engine.runners.workers import KeyedJob
from almanak.errors import AlmanakError, InputError
from almanak.messages import _, passed_on
from almanak.parsing.text import quoted
from almanak.publish.jobs import Job, Outcome
from almanak.render.inputs import Inputs
from almanak.render.press import Press

_CONNECT_S = 10
_RECOUNT_S = 2
# Enough to keep each worker busy, and few enough that finished files do not pile up in memory.
_JOBS_IN_FLIGHT_PER_THREAD = 3


@dataclass(frozen=True)
class Parcel:
    """All that a worker needs besides a job. It is sent once."""

    key: str
    inputs: Inputs
    kernel: bytes | None
    installed: dict[str, str]


def run_on_cluster(
    inputs: Inputs,
    key: str,
    tasks: list[KeyedJob],
    stage: StagingFolder,
    address: str,
    notify: Callable[[str], None],
) -> Generator[Receipt, None, None]:
    """Yield each job's receipt as it finishes. Dask gives the jobs of a worker that dies to the others."""
    kernel = inputs.site.ephemeris
    parcel = Parcel(key, inputs, kernel.read_bytes() if kernel else None, installation())
    waiting = iter(tasks)
    running: dict[Any, KeyedJob] = {}
    finished: SimpleQueue[Any] = SimpleQueue()
    with _connect(address) as client:
        count_threads = _thread_counter(client, address, notify)
        # As a task's result, and not scattered, it can be had again when the worker that holds it dies.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            shared = client.submit(_unchanged, parcel, pure=False)
        while True:
            room = _JOBS_IN_FLIGHT_PER_THREAD * max(count_threads(), 1) - len(running)
            for task in islice(waiting, max(room, 0)):
                future = client.submit(_run, shared, task[0], pure=False)
                future.add_done_callback(finished.put)
                running[future] = task
            if not running:
                return
            try:
                future = finished.get(timeout=_RECOUNT_S)
            except Empty:
                continue
            job, job_key = running.pop(future)
            yield stage.put(job.name, job_key, _outcome(future, job, address))


def _connect(address: str) -> Any:
    match = re.fullmatch(r"(?:\w+://)?(?:[\w.-]+|\[[\da-fA-F:]+\]):(\d{1,5})", address)
    if not match or int(match[1]) > 65535:
        raise InputError(
            _("--scheduler: {address} is not an address. Write tcp://HOST:PORT.", address=quoted(address))
        )
    try:
        from distributed import Client
    except ImportError:
        raise AlmanakError(
            _('--scheduler needs Dask, the `cluster` extra. Run: pip install "dask[distributed]"')
        ) from None
    # In two steps, since one that fails to connect leaves a thread running until it is closed.
    client: Any = Client.__new__(Client)
    try:
        client.__init__(address, timeout=_CONNECT_S, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        client.close()
        raise AlmanakError(
            _(
                "No Dask scheduler answers at {address} ({error}). Start one with `dask scheduler`, or "
                "check the address.",
                address=address,
                error=passed_on(error, _("the connection failed")),
            )
        ) from None
    return client


def _thread_counter(client: Any, address: str, notify: Callable[[str], None]) -> Callable[[], int]:
    """Return a function that recounts the cluster's threads every few seconds, as workers come and go."""
    count, counted_s = -1, -float("inf")

    def threads() -> int:
        nonlocal count, counted_s
        if time.monotonic() - counted_s >= _RECOUNT_S:
            if client.status != "running":
                raise _lost(address)
            before, count, counted_s = count, sum(client.nthreads().values()), time.monotonic()
            if before and not count:
                notify(
                    _("The cluster has no worker. Waiting for one: dask worker {address}", address=address)
                )
        return count

    return threads


def _outcome(future: Any, job: Job, address: str) -> Outcome:
    from distributed import KilledWorker

    try:
        outcome: Outcome = future.result()
    except CancelledError:
        raise _lost(address) from None
    except KilledWorker:
        raise AlmanakError(
            _(
                "Several workers died while making {name}. Give each more memory, and build again.",
                name=job.name,
            )
        ) from None
    future.release()
    return outcome


def _lost(address: str) -> AlmanakError:
    return AlmanakError(
        _("The connection to {address} was lost. Build again to carry on from here.", address=address)
    )


def _unchanged(parcel: Parcel) -> Parcel:
    return parcel


# The rest runs on the workers. A Press does one job at a time, however many threads a worker has.
_one_at_a_time = threading.Lock()
_presses: dict[str, tuple[Press, TemporaryDirectory[str]]] = {}
# Code is imported once, so what counts is what was installed then.
_installed_here = cache(installation)


def _run(parcel: Parcel, job: Job) -> Outcome:
    with _one_at_a_time, collecting_seldom():
        if parcel.key not in _presses:
            _presses.clear()
            _presses[parcel.key] = _unpack(parcel)
        return job.run(_presses[parcel.key][0])


def _unpack(parcel: Parcel) -> tuple[Press, TemporaryDirectory[str]]:
    here = _installed_here()
    if different := [name for name, version in parcel.installed.items() if here.get(name) != version]:
        raise AlmanakError(
            _(
                "A worker has another version of {different} than this machine, so its pages could differ. "
                "Install the same versions everywhere (see `pip freeze`), and restart the workers.",
                different=", ".join(different),
            )
        )
    inputs, folder = parcel.inputs, TemporaryDirectory(prefix="almanak-", ignore_cleanup_errors=True)
    if parcel.kernel is not None and inputs.site.ephemeris:
        kernel = Path(folder.name, inputs.site.ephemeris.name)
        kernel.write_bytes(parcel.kernel)
        inputs = replace(inputs, site=replace(inputs.site, ephemeris=kernel))
    return Press(inputs), folder
