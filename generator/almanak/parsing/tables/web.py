"""This module reads the tables of an HTML page, which many web applications export as xls."""

from collections import defaultdict
from dataclasses import dataclass, field
from html.parser import HTMLParser

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.tables.cells import DEEPEST_NESTING, WIDEST_ROW, Row, Rows, with_merges
from almanak.parsing.tables.markup import TOO_DEEP, refuse_many_tags

_MOST_TAGS = 2_000_000


@dataclass
class _WebTable:
    rows: list[Row] = field(default_factory=list)
    merges: defaultdict[int, dict[int, int]] = field(default_factory=lambda: defaultdict(dict))
    covered_until: dict[int, int] = field(default_factory=dict)
    """For each column, this is the last row that a cell from above covers."""
    open_cell: int | None = None
    pieces: list[str] = field(default_factory=list)

    def start_row(self) -> None:
        self.end_cell()
        self.rows.append((len(self.rows) + 1, []))

    def start_cell(self, rows: int, columns: int) -> None:
        self.end_cell()
        if not self.rows:
            self.start_row()
        number, cells = self.rows[-1]
        while self.covered_until.get(len(cells), 0) >= number:
            cells.append("")
        if len(cells) < WIDEST_ROW:
            self.open_cell = first = len(cells)
            cells += [""] * min(columns, WIDEST_ROW - first)
            if rows > 1:
                self.merges[number][first] = number + rows - 1
                self.covered_until |= dict.fromkeys(range(first, len(cells)), number + rows - 1)

    def end_cell(self) -> None:
        if self.open_cell is not None:
            self.rows[-1][1][self.open_cell] = " ".join("".join(self.pieces).split())
        self.open_cell, self.pieces = None, []


class _TableFinder(HTMLParser):
    def __init__(self, most_rows: int) -> None:
        super().__init__()
        self.tables: list[_WebTable] = []
        self._open: list[_WebTable] = []
        self._in_code = False
        self._rows_left = self._most_rows = most_rows

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._in_code = tag in ("script", "style")
        if tag in ("table", "tr"):
            self._rows_left -= 1
            if self._rows_left < 0:
                raise InputError(
                    _(
                        "the page has over {most_rows:,} rows. Split it between almanacs.",
                        most_rows=self._most_rows,
                    )
                )
        if tag == "table":
            if len(self._open) == DEEPEST_NESTING:
                raise InputError(TOO_DEEP)
            self._open.append(_WebTable())
            self.tables.append(self._open[-1])
        elif self._open and tag == "tr":
            self._open[-1].start_row()
        elif self._open and tag in ("td", "th"):
            given = dict(attrs)
            self._open[-1].start_cell(_span(given.get("rowspan")), _span(given.get("colspan")))
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        self._in_code = False
        if self._open and tag in ("td", "th", "tr", "table"):
            (self._open.pop() if tag == "table" else self._open[-1]).end_cell()

    def handle_data(self, data: str) -> None:
        if self._open and not self._in_code:
            self._open[-1].pieces.append(data)


def html_tables(text: str, most_rows: int) -> dict[str, Rows]:
    """Return a page's tables, named 1, 2 and so on. A row's number counts from the top of its table."""
    refuse_many_tags(text, _MOST_TAGS)
    page = _TableFinder(most_rows)
    page.feed(text)
    page.close()
    for table in page.tables:
        table.end_cell()
    return {str(at): with_merges(table.rows, table.merges) for at, table in enumerate(page.tables, 1)}


def _span(text: str | None) -> int:
    return max(1, int(text)) if text and text.isdecimal() and len(text) < 9 else 1
