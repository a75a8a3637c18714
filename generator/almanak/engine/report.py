"""What a build tells its caller, while it runs and when it has ended."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class BuildReport:
    """This says what `build` did. Paths in `removed` are under `output`, with forward slashes."""

    output: Path
    """This folder holds `site/` and, if there are any, `certificates/`."""
    places: int
    pages: int
    pdfs: int
    """Only the site's PDFs count here: its books and posters."""
    certificates: int
    size_bytes: int
    jobs_run: int
    jobs_skipped: int
    removed: tuple[str, ...]
    warnings: tuple[str, ...]
    engine: str = ""
    """This is the name and version of what made the PDFs. It is empty for a build without them."""


class Progress:
    """This receives a build's progress and prints nothing. The command line has a subclass that prints."""

    def advance(self, done: int, total: int) -> None:
        """Report that `done` of the `total` jobs that have to run have finished."""

    def notify(self, message: str) -> None:
        """Report something that explains a wait."""
