"""A small xlsx writer for whole columns of dates, times and text.

openpyxl and XlsxWriter work cell by cell, which takes longer than all the rest of a place's prayer pages.
"""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from functools import lru_cache
from html import escape
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from almanak.parsing.tables.cells import column_letter

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONSHIP = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"


class Style(NamedTuple):
    number_format: str = "General"
    align: str = "general"
    bold: bool = False
    wrap: bool = False
    size_pt: int = 11
    colour: str = "#000000"
    fill: str = ""
    border: str = ""
    """The colours are written as `#rrggbb`. A cell has no fill or border if its colour is empty."""
    vertical: str = "bottom"


_DATE, _TIME, _HEAD, _CENTRED_HEAD, _WRAPPED = range(1, 6)
_COLUMN_STYLES = (
    Style(),
    Style(r"yyyy\-mm\-dd", "left"),
    Style("hh:mm", "center"),
    Style(bold=True),
    Style(align="center", bold=True),
    Style(wrap=True),
)

_EMPTY = "<c/>"
_TIME_CELLS = [*(f'<c s="{_TIME}"><v>{minute / 1440:.15g}</v></c>' for minute in range(1440)), _EMPTY]
# Spreadsheets count a 29 February 1900 that never was, so earlier dates can only be text.
_DAY_ZERO, _FIRST_DATE = date(1899, 12, 30), date(1900, 3, 1)
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPE_LOOKALIKE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_SHEET_NAME = 31
_FIRST_OWN_FORMAT = 164
_SIDES = ("left", "right", "top", "bottom")


class Column(NamedTuple):
    width: int
    cells: list[str]
    """The cells are XML, and the head comes first."""


def date_column(head: str, days: Sequence[date]) -> Column:
    return Column(12, [text_cell(head, _HEAD), *(date_cell(day, _DATE) for day in days)])


def time_column(head: str, minutes: Sequence[int]) -> Column:
    """Return a column of times from minutes since midnight. A value of −1 leaves its cell empty."""
    cells = map(_TIME_CELLS.__getitem__, minutes)
    return Column(max(9, len(head) + 2), [text_cell(head, _CENTRED_HEAD), *cells])


def text_column(head: str, texts: Sequence[str], width: int, wrap: bool = False) -> Column:
    cells = {text: text_cell(text, _WRAPPED if wrap else 0) for text in dict.fromkeys(texts)}
    return Column(width, [text_cell(head, _HEAD), *map(cells.__getitem__, texts)])


@lru_cache(maxsize=512)
def text_cell(text: str, style: int) -> str:
    """Return a cell with an inline string, which a spreadsheet never runs as a formula."""
    if not text:
        return f'<c s="{style}"/>'
    text = escape(_ESCAPE_LOOKALIKE.sub("_x005F_", _NOT_XML.sub(" ", text)))
    return f'<c s="{style}" t="inlineStr"><is><t>{text}</t></is></c>'


def number_cell(number: float, style: int) -> str:
    return f'<c s="{style}"><v>{number:.15g}</v></c>'


def date_cell(day: date, style: int) -> str:
    return number_cell((day - _DAY_ZERO).days, style) if day >= _FIRST_DATE else text_cell(str(day), style)


def column_widths(widths: Iterable[float]) -> str:
    columns = (
        f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
        for number, width in enumerate(widths, start=1)
    )
    return f"<cols>{''.join(columns)}</cols>"


def write(sheets: Mapping[str, Sequence[Column]]) -> bytes:
    return package({name: _sheet(columns) for name, columns in sheets.items()}, _COLUMN_STYLES)


def package(sheets: Mapping[str, str], styles: tuple[Style, ...]) -> bytes:
    """Return a workbook from the XML inside each sheet. A cell's style is an index into `styles`."""
    files = {
        f"xl/{_sheet_path(number)}": f"<worksheet {_MAIN}>{xml}</worksheet>"
        for number, xml in enumerate(sheets.values(), start=1)
    }
    return _zipped(files, onto=_without_sheets(tuple(sheets), styles))


@lru_cache(maxsize=32)
def _without_sheets(names: tuple[str, ...], styles: tuple[Style, ...]) -> bytes:
    """Return an archive of the parts that are the same for every place."""
    parts = [*(("worksheet", _sheet_path(n + 1)) for n in range(len(names))), ("styles", "styles.xml")]
    types = (f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>' for kind, path in parts)
    listed = (
        f'<sheet name="{_sheet_name(name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in enumerate(names, start=1)
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
        f"{''.join(types)}</Types>",
        "_rels/.rels": _relationships([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONSHIP}">'
        f"<bookViews><workbookView/></bookViews><sheets>{''.join(listed)}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relationships(parts),
        "xl/styles.xml": _stylesheet(styles),
    }
    return _zipped(files)


def _zipped(files: Mapping[str, str], onto: bytes = b"") -> bytes:
    buffer = io.BytesIO(onto)
    with ZipFile(buffer, "a") as archive:
        for path, xml in files.items():
            entry = ZipInfo(path)  # Dated 1980, whenever it is made.
            entry.create_system = 0
            archive.writestr(entry, _XML + xml, ZIP_DEFLATED, compresslevel=2)
    return buffer.getvalue()


def _stylesheet(styles: Sequence[Style]) -> str:
    formats: list[str] = []
    fonts: list[str] = []
    # Excel reserves the first two fills.
    fills = [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")]
    borders = ["<border/>"]
    cells = []
    for style in styles:
        format_id = fill_id = border_id = 0
        if style.number_format != "General":
            format_id = _FIRST_OWN_FORMAT + _index_in(formats, style.number_format)
        font = f'<sz val="{style.size_pt}"/><color {_rgb(style.colour)}/><name val="Arial"/>'
        font_id = _index_in(fonts, f"<font>{'<b/>' if style.bold else ''}{font}</font>")
        if style.fill:
            pattern = f'<patternFill patternType="solid"><fgColor {_rgb(style.fill)}/></patternFill>'
            fill_id = _index_in(fills, f"<fill>{pattern}</fill>")
        if style.border:
            sides = (f'<{side} style="thin"><color {_rgb(style.border)}/></{side}>' for side in _SIDES)
            border_id = _index_in(borders, f"<border>{''.join(sides)}</border>")
        cells.append(
            f'<xf numFmtId="{format_id}" fontId="{font_id}" fillId="{fill_id}" borderId="{border_id}" '
            'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">'
            f'<alignment horizontal="{style.align}" vertical="{style.vertical}" wrapText="{style.wrap:d}"/>'
            "</xf>"
        )
    numbered = (
        f'<numFmt numFmtId="{number}" formatCode="{escape(code)}"/>'
        for number, code in enumerate(formats, start=_FIRST_OWN_FORMAT)
    )
    return (
        f"<styleSheet {_MAIN}><numFmts>{''.join(numbered)}</numFmts><fonts>{''.join(fonts)}</fonts>"
        f"<fills>{''.join(fills)}</fills><borders>{''.join(borders)}</borders>"
        '<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f"<cellXfs>{''.join(cells)}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _index_in(entries: list[str], entry: str) -> int:
    """Return an entry's index in a list, to which it is added if it is new."""
    if entry not in entries:
        entries.append(entry)
    return entries.index(entry)


def _rgb(colour: str) -> str:
    return f'rgb="FF{colour[1:].upper()}"'


def _sheet_path(number: int) -> str:
    return f"worksheets/sheet{number}.xml"


def _sheet_name(name: str) -> str:
    return escape(re.sub(r"[][:*?/\\']", " ", _NOT_XML.sub(" ", name))[:_LONGEST_SHEET_NAME])


def _sheet(columns: Sequence[Column]) -> str:
    count = len(columns[0].cells)
    rows = map("".join, zip(_row_tags(count), *(column.cells for column in columns), strict=True))
    last_cell = f"{column_letter(len(columns) - 1)}{count}"
    return (
        f'<dimension ref="A1:{last_cell}"/><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"{column_widths(column.width for column in columns)}"
        f"<sheetData>{'</row>'.join(rows)}</row></sheetData>"
    )


@lru_cache(maxsize=8)
def _row_tags(count: int) -> list[str]:
    return [f'<row r="{number}">' for number in range(1, count + 1)]


def _relationships(parts: Sequence[tuple[str, str]]) -> str:
    entries = (
        f'<Relationship Id="rId{number}" Type="{_RELATIONSHIP}/{kind}" Target="{path}"/>'
        for number, (kind, path) in enumerate(parts, start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(entries)}</Relationships>'
