"""A child interpreter and its parent, sending each other objects through a pair of pipes.

Unlike `multiprocessing`'s, the child never imports the caller's script again, and it ends when its parent
does, even if that is killed.
"""

import _thread
import os
import pickle
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import Any, NoReturn

from almanak.errors import AlmanakError
from almanak.messages import present_language

_START = """\
import signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
sys.path[:] = sys.argv[3:]
from almanak.engine.runners.child import Parent
Parent(sys.argv[1], float(sys.argv[2])).serve()
"""


class Child:
    """A process that calls the first thing it is sent, a module's function, with its `Parent`."""

    def __init__(self, grace_s: float = 0) -> None:
        """With `grace_s`, the child is interrupted when it must stop, and has so long to tidy up."""
        self._grace_s = grace_s
        self._temporary = tempfile.mkdtemp(prefix="almanak-")  # A child that is killed cannot remove it.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, self._temporary, str(grace_s), *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "ALMANAK_LANGUAGE": present_language()},
        )

    def ask(self, *messages: object) -> Any:
        """Send any messages, and return the next reply. Raise its error, or `EOFError` if it has ended."""
        assert self._process.stdin
        assert self._process.stdout
        try:
            for message in messages:
                self._process.stdin.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
                self._process.stdin.flush()
            reply = pickle.load(self._process.stdout)
        except (OSError, ValueError, pickle.UnpicklingError):
            raise EOFError from None
        if isinstance(reply, Exception):
            raise reply
        return reply

    def stop(self) -> None:
        """Return once the process has ended and its temporary files are gone."""
        assert self._process.stdin
        if self._grace_s:
            with suppress(OSError, subprocess.TimeoutExpired):
                self._process.stdin.close()
                self._process.wait(self._grace_s)
        self._process.kill()
        with suppress(OSError):
            self._process.__exit__(None, None, None)  # Closes the pipes and waits.
        shutil.rmtree(self._temporary, ignore_errors=True)


class Parent:
    """The child's end of the pipes."""

    def __init__(self, temporary: str, grace_s: float) -> None:
        tempfile.tempdir = self._temporary = temporary
        self._grace_s = grace_s
        self._received: SimpleQueue[Any] = SimpleQueue()
        # The pipes move off the standard streams. What a library prints must not get into the replies, and
        # Windows cannot load a library while another thread waits on standard input.
        self._orders, self._replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)

    def receive(self) -> Any:
        return self._received.get()

    def send(self, message: object) -> None:
        self._replies.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
        self._replies.flush()

    def serve(self) -> NoReturn:
        try:
            work: Callable[[Parent], None] = pickle.load(self._orders)
            if self._grace_s:
                signal.signal(signal.SIGINT, signal.default_int_handler)
            threading.Thread(target=self._listen, daemon=True).start()
            work(self)
        except (AlmanakError, OSError) as error:
            self.send(error)
        except Exception:
            self.send(RuntimeError(f"in a child process:\n{traceback.format_exc()}"))
        finally:
            self._end()

    def _listen(self) -> None:
        try:
            while True:
                self._received.put(pickle.load(self._orders))
        finally:
            if self._grace_s:
                _thread.interrupt_main()
                time.sleep(self._grace_s)
            self._end()  # The parent has gone, and any lock that it held: write nothing more.

    def _end(self) -> NoReturn:
        try:
            shutil.rmtree(self._temporary, ignore_errors=True)
        finally:  # The interruption that tells it to stop may come only now.
            os._exit(0)
