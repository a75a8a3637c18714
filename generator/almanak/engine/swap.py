"""Exchanging the staged folders with the published ones, each in one step where the system can."""

import ctypes
import errno
import os
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from almanak.engine import trees
from almanak.engine.stage import PARTS, StagingFolder
from almanak.errors import AlmanakError

_AT_FDCWD = -100
_EXCHANGE = 2  # Linux's RENAME_EXCHANGE and macOS's RENAME_SWAP.
_UNSUPPORTED = {errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.EPERM}
_IMMOVABLE = {errno.EXDEV, errno.EBUSY}  # A mount point, or a folder in a container's image.
_PATIENCE_S = (0.1, 0.2, 0.5, 1.0, 2.0)


def replace_parts(
    stage: StagingFolder, spares: Path, replaced: set[str], removed: list[str], notify: Callable[[str], None]
) -> None:
    """Publish each part that has staged or removed files: all of them or, on any error, none."""
    dropped = replaced.union(removed)
    touched = {path.partition("/")[0] for path in removed}
    parts = [part for part in PARTS if part in touched or (stage.folder / part).exists()]
    immovable = [part for part in parts if _is_elsewhere(stage.published / part)]

    @contextmanager
    def unless_immovable(part: str) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _IMMOVABLE:
                raise
            immovable.append(part)

    for part in parts:
        if part not in immovable and (stage.published / part).exists():
            with unless_immovable(part):
                trees.carry_over(stage.published, stage.folder, part, dropped)
    swapped = []
    try:
        for part in parts:
            if part not in immovable:
                with unless_immovable(part):
                    swap(*_names(stage, spares, part))
                    swapped.append(part)
    except BaseException:
        for part in reversed(swapped):
            swap(*_names(stage, spares, part))
        raise
    for part in swapped:
        trees.rescue(stage.folder, stage.published, part, dropped)
    for part in immovable:
        notify(
            f"{stage.published / part} is a link or has a mount point, so it is updated one file at a time."
        )
        _replace_in_place(stage, part, replaced, removed)


def recover_parts(stage: StagingFolder, spares: Path) -> None:
    for part in PARTS:
        recover(*_names(stage, spares, part))


def swap(staged: Path, live: Path, spare: Path) -> None:
    """Give each of `staged` and `live` the other's name. One of them may be absent.

    Without an exchange (Windows, network disks) `live` waits at `spare` for the instant between two renames.
    """
    if not live.exists():
        _rename(staged, live)
    elif not staged.exists():
        _rename(live, staged)
    elif not _exchange(staged, live):
        try:
            _rename(live, spare)
            _rename(staged, live)
            _rename(spare, staged)
        finally:
            recover(staged, live, spare)


def recover(staged: Path, live: Path, spare: Path) -> None:
    """Undo or finish a swap that was cut short."""
    if not spare.exists():
        return
    if not live.exists():
        _rename(spare, live)
    elif not staged.exists():
        trees.remove_tree(spare)
    else:
        raise AlmanakError(
            f"A build was stopped while it replaced {live}, and that folder has been made again since. "
            f"The earlier one is whole in {spare}. Move one of the two elsewhere, then build again."
        )


def _names(stage: StagingFolder, spares: Path, part: str) -> tuple[Path, Path, Path]:
    return stage.folder / part, stage.published / part, spares / f"previous-{part}"


def _is_elsewhere(folder: Path) -> bool:
    return folder.resolve() != folder.parent.resolve() / folder.name or os.path.ismount(folder)


def _replace_in_place(stage: StagingFolder, part: str, replaced: set[str], removed: list[str]) -> None:
    """Publish a part one file at a time, where its folder cannot be swapped.

    Each file is still whole at every moment, and the next build finishes what a killed one began.
    """
    partial = stage.published / part / ".almanak-partial"
    for path in trees.files_under(stage.folder, part):
        target = stage.published / path
        if path in replaced or not os.path.lexists(target):
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(stage.folder / path, partial)
            partial.replace(target)
    for path in removed:
        if path.startswith(f"{part}/"):
            (stage.published / path).unlink(missing_ok=True)
            for parent in Path(path).parents[:-2]:
                if not any((stage.published / parent).iterdir()):
                    (stage.published / parent).rmdir()


def _exchange(first: Path, second: Path) -> bool:
    if sys.platform == "win32":
        return False
    libc = ctypes.CDLL(None, use_errno=True)
    if hasattr(libc, "renameat2"):
        status = libc.renameat2(_AT_FDCWD, bytes(first), _AT_FDCWD, bytes(second), _EXCHANGE)
    elif hasattr(libc, "renamex_np"):
        status = libc.renamex_np(bytes(first), bytes(second), _EXCHANGE)
    else:
        return False
    if status and (number := ctypes.get_errno()) not in _UNSUPPORTED:
        raise OSError(number, os.strerror(number), str(second))
    return bool(status == 0)


def _rename(source: Path, target: Path) -> None:
    # Windows refuses while a virus scanner or an indexer has any file inside open, which soon passes.
    for pause_s in _PATIENCE_S if sys.platform == "win32" else ():
        try:
            source.rename(target)
        except PermissionError:
            time.sleep(pause_s)
        else:
            return
    source.rename(target)
