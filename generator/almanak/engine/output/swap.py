"""Exchanging the staged folders with the published ones, each in one step where the system can."""

import ctypes
import errno
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from almanak.disk import insist
from almanak.engine.output import trees
from almanak.engine.output.stage import PARTS, StagingFolder
from almanak.errors import AlmanakError
from almanak.messages import _

_AT_FDCWD = -100
_EXCHANGE = 2  # Linux's RENAME_EXCHANGE and macOS's RENAME_SWAP.
_UNSUPPORTED = {errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.EPERM}
_IMMOVABLE = {errno.EXDEV, errno.EBUSY}  # A mount point, or a folder in a container's image.


def replace_parts(
    stage: StagingFolder, replaced: set[str], removed: list[str], notify: Callable[[str], None]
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
    former: dict[str, Path] = {}
    try:
        for part in parts:
            if part not in immovable:
                with unless_immovable(part):
                    former[part] = _swap(*_names(stage, part))
    except BaseException:
        for part, old in reversed(former.items()):
            staged, live, spare = _names(stage, part)
            _swap(old, live, spare if old == staged else staged)
        raise
    for part, old in former.items():
        trees.rescue(str(old), stage.published, part, dropped)
    for part in immovable:
        notify(
            _(
                "{published} is a link or has a mount point, so it is updated one file at a time.",
                published=stage.published / part,
            )
        )
        _replace_in_place(stage, part, replaced, removed)


def recover_parts(stage: StagingFolder) -> None:
    """Undo a swap that was cut short between its two renames."""
    for part in PARTS:
        staged, live, spare = _names(stage, part)
        if not (spare.exists() and staged.exists()):
            continue
        if live.exists():
            raise AlmanakError(
                _(
                    "A build was stopped while it replaced {live}, and that folder has been made again "
                    "since. The earlier one is whole in {spare}. Move one of the two elsewhere, then build "
                    "again.",
                    live=live,
                    spare=spare,
                )
            )
        _rename(spare, live)


def spare_folders(stage: StagingFolder) -> list[Path]:
    """Return the folders in which the replaced edition lies, on a system that cannot exchange two folders."""
    return [_names(stage, part)[2] for part in PARTS]


def _swap(staged: Path, live: Path, spare: Path) -> Path:
    """Put `staged` in the place of `live`, and return where the latter went. One of them may be absent.

    Without an exchange (Windows, network disks) there is no `live` for the instant between two renames.
    """
    if not live.exists():
        _rename(staged, live)
    elif not staged.exists():
        _rename(live, staged)
    elif not insist(partial(_exchange, staged, live), live):
        try:
            _rename(live, spare)
            _rename(staged, live)
        finally:
            if not live.exists():
                _rename(spare, live)
        return spare
    return staged


def _names(stage: StagingFolder, part: str) -> tuple[Path, Path, Path]:
    spare = stage.folder.with_name(stage.folder.name.replace("stage", f"previous-{part}"))
    return stage.folder / part, stage.published / part, spare


def _is_elsewhere(folder: Path) -> bool:
    return folder.resolve() != folder.parent.resolve() / folder.name or os.path.ismount(folder)


def _replace_in_place(stage: StagingFolder, part: str, replaced: set[str], removed: list[str]) -> None:
    """Publish a part one file at a time, where its folder cannot be swapped.

    Each file is still whole at every moment, and the next build finishes what a killed one began.
    """
    unfinished = stage.published / part / ".almanak-partial"
    for path in trees.files_under(stage.folder, part):
        target = stage.published / path
        if path in replaced or not os.path.lexists(target):
            target.parent.mkdir(parents=True, exist_ok=True)
            insist(partial(shutil.copy2, stage.folder / path, unfinished), unfinished)
            insist(partial(unfinished.replace, target), target.parent, target)
    for path in removed:
        if path.startswith(f"{part}/"):
            target = stage.published / path
            insist(partial(target.unlink, missing_ok=True), target.parent, target)
            for folder in target.parents[: path.count("/") - 1]:
                if not any(folder.iterdir()):
                    trees.remove(os.rmdir, str(folder), str(folder.parent))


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
    insist(partial(source.rename, target), source)
