"""A browser's PDF made ready: each page cut out of its sheet, with bookmarks, links, a title and no date."""

from collections.abc import Mapping, Sequence
from io import BytesIO
from typing import NamedTuple, cast
from urllib.parse import unquote

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, Fit, IndirectObject, RectangleObject

from almanak.errors import AlmanakError
from almanak.messages import _

_PT_PER_PX = 0.75
_PT_PER_MM = 72 / 25.4
_INFO_KEYS = {"title": "/Title", "author": "/Author", "generator": "/Creator"}


class WrongPageCount(AlmanakError):
    """A browser printed another number of pages than it had measured."""


class Leaf(NamedTuple):
    """A leaf is a page on its sheet, in CSS pixels from the sheet's upper left corner."""

    left: float
    top: float
    width: float
    height: float
    bookmarks: Sequence[tuple[int, str, bool, float]]
    """A bookmark has a level, a label, whether it starts open, and its distance from the page's top."""
    anchors: Mapping[str, float]
    """Each name that a link may lead to has its distance from the page's top."""


def finish(printed: bytes, leaves: Sequence[Leaf], about: Mapping[str, str]) -> bytes:
    """Return the finished PDF. `about` has the document's title, and its `meta` elements by name."""
    reader = PdfReader(BytesIO(printed))
    if len(reader.pages) != len(leaves):
        raise WrongPageCount(
            _(
                'The browser printed "{title}" on {count} pages, after laying it out on {expected}, so its '
                "page numbers would be wrong. Update the browser, or check the breaks and heights in your "
                "own print templates.",
                title=about["title"],
                count=len(reader.pages),
                expected=len(leaves),
            )
        )
    writer = PdfWriter(clone_from=reader)
    writer.metadata = None
    writer.metadata = {key: about[name] for name, key in _INFO_KEYS.items() if about.get(name)}
    parents: list[tuple[int, IndirectObject]] = []
    # Some versions of Chromium put every link's destination on the first page, so ours replace them.
    destinations = cast(DictionaryObject, writer.root_object.get("/Dests", DictionaryObject()).get_object())
    linked = {unquote(name[1:]): name for name in destinations}
    for page, leaf in zip(writer.pages, leaves, strict=True):
        left, top = leaf.left * _PT_PER_PX, float(page.mediabox.top) - leaf.top * _PT_PER_PX
        box = RectangleObject((left, top - _exact_pt(leaf.height), left + _exact_pt(leaf.width), top))
        page.mediabox = box
        for name in linked.keys() & leaf.anchors.keys():
            spot = Fit.xyz(left, round(top - leaf.anchors[name] * _PT_PER_PX, 1))
            destinations[linked[name]] = ArrayObject([page.indirect_reference, spot.fit_type, *spot.fit_args])
        for level, label, is_open, down in leaf.bookmarks:
            parents = [each for each in parents if each[0] < level]
            item = writer.add_outline_item(
                title=label,
                page_number=page,
                parent=parents[-1][1] if parents else None,
                fit=Fit.xyz(left, round(top - down * _PT_PER_PX, 1)),
                is_open=is_open,
            )
            parents.append((level, item))
    writer.write(output := BytesIO())
    return output.getvalue()


def _exact_pt(side_px: float) -> float:
    """Return a side of the paper to the nearest 0.01 mm. A browser reports it with a small error."""
    return round(side_px * _PT_PER_PX / _PT_PER_MM, 2) * _PT_PER_MM
