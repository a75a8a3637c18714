"""A small known document, which each version of a browser must print rightly before it may print a book.

A version number proves nothing: browsers change every month, and several have misprinted in silence.
"""

import hashlib
import os
import sys
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from typing import Any

from pypdf import PageObject, PdfReader

from almanak.messages import _
from almanak.overrides.sources import Sources
from almanak.render.pdf.browser import BrowserTypesetter
from almanak.render.pdf.finishing import WrongPageCount
from almanak.render.pdf.interface import Supplies

# A page is ten rows high: three of margin, four of text, and three of margin.
_ROW_PT = 30
_CSS = """
@font-face { font-family: Specimen; src: url(fonts/sans-regular-common.woff2) }
@page {
  size: 200pt 300pt; margin: 90pt 20pt 85pt; font: 10pt Specimen;
  @top-center { content: string(head) } @bottom-center { content: counter(page) }
}
body, h1, p { margin: 0; font: 10pt/30pt Specimen }
h1 { string-set: head content() } #last { break-before: page }
a { display: block } a::after { content: " " target-counter(attr(href), page) }
"""
_PARTS = (
    '<h1>Contents</h1><a href="#page-3">Second</a><a href="#last">Third</a>',
    '<h1>First</h1><p>A<p>B<p>C<p>D<h1>Second</h1><p>E<p>F<p>G<p>H<h1 id="last">Third</h1><p>I',
)
# Each page has its words, with the running head and the number, and the rows in which they stand.
_PAGES = [
    ("Contents Contents Second Third 5 1", {1, 3, 4, 5, 8}),
    ("First First A B C 2", {1, 3, 4, 5, 6, 8}),
    ("Second D Second E F 3", {1, 3, 4, 5, 6, 8}),
    ("Second G H 4", {1, 3, 4, 8}),
    ("Third Third I 5", {1, 3, 4, 8}),
]
_BOOKMARKS = [("Contents", 1), ("First", 2), ("Second", 3), ("Third", 5)]
_LINKS = [3, 5]
_FAULTS = {
    "none": "",
    "pages": _("too many or too few pages"),
    "places": _("text lost or out of place"),
    "words": _("wrong words, running heads or page numbers"),
    "bookmarks": _("bookmarks on the wrong pages"),
    "links": _("links that lead to the wrong pages"),
}


def misprint(name: str) -> str:
    """Return what the running browser, which has this name and version, prints wrongly, or "" if nothing.

    The answer is remembered until the browser or this engine changes.
    """
    with suppress(OSError, RuntimeError, KeyError, ValueError):
        return _FAULTS[_verdict_path(name).read_text("utf-8")]
    try:
        verdict = _judge(_print())
    except WrongPageCount:
        verdict = "pages"
    with suppress(OSError, RuntimeError):  # Without a cache, or a home for one, it is printed each time.
        path = _verdict_path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(verdict, "utf-8")
    return _FAULTS[verdict]


def _print() -> bytes:
    typesetter = BrowserTypesetter(Supplies(lambda name: _CSS, Sources().read, lambda warning: None))
    return typesetter.write([typesetter.typeset(html, ("specimen.css",)) for html in _PARTS])


def _judge(printed: bytes) -> str:
    """Return the key in `_FAULTS` of the first way in which a print of the specimen is wrong."""
    reader: Any = PdfReader(BytesIO(printed))
    pages, page_of = reader.pages, reader.get_destination_page_number
    links = (each.get_object().get("/Dest") for each in pages[0].annotations or ())
    destinations = [reader.named_destinations.get(name) for name in links]
    if [_rows(page) for page in pages] != [rows for _words, rows in _PAGES]:
        return "places"
    if [_letters(page.extract_text()) for page in pages] != [_letters(words) for words, _rows in _PAGES]:
        return "words"
    if [(each.title, page_of(each) + 1) for each in reader.outline] != _BOOKMARKS:
        return "bookmarks"
    if [each and page_of(each) + 1 for each in destinations] != _LINKS:
        return "links"
    return "none"


def _letters(text: str) -> list[str]:
    """Return a text's letters, sorted, since a PDF need not hold them in the order of reading."""
    return sorted("".join(text.split()))


def _rows(page: PageObject) -> set[int]:
    """Return the rows of a page, counted from 0 at its top, in which any text stands."""
    rows = set()

    def note(operator: bytes, operands: object, on_page: list[float], in_text: list[float]) -> None:
        if operator in (b"Tj", b"TJ"):
            baseline_pt = in_text[4] * on_page[1] + in_text[5] * on_page[3] + on_page[5]
            rows.add(int((page.mediabox.top - baseline_pt) // _ROW_PT))

    page.extract_text(visitor_operand_before=note)
    return rows


def _verdict_path(name: str) -> Path:
    """Return the file in the user's cache that holds the verdict on a browser, with this engine's code."""
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    cache = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME") or Path.home() / usual
    code = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.*")))
    return Path(cache, "almanak-falak", f"{name} {hashlib.sha256(code).hexdigest()[:12]}.txt")
