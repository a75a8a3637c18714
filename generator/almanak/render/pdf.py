"""HTML to PDF, with WeasyPrint confined to the project's and the package's files."""

import logging
import mimetypes
import os
import platform
import posixpath
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from io import StringIO
from typing import Any
from urllib.parse import unquote

from almanak.errors import AlmanakError

# No such host exists. Addresses under it are answered from memory, and all others are refused.
_ROOT = "https://almanak.invalid/"
_TYPES = mimetypes.MimeTypes()
_INSTALL_COMMANDS = {
    "Darwin": "brew install pango",
    "debian": (
        "sudo apt-get update; sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
    ),
    "fedora": "sudo dnf install -y pango",
    "arch": "sudo pacman -S --noconfirm pango",
    "alpine": "sudo apk add pango harfbuzz-subset fontconfig",
    "suse": "sudo zypper install -y libpango-1_0-0 libharfbuzz-subset0",
}
# Without the HarfBuzz-Subset library WeasyPrint embeds fonts with fontTools, and says so. The PDF is as good.
_FONTTOOLS_NOTICE = "Using fontTools instead of HarfBuzz-Subset"


def require_pango() -> None:
    """Load WeasyPrint, or raise an error that says how to install the library that it needs."""
    try:
        # WeasyPrint prints advice of its own before it fails.
        with redirect_stdout(StringIO()), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "HarfBuzz-Subset will be required")
            import weasyprint  # noqa: F401
    except OSError as error:
        raise AlmanakError(
            f"PDFs need the Pango library, which was not found.\nTo install it: {install_hint()}\n"
            "Or build the website alone: almanak build --no-pdf"
        ) from error


def install_hint() -> str:
    """Return what a person must do to install Pango on this system."""
    if platform.system() == "Windows":
        return (
            "install MSYS2 from https://www.msys2.org, and in its UCRT64 window run: "
            "pacman -S mingw-w64-ucrt-x86_64-pango"
        )
    return install_command() or 'add the package "pango" with your system\'s package manager'


def install_command() -> str | None:
    """Return the shell command that installs Pango on this system, if there is one."""
    systems = [platform.system()]
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        systems += [release["ID"], *release.get("ID_LIKE", "").split()]
    return next((_INSTALL_COMMANDS[system] for system in systems if system in _INSTALL_COMMANDS), None)


class Typesetter:
    """Holds the fonts and the parsed stylesheets, which would otherwise cost more than a short PDF."""

    def __init__(
        self, render: Callable[[str], str], read: Callable[[str], bytes | None], warn: Callable[[str], None]
    ) -> None:
        require_pango()
        from weasyprint.text.fonts import FontConfiguration

        self._render = render
        self._warn = warn
        self._fetcher = _confined_fetcher(read)
        self._fonts = FontConfiguration()
        self._stylesheets: dict[str, tuple[Any, list[str]]] = {}

    def typeset(self, html: str, stylesheets: tuple[str, ...]) -> Any:
        from weasyprint import HTML

        parsed = [self._stylesheet(name) for name in stylesheets]
        with _complaints_to(self._warn):
            page = HTML(string=str(html), base_url=_ROOT, url_fetcher=self._fetcher)
            return page.render(font_config=self._fonts, stylesheets=parsed)

    def write(self, document: Any) -> bytes:
        with _complaints_to(self._warn), _fixed_font_dates():
            return bytes(document.write_pdf())

    def _stylesheet(self, name: str) -> Any:
        from weasyprint import CSS

        if name not in self._stylesheets:
            complaints: list[str] = []
            with _complaints_to(complaints.append):
                stylesheet = CSS(
                    string=str(self._render(name)),
                    base_url=f"{_ROOT}templates/{name}",
                    url_fetcher=self._fetcher,
                    font_config=self._fonts,
                )
            self._stylesheets[name] = stylesheet, complaints
        stylesheet, complaints = self._stylesheets[name]
        for complaint in complaints:
            self._warn(f"templates/{name}: {complaint}")
        return stylesheet


def _confined_fetcher(read: Callable[[str], bytes | None]) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Confined(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url)
            path = posixpath.normpath(unquote(url.removeprefix(_ROOT)))
            data = read(path) if url.startswith(_ROOT) else None
            if data is None:
                raise ValueError("a PDF can use only the logo and files under templates/ and content/")
            kind = _TYPES.guess_type(path)[0] or "application/octet-stream"
            return URLFetcherResponse(url, data, {"Content-Type": kind})

    return Confined(allowed_protocols=("data",))


@contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Keep fontTools from writing the present time into each font, which would make every PDF differ."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        if before is None:
            os.environ.pop("SOURCE_DATE_EPOCH", None)
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


@contextmanager
def _complaints_to(warn: Callable[[str], None]) -> Iterator[None]:
    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            message = record.getMessage()
            if not message.startswith(_FONTTOOLS_NOTICE):
                warn(f"PDF: {message.replace(_ROOT, '')}")

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
