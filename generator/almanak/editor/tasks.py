"""Long work in a process of its own, which can be stopped at any moment and whose crash harms nothing."""

import threading
import traceback
from collections.abc import Callable
from typing import Generic, Self, TypeVar

from almanak.editor.words import _
from almanak.engine.report import Progress
from almanak.engine.runners.child import Child, Parent
from almanak.errors import AlmanakError
from almanak.messages import system_failure, translate
from almanak.render.pdf.engines import close_browser

T = TypeVar("T")

_GRACE_S = 3
_PATIENCE_S = 120


class Task(Generic[T]):
    """A task runs `work(progress, *arguments)`, which must be at a module's top level."""

    def __init__(self, work: Callable[..., T], *arguments: object) -> None:
        self.done, self.total, self.notice = 0, 0, ""
        self.result: T | None = None
        self.failure = ""
        self.cancelled = False
        self._child = Child(_GRACE_S)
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
            self._child.stop()
            self._thread.join()

    def _follow(self, order: object) -> None:
        try:
            vars(self).update(self._child.ask(_work, order))
            while True:
                vars(self).update(self._child.ask())
        except (AlmanakError, OSError) as error:
            self.failure = system_failure(error) if isinstance(error, OSError) else str(error)
        except RuntimeError:
            traceback.print_exc()
        except EOFError:
            pass
        self._child.stop()
        if self.result is None and not self.failure and not self.cancelled:
            self.failure = _(
                "The work stopped unexpectedly, and nothing is lost. Close other programs, and try again. "
                "The window that started the editor may say more."
            )


def made_at_once(work: Callable[..., bytes], *arguments: object) -> bytes:
    """Return the file that a task makes while the page waits, or raise the reason why it made none."""
    task: Task[bytes] = Task(work, *arguments).wait(_PATIENCE_S)
    if task.result is None:
        raise AlmanakError(task.failure or _("The PDF took too long to make. Try again."))
    return task.result


class _Reporter(Progress):
    def __init__(self, parent: Parent) -> None:
        self._parent = parent

    def advance(self, done: int, total: int) -> None:
        self._parent.send({"done": done, "total": total, "notice": ""})

    def notify(self, message: str) -> None:
        self._parent.send({"notice": translate(message)})


def _work(parent: Parent) -> None:
    work, arguments = parent.receive()
    try:
        parent.send({"result": work(_Reporter(parent), *arguments)})
    finally:
        close_browser()
