"""This module runs a reader in a process of its own, with limited memory and time.

A few hundred bytes of a workbook can stand for gigabytes, and calamine aborts the process when it cannot have
them. Here that ends only the reader.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from almanak.errors import InputError
from almanak.messages import _

T = TypeVar("T")

MEMORY_LIMIT_MB = 500
TIME_LIMIT_S = 120
"""This is a last resort. The readers count what they are given, and so refuse far sooner."""
_TOO_LARGE = _(
    "reading this file takes over the limit of {limit_mb} MB of memory. Delete what lies far from the list, "
    "or save the list alone as CSV.",
    limit_mb=MEMORY_LIMIT_MB,
)
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


def run_apart(read: Callable[..., T], *arguments: object) -> T | InputError:
    """Return `read(*arguments)`, or else its refusal. `read` must be at a module's top level."""
    try:
        ended = subprocess.run(
            [sys.executable, "-P", "-c", _START, *sys.path],
            input=pickle.dumps((read, arguments)),
            capture_output=True,
            timeout=TIME_LIMIT_S,
            env=os.environ | {"RUST_BACKTRACE": "0"},
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise InputError(
            _(
                "reading this file takes over the limit of {limit_s} seconds. Save the list alone, as CSV.",
                limit_s=TIME_LIMIT_S,
            )
        ) from None
    if ended.returncode == 0:
        result: T | InputError = pickle.loads(ended.stdout)
        return result
    if b"memory allocation" in ended.stderr or b"MemoryError" in ended.stderr:
        return InputError(_TOO_LARGE)
    sys.stderr.write(ended.stderr.decode(errors="replace"))
    raise InputError(_("reading this file stopped unexpectedly. Try again, or save the list as CSV."))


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
    if sys.platform == "win32":
        import ctypes

        # This is a JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with its LimitFlags and ProcessMemoryLimit.
        limits = (ctypes.c_uint64 * 18)()
        limits[2], limits[14] = 0x100, most_bytes
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = ctypes.c_void_p
        job, this_process = ctypes.c_void_p(kernel.CreateJobObjectW(None, None)), ctypes.c_void_p(-1)
        kernel.SetInformationJobObject(job, 9, limits, ctypes.sizeof(limits))
        kernel.AssignProcessToJobObject(job, this_process)
    else:
        import resource

        with suppress(ValueError, OSError):  # macOS refuses, and so does a system whose limit is lower.
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, most_bytes))
