"""What a build tells its caller, while it runs and when it has ended."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class BuildReport:
    """What `build` did. Paths in `removed` are under `output`, with forward slashes."""

    output: Path
    """The folder that holds `site/` and, if there are any, `certificates/`."""
    places: int
    pages: int
    pdfs: int
    """Those on the site: books and posters."""
    certificates: int
    size_bytes: int
    jobs_run: int
    jobs_skipped: int
    removed: tuple[str, ...]
    warnings: tuple[str, ...]


class Progress:
    """Says nothing. The command line overrides it."""

    def advance(self, done: int, total: int) -> None:
        """Of the jobs that have to be run."""

    def notify(self, message: str) -> None:
        """Something that explains a wait."""
