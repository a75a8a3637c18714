"""This module reads text whose cells are separated by commas, semicolons, tabs or bars."""

import csv
import re
from collections.abc import Iterator

from almanak.messages import _
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import Rows

SEPARATORS = "\t;,|"
_LONGEST_LINE = 100_000
_MOST_LINES = 2_000_000


def text_rows(text: str, separator: str) -> Rows:
    """Yield each row that is not empty, with the number of the line on which it starts."""
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if any(map(str.strip, cells)):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise LineError(line, _('a cell that opens with " is never closed. Add the closing mark.')) from None


def _lines(text: str) -> Iterator[str]:
    """Yield the text's lines without copying it all. Refuse a huge line, or more lines than a sheet has."""
    for number, line in enumerate(re.finditer(r".*\n|.+", text), 1):
        if line.end() - line.start() > _LONGEST_LINE:
            raise LineError(
                number,
                _(
                    "this line has over {longest_line:,} characters. Put one row on a line.",
                    longest_line=_LONGEST_LINE,
                ),
            )
        if number > _MOST_LINES:
            raise LineError(number, _("the file has too many lines. Remove the empty ones."))
        yield line[0]
