"""Choosing the engine that makes a build's PDFs. Neither engine is imported until it is wanted."""

import sys
from importlib.metadata import version

from almanak.errors import AlmanakError
from almanak.messages import _, join
from almanak.render.inputs import Engine
from almanak.render.pdf.interface import Supplies, Typesetter
from almanak.render.pdf.pango import require_pango


def choose_engine(wanted: str) -> Engine:
    """Return the engine that a value of `print.engine` stands for on this machine.

    Raises `AlmanakError`, with the reason and the remedy for each engine that was tried, if none works.
    """
    reasons = []
    if wanted != "browser":
        try:
            require_pango()
            return weasyprint_engine()
        except AlmanakError as error:
            reasons.append(str(error))
    if wanted != "weasyprint":
        from almanak.render.pdf.chromium import shared_browser

        try:
            return Engine("browser", shared_browser().name())
        except AlmanakError as error:
            reasons.append(str(error))
    opening = [_("PDFs need WeasyPrint or a browser. Either will do.")] if len(reasons) > 1 else []
    raise AlmanakError(
        join(
            "\n",
            [
                *opening,
                *reasons,
                _("Or build the website alone: almanak build --no-pdf").coded("build-without-pdf"),
            ],
        )
    )


def weasyprint_engine() -> Engine:
    """Return WeasyPrint as an engine, without finding out whether it loads here."""
    return Engine("weasyprint", f"WeasyPrint {version('weasyprint')}")


def open_typesetter(engine: Engine, supplies: Supplies) -> Typesetter:
    """Start the engine, which must be of the same version here as where the build began."""
    if (here := choose_engine(engine.kind)) != engine:
        raise AlmanakError(
            _(
                "The build began with {name}, but a worker has {other}, so its PDFs could differ. If the "
                "browser has just updated itself, build again. On a cluster, install one version on all.",
                name=engine.name,
                other=here.name,
            )
        )
    if engine.kind == "browser":
        from almanak.render.pdf.browser import BrowserTypesetter

        return BrowserTypesetter(supplies)
    from almanak.render.pdf.weasy import WeasyPrintTypesetter

    return WeasyPrintTypesetter(supplies)


def close_browser() -> None:
    """End this process's browser, if it has one. It starts again when it is next needed."""
    if chromium := sys.modules.get("almanak.render.pdf.chromium"):
        chromium.shared_browser().close()
