"""Running jobs on this machine: in this process, and in child processes beside it.

The children are plain interpreters fed through a pipe. Unlike `multiprocessing`'s, they never import the
caller's script again, and they end the instant that their parent does, even when it is killed.
"""

import os
import pickle
import shutil
import tempfile
import threading
import traceback
from collections import deque
from collections.abc import Generator
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Any, NoReturn

from almanak.engine.output.manifest import Receipt
from almanak.engine.output.stage import StagingFolder
from almanak.engine.runners.garbage import collecting_seldom
from almanak.engine.runners.pipes import send, start_child, take_pipes
from almanak.errors import AlmanakError
from almanak.messages import _
from almanak.publish.jobs import Job
from almanak.render.inputs import Inputs
from almanak.render.press import Press

KeyedJob = tuple[Job, str]
"""A job and its key."""

_JOBS_WORTH_A_WORKER = 3
_CHILD = """\
import signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
sys.path[:] = sys.argv[2:]
from almanak.engine.runners.workers import work
work(sys.argv[1])
"""


def processor_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_locally(
    inputs: Inputs, tasks: list[KeyedJob], stage: StagingFolder, workers: int
) -> Generator[Receipt, None, None]:
    """Yield each job's receipt as it finishes. Close the iterator to stop the workers."""
    waiting = deque(tasks)
    results: SimpleQueue[Receipt | Exception] = SimpleQueue()
    children: list[_Child] = []
    try:
        for _worker in range(min(workers - 1, len(tasks) // _JOBS_WORTH_A_WORKER)):
            children.append(_Child(inputs, stage, waiting, results))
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
        for child in children:
            child.stop()


class _Child:
    """A worker process, and the thread that hands it jobs."""

    def __init__(
        self,
        inputs: Inputs,
        stage: StagingFolder,
        waiting: deque[KeyedJob],
        results: SimpleQueue[Receipt | Exception],
    ) -> None:
        self._temporary = tempfile.mkdtemp(prefix="almanak-")
        self._process = start_child(_CHILD, self._temporary)
        self._thread = threading.Thread(
            target=self._feed, args=(inputs, stage, waiting, results), daemon=True
        )
        self._thread.start()

    def stop(self) -> None:
        self._process.kill()
        self._thread.join()
        with suppress(OSError):
            self._process.__exit__(None, None, None)  # Closes the pipes and waits.
        shutil.rmtree(self._temporary, ignore_errors=True)

    def _feed(
        self,
        inputs: Inputs,
        stage: StagingFolder,
        waiting: deque[KeyedJob],
        results: SimpleQueue[Receipt | Exception],
    ) -> None:
        try:
            # It takes no job until it is ready, so a short build never waits for a worker to start.
            if failure := self._ask((inputs, stage)):
                raise failure
            while task := _next(waiting):
                results.put(self._ask(task))
        except Exception as error:
            results.put(error)

    def _ask(self, message: object) -> Any:
        assert self._process.stdin
        assert self._process.stdout
        try:
            send(self._process.stdin, message)
            return pickle.load(self._process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise AlmanakError(
                _(
                    "A worker process ended unexpectedly, perhaps for want of memory. Build again to carry "
                    "on; --jobs 1 needs the least memory."
                ).coded("worker-ended")
            ) from None


@collecting_seldom()
def work(temporary: str) -> NoReturn:
    """Run in a child process: do the jobs that the parent sends, until it ends or a job fails."""
    tempfile.tempdir = temporary  # A child is killed and cannot tidy up, so its parent removes this folder.
    orders, replies = take_pipes()
    requests: SimpleQueue[Any] = SimpleQueue()
    threading.Thread(target=_listen, args=(orders, requests, temporary), daemon=True).start()
    try:
        inputs, stage = requests.get()
        press = Press(inputs)
        send(replies, None)
        while True:
            job, key = requests.get()
            send(replies, stage.put(job.name, key, job.run(press)))
    except (AlmanakError, OSError) as error:
        send(replies, error)
    except Exception:
        send(replies, RuntimeError(f"in a worker process:\n{traceback.format_exc()}"))
    finally:
        os._exit(1)


def _listen(orders: IO[bytes], requests: SimpleQueue[Any], temporary: str) -> None:
    try:
        while True:
            requests.put(pickle.load(orders))
    finally:
        shutil.rmtree(temporary, ignore_errors=True)
        os._exit(0)  # The parent has gone, and its lock with it: write nothing more.


def _next(waiting: deque[KeyedJob]) -> KeyedJob | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None
