"""The guide's diagrams: `![caption](figure:NAME)` draws `templates/figures/guide/NAME.svg`."""

import posixpath

from markupsafe import Markup

from almanak.render import drawing
from almanak.render.press import Press


def figure_names(press: Press) -> list[str]:
    sources = press.sources.names("templates/figures/guide", ".svg")
    return [posixpath.basename(source).removesuffix(".svg") for source in sources]


def figure(press: Press, name: str, label: str) -> Markup:
    return press.render(f"figures/guide/{name}.svg", label=label or name, drawing=drawing)
