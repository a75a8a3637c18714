"""This module reads any table as numbered rows of text. A file's content tells its format, not its name."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from hashlib import sha256
from itertools import chain, islice
from pathlib import Path

from almanak.errors import InputError, unknown
from almanak.messages import _
from almanak.parsing.files import LineError, decode, read_bytes
from almanak.parsing.memo import Memo
from almanak.parsing.tables.apart import run_apart
from almanak.parsing.tables.cells import FILE_LIMIT_MB, Row, Table
from almanak.parsing.tables.delimited import SEPARATORS, text_rows
from almanak.parsing.tables.foreign import refuse_foreign
from almanak.parsing.tables.formats import BINARY_STARTS, PackedTable, text_format, unfold

TABLE_SUFFIXES = (
    ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".html", ".htm", ".geojson", ".json", ".kml",
    ".kmz", ".gpx", ".js",
)  # fmt: skip
HEADER_WITHIN_ROWS = 50
TOP_ROWS = HEADER_WITHIN_ROWS + 20


def _size_bytes(tables: list[PackedTable] | InputError) -> int:
    packs = () if isinstance(tables, InputError) else (pack for table in tables for pack in table.packs)
    return 100_000 + sum(map(len, packs))


_UNFOLDED = Memo(60_000_000, _size_bytes)


def read_table(
    path: Path, rate: Callable[[list[Row]], int], sheet: str | None = None, most_rows: int = 100_000
) -> Table | None:
    """Return the table in a CSV, TSV, xlsx, xls, ods, HTML, JSON, KML, KMZ or GPX file.

    A file can be read in several ways: sheet by sheet, or with each separator. `rate` is given the first
    `TOP_ROWS` rows of each, and says how surely they hold the caller's header: 0 or False if they do not.
    The surest table is returned, or None if there is none. `most_rows` lets a huge file be refused early.

    This raises `LineError` for what is wrong at a line, also while the rows are read, and else `InputError`.
    """
    tables = _readings(read_bytes(path, FILE_LIMIT_MB), most_rows + HEADER_WITHIN_ROWS)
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


def _readings(data: bytes, most_rows: int) -> list[Table]:
    refuse_foreign(data)
    if not data.startswith(BINARY_STARTS):
        text, doubt = decode(data)
        if not text_format(text):
            return [Table(text_rows(text, each), separator=each, doubt=doubt) for each in SEPARATORS]
        del text
    tables = _UNFOLDED.get((sha256(data).digest(), most_rows), lambda: run_apart(unfold, data, most_rows))
    if isinstance(tables, InputError):
        raise copy(tables)  # The one that is kept must not hold on to a traceback, and so to the file.
    return [table.unpacked() for table in tables]
