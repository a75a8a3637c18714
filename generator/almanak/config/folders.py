"""Where templates and content are found."""

from pathlib import Path

from almanak.errors import InputError
from almanak.places.text import quoted


def package_root() -> Path:
    """The folder that holds our own `templates/` and `content/`: the package, or else its checkout."""
    package = Path(__file__).parent.parent
    return package if (package / "templates").is_dir() else package.parent.parent


def find_language(name: str, project: Path) -> str:
    """The code of one of our languages, or of one that the maintainer has added."""
    folders = (folder for root in (package_root(), project) for folder in root.glob("content/*/words"))
    known = {code.casefold(): code for code in sorted(folder.parent.name for folder in folders)}
    if name.casefold() not in known:
        raise InputError(
            f"unknown language {quoted(name)}. Use one of: {', '.join(known.values())}. "
            "For another, add its folder under content/."
        )
    return known[name.casefold()]
