"""Finding out, before any build, whether this computer can make PDFs."""

import time

from almanak.editor.tasks import Task
from almanak.engine.report import Progress
from almanak.render.pdf.engines import choose_engine

_WAIT_S = 5.0
_checks: dict[str, Task[str]] = {}


def pdf_check(wanted: str) -> Task[str]:
    """Return the search for the engine that a value of `print.engine` stands for. It is made only once.

    A new search is given a few seconds to end, and then goes on behind the page.
    """
    if wanted not in _checks:
        _checks[wanted] = Task(_engine_name, wanted)
        until_s = time.monotonic() + _WAIT_S
        while _checks[wanted].running and time.monotonic() < until_s:
            time.sleep(0.05)
    return _checks[wanted]


def forget_failure(wanted: str) -> None:
    """Have a search that failed made again, since the owner may have mended its cause."""
    if wanted in _checks and _checks[wanted].failure:
        del _checks[wanted]


def _engine_name(progress: Progress, wanted: str) -> str:
    return choose_engine(wanted).name
