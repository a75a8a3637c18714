"""A list of places, as text by key. What the text means is decided by the caller."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path

from almanak.errors import InputError
from almanak.lists.columns import NO_COLUMN, Columns, chosen_index, find_columns, with_subheadings
from almanak.lists.office_rows import RowJudge, RowKind
from almanak.messages import _
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import WIDEST_ROW, Merged, Row, Rows, column_letter, is_error
from almanak.parsing.tables.delimited import SEPARATORS
from almanak.parsing.tables.maps import GEOMETRY
from almanak.parsing.tables.read import HEADER_WITHIN_ROWS, TOP_ROWS, read_table
from almanak.parsing.text import clean, quoted

MOST_PLACES = 100_000
_SAMPLE_ROWS = 15
_NO_HEADER = _(
    "found no header row. Above the places, put a row with Nama, Lintang and Bujur (or Name, Latitude and "
    "Longitude), or name your own headings with `columns: {{name: ..., latitude: ..., longitude: ...}}`."
).coded("no-header")
_ZERO_DEGREES = _(
    "the latitude's degrees are 0, and a spreadsheet drops the minus of -0. It is read as north. Add LU or "
    "LS after the seconds."
)
TOO_MANY_PLACES = _(
    "there are over {most_places:,} places. Split them between several almanacs.", most_places=MOST_PLACES
)


@dataclass
class PlaceList:
    """What was read from a list: its columns, its rows, and what is wrong or doubtful in them."""

    columns: Columns
    sheet: str = ""
    rows: list[tuple[int, dict[str, str]]] = field(default_factory=list)
    """Each place's cells by key, with the number of its line, or of its row in a workbook."""
    passed_over: list[tuple[int, str]] = field(default_factory=list)
    """The number and the text of each row below the header that is not a place."""
    mistakes: list[LineError] = field(default_factory=list)
    doubts: list[LineError] = field(default_factory=list)


@dataclass(frozen=True)
class _Header:
    columns: Columns
    rows: list[Row]
    end: int
    """How many of the table's rows lie above the first place."""


def read_list(path: Path, sheet: str | None = None, chosen: Mapping[str, str] | None = None) -> PlaceList:
    """Read the places in a file that `read_table` can open. `chosen` is the owner's `columns:`.

    This raises `LineError` for what is wrong inside the file, and `InputError` if it cannot be opened.
    """
    chosen = dict(chosen or {})
    table = read_table(path, lambda top: _rate(top, chosen), sheet, MOST_PLACES)
    top = list(islice(table.rows, TOP_ROWS)) if table else []
    if table and table.is_map and not chosen.keys() & {"latitude", "longitude", "coordinates"}:
        chosen["coordinates"] = GEOMETRY
    header = _find_header(top, chosen, infer=False) or _find_header(top, chosen, infer=True)
    if table is None or header is None:
        raise _missing_header(path, sheet, chosen)
    places = PlaceList(header.columns, table.sheet)
    places.doubts += [LineError(header.rows[0][0], doubt) for doubt in header.columns.doubts]
    places.doubts += [table.doubt] if table.doubt else []
    _collect(places, header, chain(top[header.end :], table.rows), table.separator)
    return places


def _rate(top: list[Row], chosen: Mapping[str, str]) -> int:
    """Say how surely these rows hold a header: 2 with the usual headings, 1 with others, and else 0."""
    for rating, infer in ((2, False), (1, True)):
        try:
            if _find_header(top, chosen, infer):
                return rating
        except LineError:  # It is a header with a mistake, which is reported if this table is chosen.
            return rating
    return 0


def _find_header(top: Sequence[Row], chosen: Mapping[str, str], infer: bool) -> _Header | None:
    own = [
        ["" if isinstance(cell, Merged) else cell for cell in cells[: 10 * WIDEST_ROW]] for _, cells in top
    ]
    start = 0
    while start < min(len(top), HEADER_WITHIN_ROWS):
        header, end = own[start], start + 1
        while end < min(len(top), start + 3) and (merged := with_subheadings(header, own[end])):
            header, end = merged, end + 1
        sample = [cells for _, cells in top[end : end + _SAMPLE_ROWS] if not _numbers_the_columns(cells)]
        try:
            if columns := find_columns(header, sample, chosen, infer):
                return _Header(columns, list(top[start:end]), end)
        except InputError as error:
            raise LineError(top[start][0], str(error)) from None
        start = end
    return None


def likely_header(path: Path, sheet: str | None) -> list[str]:
    """Return the fullest row at the top of a list: its header, if none is recognised by its headings."""
    rows: list[list[str]] = []

    def note(top: list[Row]) -> int:
        rows.extend(cells[:WIDEST_ROW] for _, cells in top)
        return 0

    table = read_table(path, note, sheet, MOST_PLACES)
    rows += [next(table.rows)[1]] if table else []
    return max(rows, key=lambda cells: sum(map(bool, cells)), default=[])


def _missing_header(path: Path, sheet: str | None, chosen: Mapping[str, str]) -> InputError:
    """Return the error for a list with no header, which names any heading in `chosen` that is not there."""
    labels = [label for label in chosen.values() if label.casefold() != NO_COLUMN]
    header = likely_header(path, sheet) if labels else []
    for label in labels:
        if chosen_index(header, label) is None:
            headings = ", ".join(quoted(cell) for cell in header if cell.strip())
            return InputError(
                _(
                    "`columns:` names {label}, but no single column has that heading. Write a column's "
                    "letter, or one of: {headings}.",
                    label=quoted(label),
                    headings=headings,
                ).coded("no-such-column")
            )
    return LineError(1, _NO_HEADER)


def _collect(places: PlaceList, header: _Header, body: Rows, separator: str) -> None:
    columns, judge = places.columns, RowJudge(places.columns)
    name = columns.indices["name"]
    below_end: list[LineError] = []
    for line, cells in body:
        # A table of several pages repeats its header.
        repeats = any(cells[name:] == row[name:] and any(cells[name:]) for _line, row in header.rows)
        if repeats or (not places.rows and _numbers_the_columns(cells)):
            continue
        try:
            if separator and (swallowed := _swallowed_rows(cells, len(columns.header))):
                raise InputError(swallowed)
            if (row_kind := judge.judge(cells)) == RowKind.PLACE:
                places.doubts += below_end
                below_end = []
                _check_row(cells, columns, separator)
                _add_place(places, line, cells)
            else:
                doubt = _pass_over(places, line, cells)
                if row_kind != RowKind.OTHER:
                    (below_end if row_kind == RowKind.BELOW_END else places.doubts).append(doubt)
        except InputError as error:
            places.mistakes.append(LineError(line, str(error)))
        if len(places.rows) + len(places.mistakes) > MOST_PLACES:
            raise LineError(line, TOO_MANY_PLACES)
    if not places.rows and not places.mistakes:
        raise LineError(1, _("there are no places below the header. Add some, or remove this list."))


def _add_place(places: PlaceList, line: int, cells: list[str]) -> None:
    columns = places.columns
    failed = [
        index
        for index in sorted({*columns.indices.values(), *columns.positions()})
        if index < len(cells) and is_error(cells[index])
    ]
    for index in failed:
        doubt = _(
            "cell {column}{line} holds the spreadsheet's error {error}. Mend its formula, or type the value.",
            column=column_letter(index),
            line=line,
            error=cells[index].strip(),
        )
        places.doubts.append(LineError(line, doubt))
    texts = columns.by_key(cells)
    if columns.indices.get("regency") in failed:
        del texts["regency"]
    if "slug" in texts and isinstance(cells[columns.indices["slug"]], Merged):
        del texts["slug"]  # No two places can share an address.
    if "name" not in texts and (spare := columns.spare_name(cells)) is not None:
        texts["name"] = cells[spare].strip()
        doubt = _(
            "{header} is empty, so this place is named {name}, from {other}. Fill in its name.",
            header=quoted(columns.header[columns.indices["name"]]),
            name=quoted(texts["name"]),
            other=quoted(columns.header[spare]),
        )
        places.doubts.append(LineError(line, doubt))
    places.rows.append((line, texts))
    if re.fullmatch(r"0+° [^A-Z]*", texts.get("latitude", "")) and _is_split(cells, columns):
        places.doubts.append(LineError(line, _ZERO_DEGREES))


def _pass_over(places: PlaceList, line: int, cells: list[str]) -> LineError:
    """Note that a row is not a place, and return the warning to give if that is in doubt."""
    text = " | ".join(clean(cell[:100]) for cell in cells if cell.strip() and not isinstance(cell, Merged))
    places.passed_over.append((line, text))
    return LineError(
        line,
        _(
            "{text} is passed over, since it has no name with coordinates. If it is a place, fill those in. "
            "If not, remove the row.",
            text=quoted(text),
        ),
    )


def _is_split(cells: list[str], columns: Columns) -> bool:
    """Whether the latitude's own cell holds only 0 degrees, so that its minutes are in the next cell."""
    return cells[columns.indices["latitude"]].strip("0° ") == ""


def _check_row(cells: list[str], columns: Columns, separator: str) -> None:
    """Refuse a row whose cells may not be under their headings."""
    if any(map(str.strip, cells[len(columns.header) :])):
        raise InputError(
            _("more cells than the header has. Put quotes around a name or number with a comma in it.")
        )
    starts = [span.own.start for span in columns.spans.values()]
    # Coordinates with no decimals, each before a number that belongs to neither.
    cut = [
        (cells[index].strip(), cells[index + 1].strip())
        for span in columns.spans.values()
        if len(span.own) == 1 and (index := span.own.start) + 1 < len(cells) and index + 1 not in starts
        if re.fullmatch(r"[^.,]*\d", cells[index].strip()) and re.match(r" *-?\d", cells[index + 1])
    ]
    if cut and separator == ",":
        raise InputError(
            _(
                "{cut} may be one number, cut in two at its decimal comma. Write coordinates with a decimal "
                "point (110.0 for a whole degree), or put quotes around them.",
                cut=quoted(",".join(cut[0])),
            )
        )
    if len(cut) == 2 and all(re.fullmatch(r"\W?\d+", degrees) for degrees, _decimals in cut):
        raise InputError(
            _(
                "the coordinates are whole degrees, and the next cells may be their minutes. Head those "
                'columns "Menit" and "Detik", or write 110.0 for a whole degree.'
            )
        )


def _swallowed_rows(cells: list[str], width: int) -> str | None:
    """Return a complaint if an open quote has taken later rows into its cell, where they would be lost."""
    for cell in cells:
        for later_line in cell.split("\n")[1:]:
            fields = max((later_line.split(separator) for separator in SEPARATORS), key=len)
            if len(fields) >= width and sum(bool(re.search(r"\d", text)) for text in fields) >= 2:
                return _('a cell that opens with " runs on into the next rows. Add the closing mark.')
    return None


def _numbers_the_columns(cells: list[str]) -> bool:
    """Whether this is the row of (1) (2) (3) that official tables have under the header."""
    filled = [cell.strip("()- ") for cell in cells if cell.strip() and not isinstance(cell, Merged)]
    return filled == [str(number) for number in range(1, len(filled) + 1)]
