"""A list of places in CSV, TSV or xlsx, as text by key. What the text means is decided by the caller."""

import re
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from almanak.errors import InputError
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import WIDEST_ROW, Rows
from almanak.parsing.tables.delimited import SEPARATORS as _SEPARATORS
from almanak.parsing.tables.read import HEADER_WITHIN_ROWS, read_table
from almanak.parsing.text import quoted
from almanak.places.columns import Columns, find_columns, with_subheadings

MOST_PLACES = 100_000
_NO_HEADER = (
    "found no header row. Above the places, put a row with Nama, Lintang and Bujur (or Name, Latitude and "
    "Longitude)."
)
_ZERO_DEGREES = (
    "the latitude's degrees are 0, and a spreadsheet drops the minus of -0. It is read as north. "
    "Add LU or LS after the seconds."
)
TOO_MANY_PLACES = f"there are over {MOST_PLACES:,} places. Split them between several almanacs."


@dataclass
class PlaceList:
    """What was read from a list: its columns, its rows, and what is wrong or doubtful in them."""

    columns: Columns
    records: list[tuple[int, dict[str, str]]] = field(default_factory=list)
    """Each place's cells by key, with the number of its line, or of its row in a workbook."""
    mistakes: list[LineError] = field(default_factory=list)
    doubts: list[LineError] = field(default_factory=list)


@dataclass(frozen=True)
class _Table:
    columns: Columns
    header_rows: list[list[str]]
    body: Rows


def read_list(path: Path, sheet: str | None = None) -> PlaceList:
    """Read the places in a CSV, TSV or xlsx file.

    This raises `LineError` for what is wrong inside the file, and `InputError` if it cannot be opened.
    """
    source = read_table(path, lambda top: _find_table(iter(top)) is not None, sheet, MOST_PLACES)
    if source is None or (table := _find_table(source.rows)) is None:
        raise LineError(1, _NO_HEADER)
    places = _collect(table, commas=source.separator == ",")
    if source.doubt:
        places.doubts.append(source.doubt)
    return places


def _find_table(rows: Rows) -> _Table | None:
    """Find the header among the first rows, or return None if there is none.

    It takes no more rows than it must, since the wrong separator may make nonsense of the later ones.
    """
    row = next(rows, None)
    for _ in range(HEADER_WITHIN_ROWS):
        if row is None:
            break
        line, header, header_rows = row[0], row[1][: 10 * WIDEST_ROW], [row[1]]
        row = next(rows, None)
        while (
            row and len(header_rows) < 3 and (merged := with_subheadings(header, row[1][: 10 * WIDEST_ROW]))
        ):
            header, header_rows, row = merged, [*header_rows, row[1]], next(rows, None)
        try:
            if columns := find_columns(header):
                return _Table(columns, header_rows, chain([row] if row else [], rows))
        except InputError as error:
            raise LineError(line, str(error)) from None
    return None


def _collect(table: _Table, commas: bool) -> PlaceList:
    columns = table.columns
    places = PlaceList(columns)
    name = columns.indices["name"]
    for line, cells in table.body:
        # A table of several pages repeats its header.
        repeats = any(cells[name:] == row[name:] for row in table.header_rows)
        if repeats or (not places.records and _numbers_the_columns(cells)):
            continue
        try:
            _check_row(cells, columns, commas)
            if record := columns.record(cells):
                places.records.append((line, record))
                if re.fullmatch(r"0+° [^A-Z]*", record.get("latitude", "")) and _is_split(cells, columns):
                    places.doubts.append(LineError(line, _ZERO_DEGREES))
        except InputError as error:
            places.mistakes.append(LineError(line, str(error)))
        if len(places.records) + len(places.mistakes) > MOST_PLACES:
            raise LineError(line, TOO_MANY_PLACES)
    if not places.records and not places.mistakes:
        raise LineError(1, "there are no places below the header. Add some, or remove this list.")
    return places


def _is_split(cells: list[str], columns: Columns) -> bool:
    """Whether the latitude's own cell holds only 0 degrees, so that its minutes are in the next cell."""
    return cells[columns.indices["latitude"]].strip("0° ") == ""


def _check_row(cells: list[str], columns: Columns, commas: bool) -> None:
    """Refuse a row whose cells may not be under their headings."""
    if any(map(str.strip, cells[len(columns.header) :])):
        raise InputError(
            "more cells than the header has. Put quotes around a name or number with a comma in it."
        )
    if swallowed := _swallowed_rows(cells, len(columns.header)):
        raise InputError(swallowed)
    starts = [span.own.start for span in columns.spans.values()]
    # Coordinates with no decimals, each before a number that belongs to neither.
    cut = [
        (cells[index].strip(), cells[index + 1].strip())
        for span in columns.spans.values()
        if len(span.own) == 1 and (index := span.own.start) + 1 < len(cells) and index + 1 not in starts
        if re.fullmatch(r"[^.,]*\d", cells[index].strip()) and re.match(r" *-?\d", cells[index + 1])
    ]
    if cut and commas:
        raise InputError(
            f"{quoted(','.join(cut[0]))} may be one number, cut in two at its decimal comma. "
            "Write coordinates with a decimal point (110.0 for a whole degree), or put quotes around them."
        )
    if len(cut) == 2 and all(re.fullmatch(r"\W?\d+", degrees) for degrees, _ in cut):
        raise InputError(
            "the coordinates are whole degrees, and the next cells may be their minutes. "
            'Head those columns "Menit" and "Detik", or write 110.0 for a whole degree.'
        )


def _swallowed_rows(cells: list[str], width: int) -> str | None:
    """Return a complaint if an open quote has taken later rows into its cell, where they would be lost."""
    for cell in cells:
        for later_line in cell.split("\n")[1:]:
            fields = max((later_line.split(separator) for separator in _SEPARATORS), key=len)
            if len(fields) >= width and sum(bool(re.search(r"\d", text)) for text in fields) >= 2:
                return 'a cell that opens with " runs on into the next rows. Add the closing mark.'
    return None


def _numbers_the_columns(cells: list[str]) -> bool:
    """Whether this is the row of (1) (2) (3) that official tables have under the header."""
    filled = [cell.strip("()- ") for cell in cells if cell.strip()]
    return filled == [str(number) for number in range(1, len(filled) + 1)]
