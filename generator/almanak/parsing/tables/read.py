"""This module reads any table as numbered rows of text. A file's content tells its format, not its name."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from almanak.errors import InputError, unknown
from almanak.messages import _
from almanak.parsing.files import LineError, decode, read_bytes
from almanak.parsing.tables import maps, workbook
from almanak.parsing.tables.cells import FILE_LIMIT_MB, Row, Rows
from almanak.parsing.tables.delimited import SEPARATORS, text_rows
from almanak.parsing.tables.foreign import foreign_archive, refuse_foreign
from almanak.parsing.tables.markup import unpack
from almanak.parsing.tables.web import html_tables

TABLE_SUFFIXES = (
    ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".html", ".htm", ".geojson", ".json", ".kml",
    ".kmz", ".gpx",
)  # fmt: skip
HEADER_WITHIN_ROWS = 50
TOP_ROWS = HEADER_WITHIN_ROWS + 20


@dataclass(frozen=True)
class Table:
    rows: Rows
    """These are the rows that are not empty, each with its line or number. They can be read once."""
    sheet: str = ""
    separator: str = ""
    """This separates the cells, if the file is text such as CSV."""
    is_map: bool = False
    """A map's rows are its points, whose positions are under the heading `maps.GEOMETRY`."""
    doubt: LineError | None = None
    """This is a warning about the file's encoding."""


def read_table(
    path: Path, rate: Callable[[list[Row]], int], sheet: str | None = None, most_rows: int = 100_000
) -> Table | None:
    """Return the table in a CSV, TSV, xlsx, xls, ods, HTML, GeoJSON, KML, KMZ or GPX file.

    A file can be read in several ways: sheet by sheet, or with each separator. `rate` is given the first
    `TOP_ROWS` rows of each, and says how surely they hold the caller's header: 0 or False if they do not.
    The surest table is returned, or None if there is none. `most_rows` lets a huge file be refused early.

    This raises `LineError` for what is wrong at a line, also while the rows are read, and else `InputError`.
    """
    tables = list(_readings(read_bytes(path, FILE_LIMIT_MB), most_rows + HEADER_WITHIN_ROWS))
    if sheet:
        names = [table.sheet for table in tables if table.sheet]
        if not names:
            raise InputError(
                _('"{name}" is not a workbook, so it has no sheets. Remove `sheet:`.', name=path.name)
            )
        tables = [table for table in tables if table.sheet.strip().casefold() == sheet.casefold()][:1]
        if not tables:
            raise unknown(_("sheet"), sheet, names)
    best: list[Table] = []
    best_rating, failure = 1, None
    while tables:
        table = tables.pop(0)  # So that a sheet which is not wanted leaves the memory.
        try:
            top = list(islice(table.rows, TOP_ROWS))
        except LineError as error:  # The wrong separator may make nonsense of the quotation marks.
            failure = failure or error
            continue
        if (rating := 1 if table.is_map else rate(top)) >= best_rating:
            best = [*(best if rating == best_rating else ()), replace(table, rows=chain(top, table.rows))]
            best_rating = rating
    if failure and not best:
        raise failure
    if len(best) > 1 and best[0].sheet:
        sheets = ", ".join(table.sheet for table in best)
        raise InputError(
            _("several sheets have such a list: {sheets}. Choose one with `sheet:`.", sheets=sheets).coded(
                "several-sheets"
            )
        )
    return best[0] if best else None


def sheet_names(path: Path, most_rows: int = 100_000) -> list[str]:
    """Return the names of a workbook's sheets. Any other kind of table has none."""
    tables = _readings(read_bytes(path, FILE_LIMIT_MB), most_rows + HEADER_WITHIN_ROWS)
    return [table.sheet for table in tables if table.sheet]


def _readings(data: bytes, most_rows: int) -> Iterator[Table]:
    refuse_foreign(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError(workbook.LOCKED)
        return _of_sheets(workbook.xls_sheets(data))
    if not data.startswith(b"PK\x03\x04"):
        return _of_text(data, most_rows)
    parts = unpack(data)
    if any(name.startswith("xl") and name.endswith(".xml") and "workbook" in name.lower() for name in parts):
        return _of_sheets(workbook.xlsx_sheets(parts, most_rows))
    if b"spreadsheet" in parts.get("mimetype", b""):
        if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
            raise InputError(workbook.LOCKED)
        return _of_sheets(workbook.ods_sheets(data, parts.get("content.xml", b"")))
    if len(layers := [name for name in parts if name.lower().endswith(".kml")]) == 1:
        return _of_text(parts[layers[0]], most_rows)
    raise foreign_archive(parts)


def _of_sheets(sheets: Mapping[str, Rows], doubt: LineError | None = None) -> Iterator[Table]:
    return (Table(rows, name, doubt=doubt) for name, rows in sheets.items())


def _of_text(data: bytes, most_rows: int) -> Iterator[Table]:
    text, doubt = decode(data)
    is_markup = re.match(r"\s*<[\w?!]", text)
    if is_markup and (root := re.search(r"<(?:\w+:)?(kml|gpx)[\s>]", text[:2000])):
        yield Table(maps.xml_rows(text, root[1], most_rows), is_map=True, doubt=doubt)
    elif is_markup and re.search(r"(?i)<table[\s>]", text):
        yield from _of_sheets(html_tables(text, most_rows), doubt)
    elif is_markup and re.match(r"(?i)\s*<(\?xml|!doctype|html)", text):
        raise InputError(
            _(
                "this is XML or a web page, with no table in it. Open it in Excel or LibreOffice, and save "
                "it as xlsx. If it is a page that asks you to sign in, download the list again."
            )
        )
    elif re.match(r'\s*(\[\s*)?{\s*"', text):
        yield Table(maps.geojson_rows(text, most_rows), is_map=True, doubt=doubt)
    else:
        yield from (Table(text_rows(text, each), separator=each, doubt=doubt) for each in SEPARATORS)
