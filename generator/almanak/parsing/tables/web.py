"""This module reads the tables of an HTML page, which many web applications export as xls."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from html import unescape

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.tables.cells import DEEPEST_NESTING, WIDEST_ROW, Row, Rows, with_merges
from almanak.parsing.tables.markup import TOO_DEEP, refuse_many_tags

_MOST_TAGS = 2_000_000
_MOST_TABLES = 10_000
# The standard library's parser takes over ten seconds for a large page, and minutes for unclosed tags.
# Each of these alternatives matches once it has begun, so nothing is read twice.
_MARKUP = re.compile(
    r"""<(?: !--.*?(?:-->|\Z)
          | (?P<code>script|style)[\s>].*?(?:</(?P=code)[^>]*>?|\Z)
          | (?P<tag>/?[a-z][^\s/>]*) (?P<attributes>[^>=]*(?:=\s*(?:"[^"]*"?|'[^']*'?)?[^>=]*)*) >?
          | [!?/][^>]*>? )""",
    re.IGNORECASE | re.DOTALL | re.VERBOSE,
)
_SPAN = re.compile(r"""(?<![\w-])(row|col)span\s*=\s*["']?(\d{1,8})\b""", re.IGNORECASE)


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
            self.rows[-1][1][self.open_cell] = " ".join("".join(map(unescape, self.pieces)).split())
        self.open_cell, self.pieces = None, []


class _TableFinder:
    def __init__(self, most_rows: int) -> None:
        self.tables: list[_WebTable] = []
        self._open: list[_WebTable] = []
        self._rows_left = self._most_rows = most_rows

    def take_tag(self, tag: str, attributes: str) -> None:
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
            if len(self.tables) == _MOST_TABLES:
                raise InputError(
                    _("the page has over {most:,} tables. Save the list alone, as CSV.", most=_MOST_TABLES)
                )
            self._open.append(_WebTable())
            self.tables.append(self._open[-1])
        elif self._open and tag == "tr":
            self._open[-1].start_row()
        elif self._open and tag in ("td", "th"):
            found = _SPAN.findall(attributes) if "span" in attributes.lower() else ()
            spans = {way.lower(): int(count) for way, count in found}
            self._open[-1].start_cell(spans.get("row") or 1, spans.get("col") or 1)
        elif tag in ("br", "p", "div"):
            self.take_text(" ")
        elif self._open and tag in ("/td", "/th", "/tr", "/table"):
            (self._open.pop() if tag == "/table" else self._open[-1]).end_cell()

    def take_text(self, text: str) -> None:
        if text and self._open:
            self._open[-1].pieces.append(text)


def html_tables(text: str, most_rows: int) -> dict[str, Rows]:
    """Return a page's tables, named 1, 2 and so on. A row's number counts from the top of its table."""
    refuse_many_tags(text.replace("&", "<"), _MOST_TAGS)  # An entity takes as long as a tag.
    page, at = _TableFinder(most_rows), 0
    for markup in _MARKUP.finditer(text):
        page.take_text(text[at : markup.start()])
        if tag := markup["tag"]:
            page.take_tag(tag.lower(), markup["attributes"])
        at = markup.end()
    page.take_text(text[at:])
    for table in page.tables:
        table.end_cell()
    return {str(at): with_merges(table.rows, table.merges) for at, table in enumerate(page.tables, 1)}
