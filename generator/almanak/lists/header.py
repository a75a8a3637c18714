"""This module finds a table's rows of headings and the rows below them, in a list and a register alike."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import chain, islice, zip_longest
from pathlib import Path

from almanak.errors import InputError
from almanak.lists.columns import Columns, SampleRows
from almanak.lists.headings import HEADINGS, bare_heading, is_axis
from almanak.lists.naming import Kind, rank_heading
from almanak.lists.vocabulary import Vocabulary
from almanak.parsing.files import LineError
from almanak.parsing.parts import part_named
from almanak.parsing.tables.cells import WIDEST_ROW, Row, Rows, Table, unmerged
from almanak.parsing.tables.read import TOP_ROWS, read_table

_SAMPLE_ROWS = 15
_ColumnFinder = Callable[[Sequence[str], SampleRows, bool, bool], Columns | None]


@dataclass(frozen=True)
class HeadedTable:
    """This is a table whose columns are known."""

    source: Table
    columns: Columns
    body: Rows
    """These are the rows below the header, but for those that repeat it or number its columns."""
    doubts: list[LineError]


def open_table(
    path: Path, sheet: str | None, most_rows: int, find: _ColumnFinder, own: Vocabulary | None = None
) -> HeadedTable | None:
    """Return the table in a file that has the columns that `find` looks for, or None if there is none.

    `find` is given a row of headings, the first rows below it, whether unusual headings may count, and
    whether the file is a map. `own` has the headings of a table that is not a list of places.
    """

    def rate(top: list[Row]) -> int:
        for rating, infer in ((2, False), (1, True)):
            try:
                if search(top, infer, False):
                    return rating
            except LineError:  # It is a header with a mistake, which is reported if this table is chosen.
                return rating
        return 0

    def search(top: list[Row], infer: bool, is_map: bool) -> tuple[Columns, int, int] | None:
        start = 0
        while start < len(top):
            header, end = unmerged(top[start][1][: 10 * WIDEST_ROW]), start + 1
            while end < min(len(top), start + 3) and (both := _with_subheadings(header, top[end][1], own)):
                header, end = both, end + 1
            sample = [cells for _, cells in top[end : end + _SAMPLE_ROWS] if not _numbers_the_columns(cells)]
            try:
                if columns := find(header, sample, infer, is_map):
                    return columns, start, end
            except InputError as error:
                raise LineError(top[start][0], str(error)) from None
            start = end
        return None

    if (table := read_table(path, rate, sheet, most_rows)) is None:
        return None
    top = list(islice(table.rows, TOP_ROWS))
    if not (found := search(top, False, table.is_map) or search(top, True, table.is_map)):
        return None
    columns, start, end = found
    # A table of several pages repeats its header.
    name = columns.indices["name"]
    repeats = [cells[name:] for _, cells in top[start:end] if any(cells[name:])]
    below = chain(top[end:], table.rows)
    body = (row for row in below if row[1][name:] not in repeats and not _numbers_the_columns(row[1]))
    doubts = [LineError(top[start][0], doubt) for doubt in columns.doubts]
    return HeadedTable(table, columns, body, doubts + ([table.doubt] if table.doubt else []))


def _with_subheadings(upper: list[str], cells: list[str], own: Vocabulary | None) -> list[str] | None:
    """Merge two rows of a header, as when Lintang and Bujur stand under Koordinat.

    Return None if `cells` do not continue the header.
    """
    lower = unmerged(cells[: 10 * WIDEST_ROW])
    if own and own.is_header(lower) and not own.is_header(upper):
        return None
    if not _divides_the_position(upper, lower) and not (own and own.fills(cells[: 10 * WIDEST_ROW])):
        return None
    merged = []
    for above, below in zip_longest(upper, lower, fillvalue=""):
        is_known = below.strip() in ("X", "Y") or own.meaning(below) if own else _is_known(below)
        if not above.strip() or (is_known and not is_axis(above)):
            merged.append(below)
        else:
            remark = below.strip("() ")
            merged.append(f"{above} ({remark})" if remark and below != above else above)
    return merged


def _divides_the_position(upper: list[str], lower: list[str]) -> bool:
    if any(re.search(r"\d", cell) for cell in lower if is_axis(cell) or not part_named(cell)):
        return False
    parts = (is_axis(cell) or part_named(cell.strip("() ")) or cell.strip() in ("X", "Y") for cell in lower)
    filled = [cell for cell in upper if cell.strip()]
    return sum(map(bool, parts)) >= 2 and len(filled) >= 2 and any(map(_is_name, filled))


def _is_name(cell: str) -> bool:
    return rank_heading(cell)[0] != Kind.UNKNOWN


def _is_known(cell: str) -> bool:
    heading = bare_heading(cell)
    return _is_name(cell) or heading in ("x", "y") or any(heading in known for known in HEADINGS.values())


def _numbers_the_columns(cells: list[str]) -> bool:
    """Tell whether this is the row of (1) (2) (3) that official tables have under the header."""
    filled = [cell.strip("()- ") for cell in unmerged(cells) if cell.strip()]
    return len(filled) > 1 and all(text == str(number) for number, text in enumerate(filled, 1))
