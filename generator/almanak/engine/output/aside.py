"""Keeping a file of the owner's that the new edition is about to replace."""

import filecmp
import os
import shutil
from itertools import count
from pathlib import Path

KEPT = "kept"


def differs(first: Path, second: Path) -> bool:
    """Tell whether `first` is a file whose content `second` lacks. A link holds nothing of its own."""
    if first.is_symlink() or not first.is_file():
        return False
    return not (second.is_file() and filecmp.cmp(first, second, shallow=False))


def keep_aside(root: Path, path: str) -> Path:
    """Copy a file of the output folder into `kept/`, beside any earlier ones, and return the copy's path."""
    wanted = root / KEPT / path
    wanted.parent.mkdir(parents=True, exist_ok=True)
    names = (wanted if number == 1 else wanted.with_stem(f"{wanted.stem} ({number})") for number in count(1))
    target = next(name for name in names if not (os.path.lexists(name) and differs(root / path, name)))
    if not target.exists():
        shutil.copy2(root / path, target)
    return target
