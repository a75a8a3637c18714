"""Templates and content: the package's files, overridden one by one by the maintainer's."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from almanak.errors import InputError
from almanak.messages import _, located
from almanak.overrides.folders import own_files, package_root

_LARGEST_FILE_BYTES = 20_000_000


def read_overrides(project: Path) -> tuple[tuple[str, bytes], ...]:
    """Return the name and bytes of each file under the project's `templates/` and `content/`."""
    project = project.resolve()
    if project == package_root().resolve():
        return ()
    overrides = []
    for name, path in own_files(project):
        if not path.resolve().is_relative_to(project):
            raise InputError(
                _("{name}: links to a file outside the project. Copy the file here instead.", name=name)
            )
        if path.stat().st_size > _LARGEST_FILE_BYTES:
            raise InputError(
                _(
                    "{name}: is over {limit_mb} MB. Shrink or remove it.",
                    name=name,
                    limit_mb=_LARGEST_FILE_BYTES // 10**6,
                )
            )
        overrides.append((name, path.read_bytes()))
    return tuple(overrides)


class Sources:
    """This reads a file such as `content/id/words/common.yaml`: the owner's copy if any, or else ours."""

    def __init__(self, overrides: Iterable[tuple[str, bytes]] = ()) -> None:
        self.overrides = dict(overrides)

    def __contains__(self, name: str) -> bool:
        return name in self.overrides or name in _packaged()

    def names(self, folder: str, suffix: str = "") -> list[str]:
        """Return the sorted names of the files under `folder` that end in `suffix`."""
        names = self.overrides.keys() | _packaged().keys()
        return sorted(name for name in names if name.startswith(f"{folder}/") and name.endswith(suffix))

    def read(self, name: str) -> bytes:
        return self.overrides[name] if name in self.overrides else _packaged()[name].read_bytes()

    def text(self, name: str) -> str:
        """Return a file's text however Notepad saved it: with a byte-order mark, in UTF-16 or with CRLF."""
        data = self.read(name)
        try:
            text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(
                located(name, line, _("is not UTF-8. Save the file again with that encoding."))
            ) from None
        return text.replace("\r\n", "\n")


@cache
def _packaged() -> dict[str, Path]:
    return dict(own_files(package_root()))
