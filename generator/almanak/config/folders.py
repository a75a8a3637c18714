"""Where templates and content are found."""

from pathlib import Path


def package_root() -> Path:
    """The folder that holds our own `templates/` and `content/`: the package, or else its checkout."""
    package = Path(__file__).parent.parent
    return package if (package / "templates").is_dir() else package.parent.parent


def language_codes(project: Path) -> list[str]:
    """Ours, and those that the maintainer has added."""
    roots = (package_root(), project)
    return sorted(
        {words.parent.parent.name for root in roots for words in root.glob("content/*/words/*.yaml")}
    )
