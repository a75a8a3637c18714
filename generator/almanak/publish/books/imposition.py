"""A finished book's pages laid onto sheets: in folding order, or with bleed and crop marks."""

from collections.abc import Sequence
from io import BytesIO
from math import ceil
from typing import NamedTuple, cast

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    ContentStream,
    DictionaryObject,
    FloatObject,
    NameObject,
    RectangleObject,
    StreamObject,
)

from almanak.config.sections.printing import PAPERS_MM, PrintSettings

_MM = 72 / 25.4
_MARK_GAP, _MARK_LENGTH = 2 * _MM, 5 * _MM
_OVERLAP = 0.1 * _MM
"""A left page reaches this far under its neighbour, so that no white line parts the covers."""

Side = Sequence[Sequence[int]]
"""A side of a sheet has rows of page numbers, from the top. An empty row is left blank."""


class _Sheet(NamedTuple):
    """This describes the sheet and what surrounds the pages on it. Lengths are in points."""

    sheet: tuple[float, float] | None
    """These are the sheet's width and height, or None for a sheet that is just large enough."""
    bleed: float
    marks: bool


def booklet(book: bytes, settings: PrintSettings) -> bytes:
    """Lay a book out for an office's duplex printer. An A6 book has outer leaves above inner ones."""
    reader = PdfReader(BytesIO(book))
    sides = folding_order(len(reader.pages))
    width, height = (side * _MM for side in PAPERS_MM[settings.paper])
    marks = settings.paper != "a4"  # A4 needs no trimming.
    if settings.size == "a5":
        return _impose(reader, [[side] for side in sides], _Sheet((height, width), 0, marks), "Short")
    half = 2 * ceil(len(sides) / 4)
    upper, lower = sides[:half], [*sides[half:], (), ()]
    return _impose(reader, list(zip(upper, lower, strict=False)), _Sheet((width, height), 0, marks), "Long")


def for_print_shop(book: bytes, settings: PrintSettings, *, folded: bool = False) -> bytes:
    """Put bleed and crop marks around each page or, if `folded`, around each side of a leaf."""
    reader = PdfReader(BytesIO(book))
    count = len(reader.pages)
    rows: Sequence[Sequence[int]] = folding_order(count) if folded else [[n] for n in range(1, count + 1)]
    return _impose(
        reader, [[row] for row in rows], _Sheet(None, settings.bleed_mm * _MM, settings.crop_marks)
    )


def folding_order(count: int) -> list[tuple[int, ...]]:
    """Return each side's left and right page, from the outside of a saddle-stitched book to its middle."""
    return [(count + 1 - n, n) if n % 2 else (n, count + 1 - n) for n in range(1, count // 2 + 1)]


def _impose(reader: PdfReader, sides: Sequence[Side], frame: _Sheet, flip: str = "") -> bytes:
    writer = PdfWriter()
    writer.pdf_header = reader.pdf_header
    writer.metadata = reader.metadata
    preferences = writer.create_viewer_preferences()
    preferences[NameObject("/PrintScaling")] = NameObject("/None")
    if flip:
        preferences[NameObject("/Duplex")] = NameObject(f"/DuplexFlip{flip}Edge")
    for side in sides:
        _add_side(writer, reader.pages, side, frame)
    writer.write(output := BytesIO())
    return output.getvalue()


def _add_side(writer: PdfWriter, pages: Sequence[PageObject], side: Side, frame: _Sheet) -> None:
    page_width, page_height = float(pages[0].mediabox.width), float(pages[0].mediabox.height)
    width, height = page_width * len(side[0]), page_height * len(side)
    margin = frame.bleed + (_MARK_GAP + _MARK_LENGTH if frame.marks else 0)
    sheet = writer.add_blank_page(*(frame.sheet or (width + 2 * margin, height + 2 * margin)))
    left, bottom = (float(sheet.mediabox.width) - width) / 2, (float(sheet.mediabox.height) - height) / 2
    bleed, forms, commands = frame.bleed, DictionaryObject(), []
    for row, numbers in enumerate(side, start=1):
        for column, number in enumerate(numbers):
            # Nothing bleeds across the fold.
            before = bleed if column == 0 else 0
            after = bleed if column == len(numbers) - 1 else _OVERLAP
            shown = (-before, -bleed, page_width + after, page_height + bleed)
            forms[NameObject(f"/Page{number}")] = (
                _as_form(pages[number - 1], shown).clone(writer).indirect_reference
            )
            x, y = left + column * page_width, bottom + height - row * page_height
            commands.append(f"q 1 0 0 1 {x:.3f} {y:.3f} cm /Page{number} Do Q")
    if frame.marks:
        xs = [left + column * page_width for column in range(len(side[0]) + 1)]
        ys = [bottom + row * page_height for row in range(len(side) + 1)]
        commands.append(_marks(xs, ys, bleed + _MARK_GAP))
    if frame.sheet is None:
        sheet.trimbox = RectangleObject((left, bottom, left + width, bottom + height))
        sheet.bleedbox = RectangleObject(
            (left - bleed, bottom - bleed, left + width + bleed, bottom + height + bleed)
        )
    sheet[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): forms})
    content = ContentStream(None, None)
    content.set_data("\n".join(commands).encode())
    sheet.replace_contents(content)


def _as_form(page: PageObject, shown: tuple[float, float, float, float]) -> StreamObject:
    """Turn a page's own stream into a figure that is clipped to `shown`, without rewriting it."""
    form = cast(StreamObject, page["/Contents"])
    form[NameObject("/Type")] = NameObject("/XObject")
    form[NameObject("/Subtype")] = NameObject("/Form")
    x, y = map(float, page.mediabox.lower_left)  # A browser's page is cut out of a larger sheet.
    form[NameObject("/Matrix")] = ArrayObject(map(FloatObject, (1, 0, 0, 1, -x, -y)))
    form[NameObject("/BBox")] = RectangleObject((shown[0] + x, shown[1] + y, shown[2] + x, shown[3] + y))
    form[NameObject("/Resources")] = page.raw_get("/Resources")
    return form


def _marks(xs: list[float], ys: list[float], gap: float) -> str:
    """Return the PDF commands for hairlines outside the pages, in line with each edge and fold."""
    reach = gap + _MARK_LENGTH
    strokes = [(x, ys[0] - gap, x, ys[0] - reach) for x in xs] + [
        (x, ys[-1] + gap, x, ys[-1] + reach) for x in xs
    ]
    strokes += [(xs[0] - gap, y, xs[0] - reach, y) for y in ys] + [
        (xs[-1] + gap, y, xs[-1] + reach, y) for y in ys
    ]
    return "0.25 w " + " ".join("{:.3f} {:.3f} m {:.3f} {:.3f} l S".format(*stroke) for stroke in strokes)
