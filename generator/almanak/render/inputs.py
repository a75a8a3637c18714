"""What goes into a press and what comes out. The engine uses these without the cost of importing one."""

from dataclasses import dataclass

from almanak.config.model import Site

Files = dict[str, bytes]
"""By path under the output folder, with forward slashes: `site/...` or `certificates/...`."""


@dataclass(frozen=True)
class Inputs:
    """What every job may read besides its own arguments. It is sent to each worker."""

    site: Site
    overrides: tuple[tuple[str, bytes], ...] = ()
    """The maintainer's own `templates/...` and `content/...` files, in order of path."""
    pdf: bool = True
