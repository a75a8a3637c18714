"""This module reads the sheets of an xlsx, xls or ods workbook, once their size is known to be safe.

calamine reads the values. It holds a sheet as one full rectangle, reads an error cell as empty, and knows
no merged cells in ods, so the XML of xlsx and ods is looked over first.
"""

import io
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.tables.cells import WIDEST_ROW, Rows, cell_text, with_merges
from almanak.parsing.tables.markup import DAMAGED, elements

LOCKED = _("the workbook has a password. Save it again without one.")
_MOST_CELLS = 20_000_000
"""The cells are counted in the rectangle round a sheet's filled cells. A sheet of xls cannot reach it."""
_ERROR_TYPE = re.compile(rb"""(?<=\st=["'])e(?=["'][^<>]*>)""")
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]{1,3})(\d{1,9})["'][^<>]*(?<!/)>""")
_SIX_DIGIT_ROW = re.compile(rb"""r=["'][A-Z]{1,3}\d{6}""")
# Columns from CW on, which is the 101st.
_FAR_CELL = re.compile(rb'<c r="(?:[A-Z]{3}|[D-Z][A-Z]|C[W-Z])\d+"[^<>]*(?<!/)>(?:<(?!/?c\b)[^<]*)*+</c>')
_TABLE = "table:"


@dataclass
class _SheetExtras:
    """This holds what calamine does not tell of a sheet."""

    merges: defaultdict[int, dict[int, int]] = field(default_factory=lambda: defaultdict(dict))
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    """This is the text of each error cell, by its row's number and its column's index."""
    moved_rows: dict[int, int] = field(default_factory=dict)
    """This is the true number of each row that calamine was given under another."""


def xlsx_sheets(parts: Mapping[str, bytes], most_rows: int) -> dict[str, Rows]:
    """Return the visible sheets by name, from the files inside an xlsx workbook."""
    mended, far_rows = io.BytesIO(), dict[int, int]()
    with ZipFile(mended, "w") as archive:
        for name, xml in parts.items():
            if b"sheetData" in xml and name.endswith(".xml"):
                # Counting closing tags refuses a huge sheet in a fraction of the time that parsing takes.
                if xml.count(b"</c></row>") > most_rows:
                    raise InputError(
                        _(
                            "a sheet has over {most_rows:,} rows. Split the list between almanacs.",
                            most_rows=most_rows,
                        )
                    )
                xml = _ERROR_TYPE.sub(b"str", _FAR_CELL.sub(b"", xml))
                xml = _with_far_rows_nearer(xml, max(most_rows, 99_999), far_rows)
                _check_xlsx_extent(xml)
            archive.writestr(name, xml)
    moved_rows = {given: true for true, given in far_rows.items()}
    return _sheets(mended.getvalue(), defaultdict(lambda: _SheetExtras(moved_rows=moved_rows)))


def xls_sheets(data: bytes) -> dict[str, Rows]:
    """Return the visible sheets of an xls workbook by name."""
    return _sheets(data, defaultdict(_SheetExtras))


def ods_sheets(data: bytes, content: bytes) -> dict[str, Rows]:
    """Return the visible sheets of an ods workbook by name. `content` is its file `content.xml`."""
    with _reading():
        return _sheets(data, defaultdict(_SheetExtras, _ods_layouts(content.decode())))


def _sheets(data: bytes, layouts: defaultdict[str, _SheetExtras]) -> dict[str, Rows]:
    with _reading():
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {
        sheet.name: _rows(book, sheet.name, layouts[sheet.name])
        for sheet in book.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    }


def _rows(book: CalamineWorkbook, name: str, layout: _SheetExtras) -> Rows:
    with _reading():
        sheet = book.get_sheet_by_name(name)
    if sheet.start is None:
        return
    for (top, left), (bottom, _right) in sheet.merged_cell_ranges or ():
        layout.merges[top + 1][left] = bottom + 1
    # calamine yields the empty rows above the first filled cell, but not the empty columns before it.
    margin = [""] * sheet.start[1]

    def texts() -> Rows:
        for given, values in enumerate(sheet.iter_rows(), 1):
            if values.count("") < len(values):
                number = layout.moved_rows.get(given, given)
                cells = enumerate([*margin, *values][:WIDEST_ROW])
                yield number, [cell_text(value) or layout.errors.get((number, at), "") for at, value in cells]

    with _reading():
        yield from with_merges(texts(), layout.merges)


def _with_far_rows_nearer(xml: bytes, last_near_row: int, far_rows: dict[int, int]) -> bytes:
    """Close the gap above a stray cell at the foot of a sheet, noting each new number in `far_rows`."""

    def nearer(cell: re.Match[bytes]) -> bytes:
        if (row := int(cell[2])) <= last_near_row:
            return cell[0]
        number = far_rows.setdefault(row, last_near_row + len(far_rows) + 1)
        return b"%s%d%s" % (xml[cell.start() : cell.start(2)], number, xml[cell.end(2) : cell.end()])

    return _FILLED_CELL.sub(nearer, xml) if _SIX_DIGIT_ROW.search(xml) else xml


def _check_xlsx_extent(xml: bytes) -> None:
    columns, last_row = set(), 0
    for cell in _FILLED_CELL.finditer(xml):
        columns.add(cell[1])
        last_row = max(last_row, int(cell[2]))
    numbers = (sum((letter - 64) * 26**at for at, letter in enumerate(name[::-1])) for name in columns)
    _check_extent(last_row * max(numbers, default=0), last_row)


def _check_extent(cells: int, last_row: int) -> None:
    if cells > _MOST_CELLS:
        raise InputError(
            _(
                "the filled cells reach row {last_row:,}, and span over {most_cells:,} cells. Delete what "
                "lies far from the list, or save the list alone as CSV.",
                last_row=last_row,
                most_cells=_MOST_CELLS,
            )
        )


def _ods_layouts(content: str) -> Iterator[tuple[str, _SheetExtras]]:
    layout, number, width, last_row, earlier_cells = _SheetExtras(), 1, 0, 0, 0
    for element in elements(content, ("table", "table-row")):
        if element.tag == "table":
            yield element.get(f"{_TABLE}name", ""), layout
            earlier_cells += width * last_row  # calamine holds all the sheets of ods at once.
            layout, number, width, last_row = _SheetExtras(), 1, 0, 0
            continue
        column, rows = 0, int(element.get(f"{_TABLE}number-rows-repeated", 1))
        for cell in element:
            if (spanned := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                layout.merges[number][column] = number + spanned - 1
            kinds = [kind for key, kind in cell.items() if key.endswith(":value-type")]
            if "error" in kinds:
                layout.errors[number, column] = "".join(cell.itertext())
            column += int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if kinds or len(cell) or cell.get(f"{_TABLE}formula"):
                width, last_row = max(width, column), number + rows - 1
        _check_extent(earlier_cells + width * last_row, last_row)
        number += rows


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise InputError(LOCKED) from None
    except (InputError, MemoryError, GeneratorExit, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file may make Rust panic, which is no Exception.
        raise InputError(DAMAGED) from error
