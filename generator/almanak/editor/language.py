"""The language that the owner has chosen on the page, which the project's folder remembers."""

from contextlib import suppress

from almanak.editor.project import Project
from almanak.errors import AlmanakError
from almanak.messages import LANGUAGES, set_language

_FILE = ".editor-language"


def choose_language(project: Project, code: str) -> None:
    """Change the language now, and for the next time too if the folder can be written."""
    set_language(code)
    with suppress(OSError):
        project.inside(_FILE).write_text(f"{code}\n", encoding="ascii")


def recall_language(project: Project) -> None:
    with suppress(OSError, ValueError, AlmanakError):
        if (code := project.inside(_FILE).read_text("ascii").strip()) in LANGUAGES:
            set_language(code)
