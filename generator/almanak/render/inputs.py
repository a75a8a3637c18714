"""A job's inputs and results. They are apart from `Press`, which is slow to import, for the engine's sake."""

from dataclasses import dataclass

from almanak.config.model import Site

Files = dict[str, bytes]
"""This maps paths in the output folder, `site/...` or `certificates/...`, to the files' contents."""


@dataclass(frozen=True)
class Engine:
    """An engine makes the PDFs. Another engine, or another version of it, gives other bytes."""

    kind: str
    """The kind is `weasyprint` or `browser`."""
    name: str
    """The name includes the version, as in `Microsoft Edge 140.0.3485.54`."""


@dataclass(frozen=True)
class Inputs:
    """Every job may read these inputs besides its own arguments. They are sent to each worker."""

    site: Site
    overrides: tuple[tuple[str, bytes], ...] = ()
    """These are the owner's own `templates/...` and `content/...` files, in order of path."""
    pdf: bool = True
    engine: Engine | None = None
    """If no engine is given, `print.engine` chooses one when the first PDF is made."""
    key: str = ""
    """The key is a digest of the other inputs and of the installed code and data, time zones included."""
