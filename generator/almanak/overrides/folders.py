"""Where templates and content are found."""

from collections.abc import Iterator
from pathlib import Path

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.text import quoted

FOLDERS = ("content", "templates")
FOREWORDS = ("pengantar", "kata-pengantar", "foreword")
PICTURES = (".png", ".jpg", ".jpeg", ".svg", ".webp", ".gif")
_LITTER = ("thumbs.db", "desktop.ini")


def package_root() -> Path:
    """Return the folder with the built-in `templates/` and `content/`: the package or its checkout."""
    package = Path(__file__).parent.parent
    return package if (package / "templates").is_dir() else package.parent.parent


def own_files(root: Path) -> Iterator[tuple[str, Path]]:
    """Yield the templates and content under `root` in order, named as `content/id/words/nav.yaml`."""
    paths = {
        path.relative_to(root).as_posix(): path for folder in FOLDERS for path in (root / folder).rglob("*")
    }
    for name in sorted(paths):
        if paths[name].is_file() and "/." not in name and paths[name].name.lower() not in _LITTER:
            yield name, paths[name]


def find_language(name: str, project: Path) -> str:
    """Return the code of the language that `name` means: a built-in one, or one that the owner added."""
    folders = (folder for root in (package_root(), project) for folder in root.glob("content/*/words"))
    known = {code.casefold(): code for code in sorted(folder.parent.name for folder in folders)}
    if name.casefold() not in known:
        raise InputError(
            _(
                "unknown language {text}. Use one of: {known}. For another, add its folder under content/.",
                text=quoted(name),
                known=", ".join(known.values()),
            )
        )
    return known[name.casefold()]
