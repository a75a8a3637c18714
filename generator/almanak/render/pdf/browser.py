"""The engine that sets PDFs with a browser. Each document is measured alone, and all are printed as one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import lru_cache
from html import unescape
from importlib.resources import files
from typing import Any, cast

from almanak.messages import _, located
from almanak.render.pdf.chromium import WINDOW_PX, TabSetup, shared_browser
from almanak.render.pdf.finishing import Leaf, finish
from almanak.render.pdf.interface import ROOT, Bookmark, Document, Page, Supplies
from almanak.render.pdf.paged_css import MARKS, PageRule, Stylesheet, for_browser, refused
from almanak.render.pdf.sheets import BLEED_PX, Frame, cascade, margin_boxes, page_shapes

_ZOOM = 6.25
"""A browser rounds rules and baselines to whole pixels, so pages are set this much larger, and reduced."""
_PX_PER_INCH = 96
# A table's head and foot repeat in columns, as they will on pages, only if they cannot be broken.
_OWN_CSS = "".join(f"@property --paged-{name} {{ syntax: '*'; inherits: false }}" for name in MARKS) + (
    f"""
html {{ zoom: {_ZOOM}; overflow: hidden; text-rendering: geometricPrecision; print-color-adjust: exact }}
paged-stage, paged-columns, paged-part, paged-flow, paged-text, paged-page, paged-box {{ display: block }}
paged-columns {{ columns: 1; column-gap: 0; column-fill: auto; --paged-break: column }}
paged-part {{ position: relative; break-before: page; --paged-break: page }}
paged-flow {{ box-sizing: border-box; box-decoration-break: clone; overflow-x: clip }}
paged-text {{ position: relative }}
paged-page, paged-strip {{ position: absolute }}
paged-strip, paged-box:has(> *) {{ display: flex }}
paged-box {{ flex: auto }}
:where(thead, tfoot) {{ break-inside: avoid }}
paged-page {{ contain: size layout }}
"""
)
_ONLY_ON_PAPER = f"@media screen, (max-width: {WINDOW_PX}px) {{ paged-part {{ display: none }} }}"
"""Before it prints, a browser would lay the whole book out once more in its window, to no purpose."""
_DEFAULTS = "* { bookmark-label: content() }" + "".join(
    f"h{n} {{ bookmark-level: {n} }}" for n in range(1, 7)
)
"""These rules give a browser WeasyPrint's defaults, where it has none of its own."""
_STYLE = re.compile(
    r"<style\b[^>]*>(.*?)</style>|<link\b(?=[^>]*stylesheet)[^>]*href=(\"[^\"]*\"|'[^']*')", re.S
)


@dataclass(frozen=True)
class _Design:
    setup: TabSetup
    page_rules: list[PageRule]
    marked: list[str]
    complaints: list[str]


@dataclass(frozen=True)
class _Measured:
    design: _Design
    html: str
    """This holds the document without the styles of its head."""
    style: Stylesheet
    frame: Frame
    found: dict[str, Any]
    """This holds what `measure` in layout.js returned."""


class BrowserTypesetter:
    def __init__(self, supplies: Supplies) -> None:
        self._supplies = supplies
        self._design = lru_cache(maxsize=None)(self._new_design)
        self._style = lru_cache(maxsize=256)(lambda css: for_browser(css, ROOT, supplies.fetch))

    def typeset(self, html: str, stylesheets: tuple[str, ...]) -> Document:
        design, (bare, css) = self._design(stylesheets), _split_styles(html)
        style = self._style(css)
        request = {
            "html": bare,
            "css": style.css,
            "marked": design.marked + style.marked,
            "shapes": page_shapes(design.page_rules + style.page_rules),
            "bleed": BLEED_PX,
        }
        found = shared_browser().call(design.setup, "measure", request)
        for complaint in (*design.complaints, *style.complaints, *map(refused, found["failed"]["pictures"])):
            self._supplies.warn(complaint)
        for family in found["failed"]["fonts"]:
            self._supplies.warn(
                _(
                    "PDF: the font {family} could not be loaded. Check its file in templates/fonts/.",
                    family=family,
                )
            )
        pages = [
            Page([Bookmark(*each[:2]) for each in page["bookmarks"]], page["anchors"])
            for page in found["pages"]
        ]
        return Document(html, pages, _Measured(design, bare, style, Frame(**found["frame"]), found))

    def write(self, documents: Sequence[Document]) -> bytes:
        layouts = [cast(_Measured, each.layout) for each in documents]
        for letter in dict.fromkeys(letter for each in layouts for letter in each.found["missing"]):
            self._supplies.warn_of_letter(letter, documents)
        width, height = (max(each.found["sheet"][axis] for each in layouts) for axis in (0, 1))
        parts: list[dict[str, object]] = []
        leaves: list[Leaf] = []
        for layout in layouts:
            frame, pages, first = layout.frame, layout.found["pages"], len(leaves) + 1
            margins = "".join(_margins(layout, first, height))
            parts.append(
                {"html": layout.html, "frame": asdict(frame), "margins": margins, "count": len(pages)}
            )
            for number, page in enumerate(pages, start=first):
                anchors = {name: down for name, (_across, down) in page["anchors"].items()}
                marks = (page["bookmarks"], {f"page-{number}": 0, **anchors})
                leaves.append(Leaf(*frame.corner(number), frame.width, frame.height, *marks))
        every_page = enumerate((page for each in documents for page in each.pages), start=1)
        request = {
            "parts": parts,
            "css": _own_styles(layouts),
            "sheet": (width, height),
            "bleed": BLEED_PX,
            "targets": {name: number for number, page in every_page for name in page.anchors},
        }
        options: dict[str, object] = {f"margin{side}": 0 for side in ("Top", "Right", "Bottom", "Left")}
        options |= {
            "paperWidth": width / _PX_PER_INCH,
            "paperHeight": height / _PX_PER_INCH,
            "scale": 1 / _ZOOM,
            "printBackground": True,
            "generateTaggedPDF": False,
        }
        printed = shared_browser().print(layouts[0].design.setup, "assemble", request, options)
        return finish(printed, leaves, layouts[0].found["about"])

    def _new_design(self, names: tuple[str, ...]) -> _Design:
        fetch = self._supplies.fetch
        sheets = {
            name: for_browser(self._supplies.render(name), f"{ROOT}templates/{name}", fetch) for name in names
        }
        every = [defaults := for_browser(_DEFAULTS, ROOT, fetch), *sheets.values()]
        # In a layer they yield to any style in the document, as they do in WeasyPrint.
        css = f"@layer defaults {{{defaults.css}}} @layer {{{''.join(each.css for each in sheets.values())}}}"
        html = (
            "<!doctype html><style>"
            + (css + _OWN_CSS).replace("</", r"<\/")
            + f"</style><style>{_ONLY_ON_PAPER}</style>"
        )
        return _Design(
            TabSetup(html, files(__package__).joinpath("layout.js").read_text("utf-8"), fetch),
            [rule for each in every for rule in each.page_rules],
            [selector for each in every for selector in each.marked if selector != "*"],
            [
                located(f"templates/{name}", 0, complaint)
                for name, each in sheets.items()
                for complaint in each.complaints
            ],
        )


def _split_styles(html: str) -> tuple[str, str]:
    """Return a document without its styles, and those styles. A drawing keeps any of its own."""
    styles = []

    def take(found: re.Match[str]) -> str:
        if html.rfind("<svg", 0, found.start()) > html.rfind("</svg>", 0, found.start()):
            return found[0]
        styles.append(f"@import {unescape(found[2])};" if found[2] else found[1])
        return found[0] if found[2] else ""

    return _STYLE.sub(take, html), "\n".join(styles)


def _own_styles(layouts: Sequence[_Measured]) -> str:
    """Return the documents' own styles, each confined to its document if they are several."""
    if len(layouts) == 1:
        return layouts[0].style.css
    styles = enumerate((each.style.css for each in layouts), start=1)
    return "".join(f"@scope (paged-part:nth-of-type({number})) {{{css}}}" for number, css in styles if css)


def _margins(layout: _Measured, first: int, sheet_height: float) -> Iterator[str]:
    """Yield the HTML of the margins of each of a document's pages, of which the first has number `first`."""
    frame, pages = layout.frame, layout.found["pages"]
    rules = layout.design.page_rules + layout.style.page_rules
    latest: dict[str, str] = {}
    for index, page in enumerate(pages):
        number = first + index
        values: dict[tuple[str, ...], str] = {
            ("counter", "page"): str(number),
            ("counter", "pages"): str(len(pages)),
        }
        values |= {("string", name): text for name, text in (*latest.items(), *reversed(page["strings"]))}
        latest |= page["strings"]
        values |= {("string", name, "last"): text for name, text in latest.items()}
        states = {"right" if number % 2 else "left", "later" if index else "first"}
        boxes = margin_boxes(cascade(rules, layout.found["name"], states), frame, number, values)
        left, top = frame.corner(number)
        place = (
            f"left:{left}px;top:{top + index * sheet_height}px;width:{frame.width}px;height:{frame.height}px"
        )
        yield f'<paged-page id="page-{number}" style="{place}">{boxes}</paged-page>'
