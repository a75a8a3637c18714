"""Names in the wrong case, such as `Logo.PNG` for `logo.png`, which open on Windows and macOS alone."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from almanak.messages import _


def wrong_cases(folder: Path, paths: Iterable[Path]) -> Iterator[tuple[Path, str]]:
    """Yield each file that one of the paths opens only by overlooking capitals, with a warning."""
    for path in dict.fromkeys(paths):
        with suppress(OSError, ValueError):  # It cannot be reached, or it lies outside the project.
            asked = path.relative_to(folder).as_posix()
            if path.exists() and (stored := stored_name(folder, asked)) != asked:
                warning = _(
                    "this file is asked for as {asked}, with other capitals. A build on Linux, such as the "
                    "hosted one, will not find it. Rename the file, or write {stored}.",
                    asked=asked,
                    stored=stored,
                )
                yield folder / stored, warning


def stored_name(folder: Path, name: str) -> str:
    """Return a relative name, such as `data/logo.png`, with the capitals that it has on the disk."""
    parts: list[str] = []
    for part in name.split("/"):
        names = [each.name for each in folder.joinpath(*parts).iterdir()]
        alike = (each for each in names if each.casefold() == part.casefold())
        parts.append(part if part in names else next(alike, part))
    return "/".join(parts)
