"""Choosing the engine that makes a build's PDFs. Neither engine is imported until it is wanted."""

import platform
import sys
from collections.abc import Callable
from importlib.metadata import version

from almanak.errors import AlmanakError
from almanak.messages import _, join
from almanak.render.inputs import Engine
from almanak.render.pdf.interface import Supplies, Typesetter
from almanak.render.pdf.pango import require_pango


def choose_engine(wanted: str, notify: Callable[[str], None] = lambda message: None) -> Engine:
    """Return the engine that a value of `print.engine` stands for on this machine.

    `notify` is told of each browser that is passed over for another. If no engine works, this raises an
    `AlmanakError` that begins with the easiest remedy on this system, and says what each engine did.
    """
    reasons = []
    if wanted != "browser":
        try:
            require_pango()
            return weasyprint_engine()
        except AlmanakError as error:
            # On Windows Pango means installing MSYS2, which is no advice for one who did not ask for it.
            if wanted == "weasyprint" or platform.system() != "Windows":
                reasons.append(str(error))
    if wanted != "weasyprint":
        from almanak.render.pdf.candidates import start_browser

        try:
            return Engine("browser", start_browser(notify))
        except AlmanakError as error:
            reasons.insert(len(reasons) if platform.system() == "Linux" else 0, str(error))
    opening = [_("PDFs need WeasyPrint or a browser. Either will do.")] if len(reasons) > 1 else []
    closing = _("Or build the website alone: almanak build --no-pdf").coded("build-without-pdf")
    raise AlmanakError(join("\n", [*opening, *reasons, closing]))


def weasyprint_engine() -> Engine:
    """Return WeasyPrint as an engine, without finding out whether it loads here."""
    return Engine("weasyprint", f"WeasyPrint {version('weasyprint')}")


def open_typesetter(engine: Engine, supplies: Supplies) -> Typesetter:
    """Start the engine, which must be of the same version here as where the build began."""
    if engine.kind == "browser":
        from almanak.render.pdf.browser import BrowserTypesetter
        from almanak.render.pdf.candidates import start_browser

        _require_same(engine, start_browser(chosen=engine.name))
        return BrowserTypesetter(supplies)
    _require_same(engine, choose_engine(engine.kind).name)
    from almanak.render.pdf.weasy import WeasyPrintTypesetter

    return WeasyPrintTypesetter(supplies)


def _require_same(engine: Engine, here: str) -> None:
    if here != engine.name:
        raise AlmanakError(
            _(
                "The build began with {name}, but a worker has {other}, so its PDFs could differ. If the "
                "browser has just updated itself, build again. On a cluster, install one version on all.",
                name=engine.name,
                other=here,
            )
        )


def close_browser() -> None:
    """End this process's browser, if it has one. It starts again when it is next needed."""
    if chromium := sys.modules.get("almanak.render.pdf.chromium"):
        chromium.shared_browser().close()
