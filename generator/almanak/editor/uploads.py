"""This module stores the files that the owner sends, each under a safe name that replaces no file."""

from collections.abc import Collection
from itertools import count
from pathlib import Path, PureWindowsPath

from werkzeug.datastructures import FileStorage

from almanak.disk import replacing
from almanak.editor.words import _
from almanak.errors import InputError
from almanak.parsing.slugs import slugify


def free_name(folder: Path, name: str) -> str:
    """Return `name`, or the same with a number if the folder has such a file already."""
    stem, suffix = Path(name).stem, Path(name).suffix
    names = (f"{stem}-{number}{suffix}" if number > 1 else name for number in count(1))
    return next(each for each in names if not (folder / each).exists() and not (folder / each).is_symlink())


def store(upload: FileStorage | None, folder: Path, suffixes: Collection[str], limit_mb: int) -> Path:
    """Write an upload into `folder`, and return its path. What it holds is for the loader to judge."""
    if not upload:
        raise InputError(_("Choose a file first."))
    given = PureWindowsPath(upload.filename or "")
    if given.suffix.lower() not in suffixes:
        kinds = ", ".join(suffix.lstrip(".") for suffix in suffixes)
        raise InputError(_("This kind of file cannot be used here. Choose one of: {kinds}.", kinds=kinds))
    data = upload.stream.read(limit_mb * 1_000_000 + 1)
    if len(data) > limit_mb * 1_000_000:
        raise InputError(_("The file is over the limit of {limit} MB. Make it smaller.", limit=limit_mb))
    folder.mkdir(exist_ok=True)
    path = folder / free_name(folder, slugify(given.stem, "berkas") + given.suffix.lower())
    with replacing(path) as unfinished:  # A full disk must not leave half a list.
        unfinished.write_bytes(data)
    return path
