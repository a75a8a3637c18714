"""A small xlsx writer for whole columns of dates, times and text.

openpyxl and XlsxWriter work cell by cell, which takes longer than all the rest of a place's prayer pages.
"""

import io
import re
from collections.abc import Mapping, Sequence
from datetime import date
from html import escape
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from almanak.parsing.tables.cells import column_letter

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONSHIP = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"

_DATE, _TIME, _HEAD, _CENTRED_HEAD, _WRAPPED = range(1, 6)
_STYLES = f"""<styleSheet {_MAIN}>
<numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>
<numFmt numFmtId="165" formatCode="hh:mm"/></numFmts>
<fonts><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs><xf numFmtId="0" fontId="0" xfId="0"/>
<xf numFmtId="164" fontId="0" xfId="0" applyNumberFormat="1"><alignment horizontal="left"/></xf>
<xf numFmtId="165" fontId="0" xfId="0" applyNumberFormat="1"><alignment horizontal="center"/></xf>
<xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/>
<xf numFmtId="0" fontId="1" xfId="0" applyFont="1"><alignment horizontal="center"/></xf>
<xf numFmtId="0" fontId="0" xfId="0"><alignment wrapText="1"/></xf></cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"""

_EMPTY = "<c/>"
_TIME_CELLS = [*(f'<c s="{_TIME}"><v>{minute / 1440:.15g}</v></c>' for minute in range(1440)), _EMPTY]
# Spreadsheets count a 29 February 1900 that never was, so earlier dates can only be text.
_DAY_ZERO, _FIRST_DATE = date(1899, 12, 30), date(1900, 3, 1)
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPE_LOOKALIKE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_SHEET_NAME = 31


class Column(NamedTuple):
    width: int
    cells: list[str]
    """The cells are XML, and the head comes first."""


def date_column(head: str, days: Sequence[date]) -> Column:
    cells = (
        f'<c s="{_DATE}"><v>{(day - _DAY_ZERO).days}</v></c>' if day >= _FIRST_DATE else _text(str(day))
        for day in days
    )
    return Column(12, [_text(head, _HEAD), *cells])


def time_column(head: str, minutes: Sequence[int]) -> Column:
    """Return a column of times from minutes since midnight. A value of −1 leaves its cell empty."""
    return Column(max(9, len(head) + 2), [_text(head, _CENTRED_HEAD), *map(_TIME_CELLS.__getitem__, minutes)])


def text_column(head: str, texts: Sequence[str], width: int, wrap: bool = False) -> Column:
    cells = {text: _text(text, _WRAPPED if wrap else 0) for text in dict.fromkeys(texts)}
    return Column(width, [_text(head, _HEAD), *map(cells.__getitem__, texts)])


def write(sheets: Mapping[str, Sequence[Column]]) -> bytes:
    paths = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    parts = [*(("worksheet", path) for path in paths), ("styles", "styles.xml")]
    types = (f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>' for kind, path in parts)
    listed = (
        f'<sheet name="{_sheet_name(name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in enumerate(sheets, start=1)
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
        "xl/styles.xml": _STYLES,
        **{f"xl/{path}": _sheet(columns) for path, columns in zip(paths, sheets.values(), strict=True)},
    }
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for path, xml in files.items():
            entry = ZipInfo(path)  # Dated 1980, whenever it is made.
            entry.create_system = 0
            archive.writestr(entry, _XML + xml, ZIP_DEFLATED, compresslevel=3)
    return buffer.getvalue()


def _text(text: str, style: int = 0) -> str:
    """Return a cell with an inline string, which a spreadsheet never runs as a formula."""
    if not text:
        return _EMPTY
    text = escape(_ESCAPE_LOOKALIKE.sub("_x005F_", _NOT_XML.sub(" ", text)))
    return f'<c s="{style}" t="inlineStr"><is><t>{text}</t></is></c>'


def _sheet_name(name: str) -> str:
    return escape(re.sub(r"[][:*?/\\']", " ", _NOT_XML.sub(" ", name))[:_LONGEST_SHEET_NAME])


def _sheet(columns: Sequence[Column]) -> str:
    widths = (
        f'<col min="{number}" max="{number}" width="{column.width}" customWidth="1"/>'
        for number, column in enumerate(columns, start=1)
    )
    cells = zip(*(column.cells for column in columns), strict=True)
    rows = (f'<row r="{number}">{"".join(row)}</row>' for number, row in enumerate(cells, start=1))
    last_cell = f"{column_letter(len(columns) - 1)}{len(columns[0].cells)}"
    return (
        f'<worksheet {_MAIN}><dimension ref="A1:{last_cell}"/><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{''.join(widths)}</cols><sheetData>{''.join(rows)}</sheetData></worksheet>"
    )


def _relationships(parts: Sequence[tuple[str, str]]) -> str:
    entries = (
        f'<Relationship Id="rId{number}" Type="{_RELATIONSHIP}/{kind}" Target="{path}"/>'
        for number, (kind, path) in enumerate(parts, start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(entries)}</Relationships>'
