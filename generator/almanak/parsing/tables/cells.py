"""This module defines what every format's reader yields, and the limits that they share."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from almanak.parsing.files import LineError

FILE_LIMIT_MB = 50
UNPACKED_LIMIT_MB = 100
DEEPEST_NESTING = 20
WIDEST_ROW = 100
MOST_CHARACTERS = 50_000_000

Row = tuple[int, list[str]]
"""A row is its number and the text of its cells."""
Rows = Iterator[Row]
"""A reader yields each row that is not empty."""

_ERROR = re.compile(r"#(N/A|NAME\?|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|ERROR)!|#{3,})|Err:\d{3}")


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


class Merged(str):
    """This is the text of a cell that is merged downward, as it is repeated in the rows below its first."""

    __slots__ = ()


def unmerged(cells: list[str]) -> list[str]:
    """Return a row's cells, with those left empty that only repeat a merged cell from above."""
    return ["" if isinstance(cell, Merged) else cell for cell in cells]


def is_error(cell: str) -> bool:
    """Tell whether a cell holds what a spreadsheet shows for a failed formula, such as `#N/A`."""
    return _ERROR.fullmatch(cell.strip()) is not None


def column_letter(index: int) -> str:
    """Return a spreadsheet's name for the column at this index: A for 0, and AA for 26."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def cell_text(value: object) -> str:
    """Return a cell's value as text. A number has a decimal point, and a date is in ISO form."""
    if isinstance(value, float):
        # A numeric cell has no thousands mark, so an added zero keeps 1.234 from looking as if it had.
        digits = format(Decimal(repr(value)), "f").removesuffix(".0")
        return digits + "0" if len(digits.partition(".")[2]) == 3 else digits
    return "" if value is None else str(value)


def with_merges(rows: Iterable[Row], merges: Mapping[int, Mapping[int, int]]) -> Rows:
    """Yield the rows that are not empty, with each merged cell repeated in the rows that it spans.

    `merges[first_row][column]` is the last row of the merged cell that starts there.
    """
    spanning: dict[int, tuple[Merged, int]] = {}
    for number, cells in rows:
        if not any(map(str.strip, cells)):
            continue
        for column, (text, last_row) in spanning.items():
            if number <= last_row:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        for column, last_row in merges.get(number, {}).items():
            if column < len(cells):
                spanning[column] = Merged(cells[column]), last_row
        yield number, cells
