"""Long work in a process of its own, which can be stopped at any moment and whose crash harms nothing.

The child ends when its standard input closes, so it never outlives the editor.
"""

import _thread
import os
import pickle
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Generic, Self, TypeVar

from almanak.editor.words import _
from almanak.engine.report import Progress
from almanak.engine.runners.pipes import send, start_child, take_pipes
from almanak.errors import AlmanakError
from almanak.messages import present_language, translate
from almanak.render.pdf.engines import close_browser

T = TypeVar("T")

_GRACE_S = 3
_CHILD = "import sys; sys.path[:] = sys.argv[1:]; from almanak.editor.tasks import serve; serve()"


class Task(Generic[T]):
    """Runs `work(progress, *arguments)`, which must be at a module's top level."""

    def __init__(self, work: Callable[..., T], *arguments: object) -> None:
        self.done, self.total, self.notice = 0, 0, ""
        self.result: T | None = None
        self.failure = ""
        self.cancelled = False
        self._process = start_child(_CHILD, ALMANAK_LANGUAGE=present_language())
        self._thread = threading.Thread(target=self._follow, args=((work, arguments),), daemon=True)
        self._thread.start()

    @property
    def running(self) -> bool:
        return self._thread.is_alive()

    def wait(self, timeout_s: float) -> Self:
        """Wait for the work to end, and stop it if it takes longer than this."""
        self._thread.join(timeout_s)
        self.cancel()
        return self

    def cancel(self) -> None:
        """Stop the work, and return once it has stopped. It has a moment to tidy up before it is killed."""
        if self.running:
            self.cancelled = True
            self._hang_up()
            self._thread.join(_GRACE_S)
            self._process.kill()
            self._thread.join()

    def _hang_up(self) -> None:
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.close()

    def _follow(self, order: object) -> None:
        assert self._process.stdin
        assert self._process.stdout
        with suppress(OSError, ValueError, EOFError, pickle.UnpicklingError), self._process.stdout as replies:
            send(self._process.stdin, order)
            while True:
                vars(self).update(pickle.load(replies))
        self._process.wait()
        self._hang_up()
        if self.result is None and not self.failure and not self.cancelled:
            self.failure = _(
                "The work stopped unexpectedly, and nothing is lost. Close other programs, and try again. "
                "The window that started the editor may say more."
            )


class _Reporter(Progress):
    def __init__(self, replies: IO[bytes]) -> None:
        self._replies = replies

    def advance(self, done: int, total: int) -> None:
        send(self._replies, {"done": done, "total": total, "notice": ""})

    def notify(self, message: str) -> None:
        send(self._replies, {"notice": translate(message)})


def serve() -> None:
    """Run in the child: do the one piece of work that the editor sends."""
    orders, replies = take_pipes(buffering=0)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with suppress(KeyboardInterrupt, EOFError, BrokenPipeError):
        with open(orders.fileno(), "rb", closefd=False) as whole:
            work, arguments = pickle.load(whole)
        threading.Thread(target=_await_hang_up, args=(orders,), daemon=True).start()
        try:
            send(replies, {"result": work(_Reporter(replies), *arguments)})
        except (AlmanakError, OSError) as error:
            send(replies, {"failure": str(error)})
        finally:
            close_browser()
    os._exit(0)


def _await_hang_up(orders: IO[bytes]) -> None:
    orders.read()
    _thread.interrupt_main()
    time.sleep(_GRACE_S)
    os._exit(1)
