"""This module puts a list's bad rows into a workbook, to send back to those who filled them in."""

from itertools import zip_longest

from almanak.config.list_reading import ListReading
from almanak.editor.words import _
from almanak.messages import translate
from almanak.parsing.tables.cells import WIDEST_ROW
from almanak.publish.exports.workbook import text_column, write

_LONGEST_CELL = 32_000
"""Excel refuses a workbook that has a much longer text."""


def bad_rows_workbook(reading: ListReading) -> bytes:
    """Return each bad row with its number, the reason, and its cells as the list has them."""
    rows = reading.bad_rows
    columns = [
        text_column(_("Row"), [str(row.line) for row in rows], 7),
        text_column(_("What to mend"), [translate(row.reason) for row in rows], 60, wrap=True),
    ]
    for column in zip_longest(
        *(each[:WIDEST_ROW] for each in (reading.header, *(row.cells for row in rows)))
    ):
        heading, *cells = ((cell or "")[:_LONGEST_CELL] for cell in column)
        columns.append(text_column(heading, cells, min(40, 3 + max(map(len, (heading, *cells))))))
    return write({_("Rows left out"): columns})
