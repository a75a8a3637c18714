"""The engine that sets PDFs with WeasyPrint. Import it only after `require_pango`."""

import logging
import os
import re
import weakref
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from almanak.messages import _, located, passed_on, prefixed
from almanak.render.pdf.interface import REFUSAL, ROOT, Bookmark, Document, Page, Supplies

# Without the HarfBuzz-Subset library WeasyPrint embeds fonts with fontTools, and says so. The PDF is as good.
_FONTTOOLS_NOTICE = "Using fontTools instead of HarfBuzz-Subset"
_MISSING_LETTER = re.compile(r"\.notdef glyph .*\(U\+([0-9A-F]+)\)$", re.DOTALL)


class WeasyPrintTypesetter:
    """This keeps the fonts and the parsed stylesheets, which would otherwise cost more than a short PDF."""

    def __init__(self, supplies: Supplies) -> None:
        self._supplies = supplies
        self._fetcher = _ConfinedFetcher(supplies)
        self._fonts = FontConfiguration()
        # This removes the fonts' temporary folder. Python need not call it at exit, but does call finalizers.
        weakref.finalize(self, self._fonts.__del__)
        self._stylesheets: dict[str, tuple[Any, list[str]]] = {}

    def typeset(self, html: str, stylesheets: tuple[str, ...]) -> Document:
        parsed = [self._stylesheet(name) for name in stylesheets]
        with _complaints_to(self._supplies.warn):
            source = HTML(string=html, base_url=ROOT, url_fetcher=self._fetcher)
            layout = source.render(font_config=self._fonts, stylesheets=parsed)
        pages = [
            Page(
                [Bookmark(level, label) for level, label, *_ in page.bookmarks],
                {name: (x, y) for name, (x, y, *_) in page.anchors.items()},
            )
            for page in layout.pages
        ]
        return Document(html, pages, layout)

    def write(self, documents: Sequence[Document]) -> bytes:
        def complain(message: str) -> None:
            if missing := _MISSING_LETTER.search(message):
                self._supplies.warn_of_letter(chr(int(missing[1], 16)), documents)
            else:
                self._supplies.warn(message)

        layouts: list[Any] = [each.layout for each in documents]
        pages = [page for layout in layouts for page in layout.pages]
        for number, page in enumerate(pages, start=1):
            if page.bookmarks:
                page.anchors[f"page-{number}"] = (0, 0, 0, 0)
        with _complaints_to(complain), _fixed_font_dates():
            return bytes(layouts[0].copy(pages).write_pdf())

    def _stylesheet(self, name: str) -> Any:
        if name not in self._stylesheets:
            complaints: list[str] = []
            with _complaints_to(complaints.append):
                stylesheet = CSS(
                    string=self._supplies.render(name),
                    base_url=f"{ROOT}templates/{name}",
                    url_fetcher=self._fetcher,
                    font_config=self._fonts,
                )
            self._stylesheets[name] = stylesheet, complaints
        stylesheet, complaints = self._stylesheets[name]
        for complaint in complaints:
            self._supplies.warn(located(f"templates/{name}", 0, complaint))
        return stylesheet


class _ConfinedFetcher(URLFetcher):  # type: ignore[misc]
    def __init__(self, supplies: Supplies) -> None:
        super().__init__(allowed_protocols=("data",))
        self._supplies = supplies

    def fetch(self, url: str, headers: object = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url)
        if (found := self._supplies.fetch(url)) is None:
            raise ValueError(REFUSAL)
        data, kind = found
        return URLFetcherResponse(url, data, {"Content-Type": kind})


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
                warn(prefixed("PDF", _explained(message.replace(ROOT, ""))))

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)


def _explained(complaint: str) -> str:
    """Return one of WeasyPrint's complaints, which it words only in English."""
    return passed_on(
        complaint, _("a style or a picture was left out. WeasyPrint reports: {detail}", detail=complaint)
    )
