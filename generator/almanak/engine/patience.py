"""Doing something to a file that is marked read-only, or that another program holds for a moment.

OneDrive marks the folders that it syncs as read-only, and Windows will not remove or replace anything so
marked. A sync client or a virus scanner also opens each new file, and meanwhile Windows will not move that
file or its folder.
"""

import os
import stat
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

PAUSES_S = (0.1, 0.2, 0.5, 1.0, 2.0, 4.0)


def insist(action: Callable[[], T], *marked: str | Path, wait: bool = True) -> T:
    """Do `action`. If it is refused, make each of `marked` writable in turn, and then wait for it to pass."""
    for path in marked:
        with suppress(PermissionError):
            return action()
        _make_writable(path)
    for pause_s in PAUSES_S if wait else ():
        with suppress(PermissionError):
            return action()
        time.sleep(pause_s)
    return action()


def _make_writable(path: str | Path) -> None:
    with suppress(OSError):
        mode = os.lstat(path).st_mode
        if not mode & stat.S_IWUSR and not stat.S_ISLNK(mode):
            Path(path).chmod(stat.S_IMODE(mode) | stat.S_IWUSR)
