"""This module runs a reader in a process of its own, with limited memory and time.

A few hundred bytes of a workbook can stand for gigabytes, and calamine aborts the process when it cannot have
them. Here that ends only the reader.
"""

import gc
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from almanak.errors import InputError
from almanak.messages import _

T = TypeVar("T")

MEMORY_LIMIT_MB = 500
TIME_LIMIT_S = 120
"""This is a last resort. The readers count what they are given, and so refuse far sooner."""
_WATCH_S = 0.05
_TOO_LARGE = _(
    "reading this file takes over the limit of {limit_mb} MB of memory. Delete what lies far from the list, "
    "or save the list alone as CSV.",
    limit_mb=MEMORY_LIMIT_MB,
)
_TOO_SLOW = _(
    "reading this file takes over the limit of {limit_s} seconds. Save the list alone, as CSV.",
    limit_s=TIME_LIMIT_S,
)
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


def run_apart(read: Callable[..., T], *arguments: object) -> T | InputError:
    """Return `read(*arguments)`, or else its refusal. `read` must be at a module's top level."""
    ended, outgrown = threading.Event(), threading.Event()
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _START, *sys.path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"RUST_BACKTRACE": "0"},
    ) as reader:
        threading.Thread(target=_watch, args=(reader, ended, outgrown), daemon=True).start()
        try:
            answer, complaint = reader.communicate(pickle.dumps((read, arguments)), TIME_LIMIT_S)
        except subprocess.TimeoutExpired:
            raise InputError(_TOO_SLOW) from None
        finally:
            ended.set()
            reader.kill()
    if outgrown.is_set() or b"memory allocation" in complaint or b"MemoryError" in complaint:
        return InputError(_TOO_LARGE)
    if reader.returncode == 0 and answer:
        result: T | InputError = pickle.loads(answer)
        return result
    sys.stderr.write(complaint.decode(errors="replace"))
    raise InputError(_("reading this file stopped unexpectedly. Try again, or save the list as CSV."))


def _watch(reader: "subprocess.Popen[bytes]", ended: threading.Event, outgrown: threading.Event) -> None:
    """End a reader that outgrows the limit, which Windows and macOS would let it do."""
    import psutil

    with suppress(psutil.Error):
        started = psutil.Process(reader.pid)
        while not ended.wait(_WATCH_S):
            # On Windows, a virtual environment's Python only starts the real one.
            for process in (started, *started.children(recursive=True)):
                if process.memory_info().rss > MEMORY_LIMIT_MB * 1_000_000:
                    outgrown.set()
                    process.kill()


def serve() -> None:
    """Answer the one call that arrives on the standard input."""
    gc.disable()  # The readers make millions of objects, and the process ends with them.
    _limit_memory(MEMORY_LIMIT_MB * 1_000_000)
    read, arguments = pickle.load(sys.stdin.buffer)
    try:
        result = read(*arguments)
    except InputError as error:
        result = error
    pickle.dump(result, sys.stdout.buffer)
    sys.stdout.flush()
    os._exit(0)


def _limit_memory(most_bytes: int) -> None:
    """Have the system keep the limit too, where it will, since that holds even if the parent has gone."""
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # macOS refuses, and so does a system whose limit is lower.
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, most_bytes))
