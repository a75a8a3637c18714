"""Running jobs on this machine: in this process, and in child processes beside it."""

import os
import sys
import threading
from collections import deque
from collections.abc import Generator
from queue import SimpleQueue

import psutil

from almanak.engine.output.manifest import Receipt
from almanak.engine.output.stage import StagingFolder
from almanak.engine.runners.child import Child, Parent
from almanak.engine.runners.garbage import collecting_seldom
from almanak.errors import AlmanakError
from almanak.messages import _
from almanak.publish.jobs import Job
from almanak.render.inputs import Engine, Inputs
from almanak.render.press import Press

KeyedJob = tuple[Job, str]

_JOBS_WORTH_A_WORKER = 3
_TURN_S = 0.0002
# What one worker needs, as docs/performance.md measures it.
_WORKER_BYTES = 250_000_000
_WITH_BROWSER_BYTES = 850_000_000
_ENDED = _(
    "A worker process ended unexpectedly, perhaps for want of memory. Build again to carry on; --jobs 1 "
    "needs the least memory."
).coded("worker-ended")


def worker_count(engine: Engine | None) -> int:
    """Return how many processes to build with: one for each processor, if half the free memory holds them."""
    processors = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    each_bytes = _WITH_BROWSER_BYTES if engine and engine.kind == "browser" else _WORKER_BYTES
    # This process is the first worker, and already has its share.
    return min(processors, 1 + psutil.virtual_memory().available // 2 // each_bytes)


def run_locally(
    inputs: Inputs, tasks: list[KeyedJob], stage: StagingFolder, workers: int
) -> Generator[Receipt, None, None]:
    """Yield each job's receipt as it finishes. Close the iterator to stop the workers."""
    waiting = deque(tasks)
    results: SimpleQueue[Receipt | Exception] = SimpleQueue()

    def feed(child: Child) -> None:
        try:
            # It takes no job until it is ready, so a short build never waits for a worker to start.
            child.ask(_work, (inputs, stage))
            while task := _next(waiting):
                results.put(child.ask(task))
        except Exception as error:
            results.put(AlmanakError(_ENDED) if isinstance(error, EOFError) else error)

    children: list[Child] = []
    # A child is idle until its feeder gets a turn, for which Python's usual 5 ms is a tenth of a place's job.
    usual_turn_s = sys.getswitchinterval()
    sys.setswitchinterval(_TURN_S)
    try:
        for _worker in range(min(workers - 1, len(tasks) // _JOBS_WORTH_A_WORKER)):
            children.append(Child())
            threading.Thread(target=feed, args=(children[-1],), daemon=True).start()
        press = Press(inputs)
        for _task in tasks:
            if results.empty() and (task := _next(waiting)):
                job, key = task
                yield stage.put(job.name, key, job.run(press))
            elif isinstance(result := results.get(), Receipt):
                yield result
            else:
                raise result
    finally:
        sys.setswitchinterval(usual_turn_s)
        for child in children:
            child.stop()


@collecting_seldom()
def _work(parent: Parent) -> None:
    """Run in a child process: do the jobs that the parent sends, until it ends or a job fails."""
    inputs, stage = parent.receive()
    press = Press(inputs)
    parent.send(None)
    while True:
        job, key = parent.receive()
        parent.send(stage.put(job.name, key, job.run(press)))


def _next(waiting: deque[KeyedJob]) -> KeyedJob | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None
