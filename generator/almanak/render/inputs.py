"""A job's inputs and results. They are apart from `Press`, which is slow to import, for the engine's sake."""

from dataclasses import dataclass

from almanak.config.model import Site

Files = dict[str, bytes]
"""The contents of files, by their path in the output folder: `site/...` or `certificates/...`."""


@dataclass(frozen=True)
class Engine:
    """What makes the PDFs. Another engine, or another version of it, gives other bytes."""

    kind: str
    """`weasyprint` or `browser`."""
    name: str
    """Its name and version, such as `Microsoft Edge 140.0.3485.54`."""


@dataclass(frozen=True)
class Inputs:
    """What every job may read besides its own arguments. It is sent to each worker."""

    site: Site
    overrides: tuple[tuple[str, bytes], ...] = ()
    """The owner's own `templates/...` and `content/...` files, in order of path."""
    pdf: bool = True
    engine: Engine | None = None
    """If none is given, it is chosen by `print.engine` when the first PDF is made."""
    key: str = ""
    """A digest of the other inputs and of the installed code and data, time zones included."""
