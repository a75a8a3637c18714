"""A workbook of one sheet that is laid out for paper, and always prints on one A4 page."""

from collections.abc import Iterable, Sequence
from math import ceil

from almanak.parsing.tables.cells import column_letter
from almanak.publish.exports.workbook import Style, column_widths, package, text_cell

_LINE_HEIGHT = 1.3
_WIDTHS_PT = Style().size_pt
"""A column's width is counted in digits of this size."""
_CAPITAL_DIGITS = 1.4
"""A capital letter of bold type is about as wide as this many digits."""


class PrintedSheet:
    """A form is filled from the top, a row at a time."""

    def __init__(self, widths: Sequence[float]) -> None:
        self._widths = widths
        self._styles = {Style(): 0}
        self._rows: list[str] = []
        self._merged: list[str] = []

    def style(self, style: Style) -> int:
        """Return the number by which this form's cells name a style."""
        return self._styles.setdefault(style, len(self._styles))

    def add_row(self, height_pt: float, cells: Iterable[str] = ()) -> None:
        number = len(self._rows) + 1
        self._rows.append(f'<row r="{number}" ht="{height_pt:g}" customHeight="1">{"".join(cells)}</row>')

    def add_text(self, text: str, style: Style, after: Sequence[str] = ()) -> None:
        """Add a row with a text that runs to the right edge, from the left edge or from `after` some cells.

        Spreadsheets do not fit a row to a merged cell, so its height is a generous estimate.
        """
        widths, number = self._widths[len(after) :], len(self._rows) + 1
        digits = len(text) * (_CAPITAL_DIGITS if text.isupper() else 1) * style.size_pt / _WIDTHS_PT
        height_pt = ceil(digits / sum(widths)) * style.size_pt * _LINE_HEIGHT + 3
        index = self.style(style)
        # Excel draws a merged cell's border from the cells that it covers.
        covered = text_cell("", index) * (len(widths) - 1) if style.border else ""
        self.add_row(height_pt, [*after, text_cell(text, index), covered])
        first, last = column_letter(len(after)), column_letter(len(self._widths) - 1)
        self._merged.append(f'<mergeCell ref="{first}{number}:{last}{number}"/>')

    def write(self, name: str) -> bytes:
        sheet = (
            '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
            f'<dimension ref="A1:{column_letter(len(self._widths) - 1)}{len(self._rows)}"/>'
            '<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>'
            f"{column_widths(self._widths)}<sheetData>{''.join(self._rows)}</sheetData>"
            f'<mergeCells>{"".join(self._merged)}</mergeCells><printOptions horizontalCentered="1"/>'
            '<pageMargins left="0.4" right="0.4" top="0.4" bottom="0.4" header="0" footer="0"/>'
            '<pageSetup paperSize="9" orientation="portrait" fitToWidth="1" fitToHeight="1"/>'
        )
        return package({name: sheet}, tuple(self._styles))
