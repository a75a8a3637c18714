from functools import cache
from io import BytesIO

import pytest
from pypdf import PdfReader

from almanak.config.model import Site
from almanak.config.sections.printing import PrintSettings
from almanak.publish.books.imposition import booklet
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from tests.publish.books.reading import MM, read

pytestmark = pytest.mark.pdf


def numbered(count, size):
    style = f"@page {{ size: {size} }} p + p {{ break-before: page }} p {{ text-align: center }}"
    html = f"<style>{style}</style>" + "".join(f"<p>{number}</p>" for number in range(1, count + 1))
    return _press().write_pdf(_press()._typesetter.typeset(html, ()))


@cache
def _press():
    return Press(Inputs(Site(years=(2027,))))


def size_mm(page):
    return round(page.width / MM), round(page.height / MM)


def leaves(sheets, upper):
    """One half of each sheet, as a knife would part them: its front's two pages, then its back's."""
    sides = [
        [int(word.text) for line in side.lines for word in line if (word.baseline > side.height / 2) == upper]
        for side in sheets
    ]
    return [(front, back) for front, back in zip(sides[::2], sides[1::2], strict=True) if front]


def folded(pile):
    """The pages in the order that a reader turns them, when the first leaf is outermost."""
    first_half = [page for front, back in pile for page in (front[1], back[0])]
    return first_half + [page for front, back in reversed(pile) for page in (back[1], front[0])]


@pytest.mark.parametrize("count", [4, 12, 16])
@pytest.mark.parametrize(("paper", "sheet_mm"), [("a4", (210, 297)), ("f4", (215, 330))])
def test_a6_sheets_cut_stacked_and_folded_read_in_order(count, paper, sheet_mm):
    data = booklet(numbered(count, "A6"), PrintSettings(paper=paper))
    sheets = read(data)
    assert {size_mm(side) for side in sheets} == {sheet_mm}
    assert len(sheets) == 2 * -(-count // 8)
    assert folded(leaves(sheets, upper=True) + leaves(sheets, upper=False)) == list(range(1, count + 1))
    assert PdfReader(BytesIO(data)).viewer_preferences["/Duplex"] == "/DuplexFlipLongEdge"


@pytest.mark.parametrize(("paper", "sheet_mm"), [("a4", (297, 210)), ("f4", (330, 215))])
def test_a5_sheets_folded_read_in_order(paper, sheet_mm):
    data = booklet(numbered(12, "A5"), PrintSettings(size="a5", paper=paper))
    sheets = read(data)
    assert {size_mm(side) for side in sheets} == {sheet_mm}
    assert folded(leaves(sheets, upper=True)) == list(range(1, 13))
    assert PdfReader(BytesIO(data)).viewer_preferences["/Duplex"] == "/DuplexFlipShortEdge"
