"""The cells of an xlsx workbook as text, read only once its size is known to be safe."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import partial
from typing import Any
from zipfile import ZipFile

from almanak.errors import InputError

UNPACKED_LIMIT_MB = 100
WIDEST_ROW = 100
_EXCELS_LAST_ROW = 1_048_576

Rows = Iterator[tuple[int, list[str]]]
"""Each row that is not empty, with its number."""


def read_sheets(data: bytes, most_rows: int) -> dict[str, Rows]:
    """The visible sheets, by name. A sheet is read only as far as its rows are taken."""
    from openpyxl import load_workbook  # Imported late, since it takes longer than most lists do.

    with _reading():
        _check_size(ZipFile(io.BytesIO(data)), most_rows)
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        return {sheet.title: _rows(sheet) for sheet in book.worksheets if sheet.sheet_state == "visible"}


def _check_size(archive: ZipFile, most_rows: int) -> None:
    # zipfile never unpacks more than the size that the directory declares.
    if sum(member.file_size for member in archive.infolist()) > UNPACKED_LIMIT_MB * 1_000_000:
        raise InputError(f"the workbook unpacks to over {UNPACKED_LIMIT_MB} MB. Save the list alone, as CSV.")
    for member in archive.infolist():
        with archive.open(member) as part:
            # Counting closing tags refuses a huge sheet in a fraction of the time that parsing it would take.
            if (
                sum(chunk.count(b"</c></row>") for chunk in iter(partial(part.read, 1 << 20), b""))
                > most_rows
            ):
                raise InputError(f"a sheet has over {most_rows:,} rows. Split the list between almanacs.")


def _rows(sheet: Any) -> Rows:
    sheet.reset_dimensions()  # Some programs declare a smaller table than they write.
    values = sheet.iter_rows(max_row=_EXCELS_LAST_ROW, max_col=WIDEST_ROW, values_only=True)
    numbered = ((number, row) for number, row in enumerate(values, 1) if row.count(None) < len(row))
    while True:
        with _reading():
            found = next(numbered, None)
        if found is None:
            return
        yield found[0], ["" if value is None else _text(value) for value in found[1]]


def _text(value: object) -> str:
    if isinstance(value, float):
        # A numeric cell has no thousands mark, so an added zero keeps 1.234 from looking as if it had.
        digits = format(Decimal(repr(value)), "f")
        return digits + "0" if len(digits.partition(".")[2]) == 3 else digits
    return str(value)


@contextmanager
def _reading() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About styles and extensions, which are not read.
        try:
            yield
        except InputError:
            raise
        except Exception as error:  # A damaged file fails in many ways inside the reader.
            raise InputError(
                "this is not a whole xlsx workbook. Save it again as xlsx, or as CSV."
            ) from error
