"""A list of places in CSV, TSV or xlsx, as text by key. What the text means is decided by the caller."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from almanak.errors import InputError, unknown
from almanak.places.columns import Columns, find_columns
from almanak.places.files import LineError, decode, read_bytes
from almanak.places.workbook import WIDEST_ROW, Rows, read_sheets

LIST_LIMIT_MB = 50
MOST_PLACES = 100_000
HEADER_WITHIN_ROWS = 50
_LONGEST_LINE = 100_000
_SEPARATORS = "\t;,|"
_OLD_OR_LOCKED_EXCEL = b"\xd0\xcf\x11\xe0"
_NO_HEADER = (
    "found no header row. Above the places, put a row with Nama, Lintang and Bujur (or Name, Latitude and "
    "Longitude)."
)
TOO_MANY_PLACES = f"there are over {MOST_PLACES:,} places. Split them between several almanacs."


@dataclass
class PlaceList:
    columns: Columns
    records: list[tuple[int, dict[str, str]]] = field(default_factory=list)
    """Each with its line, or its row in a workbook."""
    mistakes: list[LineError] = field(default_factory=list)
    doubts: list[LineError] = field(default_factory=list)


def read_list(path: Path, sheet: str | None = None) -> PlaceList:
    """Raises `LineError` for what is wrong inside the file, and `InputError` if it cannot be opened."""
    data = read_bytes(path, LIST_LIMIT_MB)
    if data.startswith(_OLD_OR_LOCKED_EXCEL):
        raise InputError(f'"{path.name}" is an old or locked Excel file. Save it as xlsx with no password.')
    if data.startswith(b"PK\x03\x04"):
        return _from_workbook(data, sheet)
    if sheet:
        raise InputError(f'"{path.name}" is not a workbook, so it has no sheets. Remove `sheet:`.')
    text, doubt = decode(data)
    for separator in _SEPARATORS:
        rows = _text_rows(text, separator)
        if columns := _find_header(rows):
            places = _collect(columns, rows)
            places.doubts += [doubt] if doubt else []
            return places
    raise LineError(1, _NO_HEADER)


def _from_workbook(data: bytes, wanted: str | None) -> PlaceList:
    sheets = read_sheets(data, MOST_PLACES + HEADER_WITHIN_ROWS)
    if wanted:
        names = [name for name in sheets if name.strip().casefold() == wanted.casefold()]
        if not names:
            raise unknown("sheet", wanted, sheets)
        sheets = {names[0]: sheets[names[0]]}
    headers = {name: columns for name, rows in sheets.items() if (columns := _find_header(rows))}
    if not headers:
        raise LineError(1, _NO_HEADER)
    if len(headers) > 1:
        raise InputError(f"several sheets list places: {', '.join(headers)}. Choose one with `sheet:`.")
    name, columns = headers.popitem()
    return _collect(columns, sheets[name])


def _text_rows(text: str, separator: str) -> Rows:
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if any(map(str.strip, cells)):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise LineError(line, 'a cell that opens with " is never closed. Add the closing mark.') from None


def _lines(text: str) -> Iterator[str]:
    """Without a second copy of the text. More blank lines than a spreadsheet has rows are refused."""
    for number, line in enumerate(re.finditer(r".*\n|.+", text), 1):
        if line.end() - line.start() > _LONGEST_LINE:
            raise LineError(
                number, f"this line has over {_LONGEST_LINE:,} characters. Put one place on a line."
            )
        if number > 20 * MOST_PLACES:
            raise LineError(number, "the file has too many lines. Remove the empty ones.")
        yield line[0]


def _find_header(rows: Rows) -> Columns | None:
    """Takes rows up to and including the header."""
    for line, cells in islice(rows, HEADER_WITHIN_ROWS):
        try:
            if columns := find_columns(cells[: 10 * WIDEST_ROW]):
                return columns
        except InputError as error:
            raise LineError(line, str(error)) from None
    return None


def _collect(columns: Columns, rows: Rows) -> PlaceList:
    places = PlaceList(columns)
    headings = columns.record(columns.header)
    for line, cells in rows:
        record = columns.record(cells)
        if any(map(str.strip, cells[len(columns.header) :])):
            message = "more cells than the header has. Put quotes around a name or number with a comma in it."
            places.mistakes.append(LineError(line, message))
        elif swallowed := _swallowed_rows(cells, len(columns.header)):
            places.mistakes.append(LineError(line, swallowed))
        elif record and record != headings and (places.records or not _numbers_the_columns(cells)):
            places.records.append((line, record))
        if len(places.records) + len(places.mistakes) > MOST_PLACES:
            raise LineError(line, TOO_MANY_PLACES)
    if not places.records and not places.mistakes:
        raise LineError(1, "there are no places below the header. Add some, or remove this list.")
    return places


def _swallowed_rows(cells: list[str], width: int) -> str | None:
    """A quote that is left open takes the following rows into its cell, where they would be lost unseen."""
    for cell in cells:
        for later_line in cell.split("\n")[1:]:
            fields = max((later_line.split(separator) for separator in _SEPARATORS), key=len)
            if len(fields) >= width and sum(bool(re.search(r"\d", text)) for text in fields) >= 2:
                return 'a cell that opens with " runs on into the next rows. Add the closing mark.'
    return None


def _numbers_the_columns(cells: list[str]) -> bool:
    """Official tables have a row of (1) (2) (3) under the header."""
    filled = [cell.strip("()- ") for cell in cells if cell.strip()]
    return filled == [str(number) for number in range(1, len(filled) + 1)]
