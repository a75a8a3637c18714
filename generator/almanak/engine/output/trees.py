"""Walking, copying and clearing trees of files. No function here follows a symbolic link.

A file is named by its path under the output folder, as in `Files`. Paths are strings and not `Path`s,
which would double the time of a rebuild.
"""

# ruff: noqa: PTH101, PTH103, PTH112, PTH115, PTH116, PTH120, PTH208, PTH211

import errno
import os
import shutil
import stat
import sys
from collections.abc import Callable, Container, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import TypeVar

from almanak.disk import insist
from almanak.engine.output.manifest import FileEntry, Receipt, digest_of

T = TypeVar("T")

_FOLDERS_WORTH_THREADS = 100
_JUNCTION = 0xA0000003  # Windows' other kind of link to a folder.


def is_untouched(root: Path, receipt: Receipt, checked_ns: int) -> bool:
    """Tell, without reading them, whether all of a job's files are unchanged since `checked_ns`."""
    prefix = f"{root}/"
    try:
        return all(
            status.st_size == size and status.st_mtime_ns < checked_ns and status.st_ctime_ns < checked_ns
            for status, size in zip(
                (os.lstat(prefix + path) for path in receipt.paths()), receipt.sizes(), strict=True
            )
        )
    except OSError:
        return False


def is_intact(root: Path, entry: FileEntry, checked_ns: int = 0) -> bool:
    """Tell whether a file is as its receipt says. One untouched since `checked_ns` need not be read."""
    path = f"{root}/{entry.path}"
    try:
        status = os.lstat(path)
        if status.st_size != entry.size or not stat.S_ISREG(status.st_mode):
            return False
        if status.st_mtime_ns < checked_ns and status.st_ctime_ns < checked_ns:
            return True
        return digest_of(insist(Path(path).read_bytes)) == entry.digest
    except OSError:
        return False


def link_or_copy(source: str | Path, target: str | Path, across_disks: bool = True) -> None:
    """Give a file a second name, or copy it where the disk has no hard links, as on a USB stick."""
    try:
        os.link(source, target)
    except OSError as error:
        if error.errno == errno.EXDEV and not across_disks:
            raise
        if os.path.lexists(target):
            raise FileExistsError(target) from None
        insist(partial(shutil.copy2, source, target))


def obstacles(staged: Path, published: Path, folder: str) -> Iterator[str]:
    """Yield the published paths that a staged file or folder would take the place of."""
    present = {item.name: item for item in _items(f"{published}/{folder}")}
    for item in _items(f"{staged}/{folder}") if present else ():
        path = f"{folder}/{item.name}"
        other = present.get(item.name)
        if other is None:
            continue
        if _is_folder(item) and _is_folder(other):
            yield from obstacles(staged, published, path)
        else:
            yield path


def carry_over(published: Path, staged: Path, folder: str, dropped: Container[str]) -> bool:
    """Link every published file but the dropped into the stage, and tell whether the folder is wanted.

    Raises EXDEV at a mount point, which would go with the old tree and be cleared with it.
    """
    source, target = f"{published}/{folder}", f"{staged}/{folder}"
    os.makedirs(target, exist_ok=True)
    items = _items(source)
    if not items and os.path.ismount(source):
        raise OSError(errno.EXDEV, os.strerror(errno.EXDEV), source)
    wanted = not items
    folders = []
    for item in items:
        path = f"{folder}/{item.name}"
        if path in dropped:
            continue
        if _is_folder(item):
            folders.append(path)
            continue
        wanted = True
        if item.is_symlink() or item.is_dir():
            os.symlink(os.readlink(item.path), f"{staged}/{path}", target_is_directory=item.is_dir())
        else:
            link_or_copy(item.path, f"{staged}/{path}", across_disks=False)
    wanted |= any(_each(lambda path: carry_over(published, staged, path, dropped), folders))
    if not wanted and not os.listdir(target):
        insist(partial(os.rmdir, target), target)
        return False
    if os.path.isdir(source):
        _copy_access(source, target)
    return True


def rescue(old: str, published: Path, folder: str, dropped: Container[str]) -> None:
    """Bring back what somebody saved in `old`, the replaced copy of `folder`, after it was carried over."""
    present = {item.name: item for item in _items(f"{published}/{folder}")}
    for item in _items(old):
        path = f"{folder}/{item.name}"
        other = present.get(item.name)
        if _is_folder(item):
            rescue(item.path, published, path, dropped)
        elif path not in dropped and (other is None or _is_newer(item, other)):
            os.makedirs(f"{published}/{folder}", exist_ok=True)
            insist(partial(os.replace, item.path, f"{published}/{path}"), old, f"{published}/{path}")


def files_under(root: Path, folder: str) -> Iterator[str]:
    for item in _items(f"{root}/{folder}"):
        if _is_folder(item):
            yield from files_under(root, f"{folder}/{item.name}")
        else:
            yield f"{folder}/{item.name}"


def prune(root: Path, folder: str, kept: Container[str]) -> bool:
    """Remove all but the kept files, and the folders that this leaves empty. Tell whether that was done.

    What cannot be removed now is left for a later build, without waiting.
    """
    whole = f"{root}/{folder}"
    done, folders = True, []
    try:
        for item in _items(whole):
            if _is_folder(item):
                folders.append(f"{folder}/{item.name}")
            elif f"{folder}/{item.name}" not in kept:
                # Windows looks at the file's own mark, and other systems at its folder's.
                done &= remove(os.unlink, item.path, whole)
        done &= all(_each(lambda path: prune(root, path, kept), folders))
        if os.path.isdir(whole) and not os.listdir(whole):
            done &= remove(os.rmdir, whole, os.path.dirname(whole))
    except OSError:
        return False
    return done


def remove(how: Callable[[str], None], path: str, parent: str) -> bool:
    """Try to remove a file or an empty folder, even if it is read-only, and tell whether it is gone."""
    try:
        insist(partial(how, path), parent, path, wait=False)
    except OSError as error:
        return isinstance(error, FileNotFoundError)
    return True


def remove_tree(folder: Path) -> bool:
    """Try to remove a folder with all that it holds, and tell whether it is gone."""
    return prune(folder.parent, folder.name, ())


def _each(work: Callable[[str], T], folders: list[str]) -> list[T]:
    """Run `work` on each folder, in two threads if there are many: nearly all the time is the system's."""
    if len(folders) < _FOLDERS_WORTH_THREADS:
        return [work(folder) for folder in folders]
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(work, folders))


def _items(folder: str) -> list[os.DirEntry[str]]:
    try:
        with os.scandir(folder) as items:
            return list(items)
    except FileNotFoundError:
        return []


def _is_folder(item: os.DirEntry[str]) -> bool:
    if not item.is_dir(follow_symlinks=False):
        return False
    return sys.platform != "win32" or item.stat(follow_symlinks=False).st_reparse_tag != _JUNCTION


def _is_newer(item: os.DirEntry[str], other: os.DirEntry[str]) -> bool:
    if item.inode() == other.inode():
        return False
    return item.stat(follow_symlinks=False).st_mtime_ns > other.stat(follow_symlinks=False).st_mtime_ns


def _copy_access(source: str, target: str) -> None:
    """Give `target` the owner, group and mode of `source`, since a web server may depend on them.

    A read-only mark is not passed on, because the next build has to remove this folder.
    """
    old, new = os.stat(source), os.stat(target)
    try:
        if (old.st_uid, old.st_gid) != (new.st_uid, new.st_gid):
            shutil.chown(target, group=old.st_gid)
            shutil.chown(target, user=old.st_uid)
    except PermissionError:
        pass  # Only root may give a folder away.
    if old.st_mode != new.st_mode:
        os.chmod(target, stat.S_IMODE(old.st_mode) | stat.S_IWUSR)
