"""Changing files whole, even if they are marked read-only or another program holds them for a moment.

OneDrive marks the folders that it syncs as read-only, and Windows will not remove or replace anything so
marked. A sync client or a virus scanner also opens each new file, and meanwhile Windows will not move that
file or its folder.
"""

import os
import stat
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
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


@contextmanager
def replacing(path: Path, check: Callable[[], None] = lambda: None) -> Iterator[Path]:
    """Yield a hidden path to write to, and then rename it to `path`, which is never seen half written.

    `check` is called just before each attempt, and may raise an error to leave `path` as it is.
    """
    unfinished = path.with_name(f".{path.name}.{os.getpid()}.tmp")

    def rename() -> None:
        check()
        unfinished.replace(path)

    try:
        yield unfinished
        insist(rename, path)
    finally:
        with suppress(OSError):
            unfinished.unlink()


def write_to_disk(path: Path, data: bytes) -> None:
    """Write a file, and wait until a power cut could no longer lose it."""
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _make_writable(path: str | Path) -> None:
    with suppress(OSError):
        mode = os.lstat(path).st_mode
        if not mode & stat.S_IWUSR and not stat.S_ISLNK(mode):
            Path(path).chmod(stat.S_IMODE(mode) | stat.S_IWUSR)
