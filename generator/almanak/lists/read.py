"""This module reads a list of places as text by key. The caller decides what the text means."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from almanak.errors import InputError
from almanak.lists.columns import (
    NO_COLUMN,
    POSITION_KEYS,
    TOO_WIDE,
    Columns,
    SampleRows,
    chosen_index,
    find_columns,
)
from almanak.lists.header import open_table
from almanak.lists.office_rows import RowJudge, RowKind
from almanak.lists.swapped import right_way_round
from almanak.messages import _
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import WIDEST_ROW, Merged, Row, Rows, column_letter, is_error, unmerged
from almanak.parsing.tables.maps import GEOMETRY
from almanak.parsing.tables.read import read_table
from almanak.parsing.text import clean, quoted

MOST_PLACES = 100_000
_NO_HEADER = _(
    "found no header row. Above the places, put a row with Nama, Lintang and Bujur (or Name, Latitude and "
    "Longitude), or name your own headings with `columns: {{name: ..., latitude: ..., longitude: ...}}`."
).coded("no-header")
TOO_MANY_PLACES = _(
    "there are over {most_places:,} places. Split them between several almanacs.", most_places=MOST_PLACES
)


@dataclass
class PlaceList:
    """This is what was read from a list: its columns, its rows, and what is wrong or doubtful in them."""

    columns: Columns
    sheet: str = ""
    rows: list[tuple[int, dict[str, str]]] = field(default_factory=list)
    """These are each place's cells by key, with the number of its line, or of its row in a workbook."""
    cells: dict[int, list[str]] = field(default_factory=dict)
    """These are the same rows as the file has them, by number."""
    refused: dict[int, str] = field(default_factory=dict)
    """This says, by a row's number, why its cells cannot be trusted to be in their columns."""
    passed_over: list[tuple[int, str]] = field(default_factory=list)
    """These are the number and the text of each row below the header that is not a place."""
    mistakes: list[LineError] = field(default_factory=list)
    """These mistakes reach beyond one row, so that leaving a row out would not do."""
    doubts: list[LineError] = field(default_factory=list)


def read_list(path: Path, sheet: str | None = None, chosen: Mapping[str, str] | None = None) -> PlaceList:
    """Read the places in a file that `read_table` can open. `chosen` is the owner's `columns:`.

    This raises `LineError` for what is wrong inside the file, and `InputError` if it cannot be opened.
    """
    chosen = dict(chosen or {})

    def find(header: Sequence[str], sample: SampleRows, infer: bool, is_map: bool) -> Columns | None:
        points = {"coordinates": GEOMETRY} if is_map and not chosen.keys() & POSITION_KEYS else {}
        columns = find_columns(header, sample, {**chosen, **points}, infer)
        return (
            right_way_round(columns, sample, can_choose=True)
            if columns and not chosen.keys() & POSITION_KEYS
            else columns
        )

    if (table := open_table(path, sheet, MOST_PLACES, find)) is None:
        raise _missing_header(path, sheet, chosen)
    places = PlaceList(table.columns, table.source.sheet, doubts=table.doubts)
    _collect(places, table.body, table.source.separator)
    return places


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


def _collect(places: PlaceList, body: Rows, separator: str) -> None:
    columns, judge = places.columns, RowJudge(places.columns)
    below_end: list[LineError] = []
    for line, cells in body:
        try:
            columns.refuse_swallowed_rows(cells, separator)
            if (row_kind := judge.judge(cells)) == RowKind.PLACE:
                places.doubts += below_end
                below_end = []
                _add_row(places, line, cells, separator)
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


def _add_row(places: PlaceList, line: int, cells: list[str], separator: str) -> None:
    columns, places.cells[line] = places.columns, cells
    try:
        if any(map(str.strip, cells[len(columns.header) :])):
            raise InputError(TOO_WIDE)
        columns.refuse_cut_numbers(cells, separator)
        _add_place(places, line, cells)
    except InputError as error:
        places.refused[line], name = str(error), columns.indices["name"]
        places.rows.append((line, {"name": "".join(cells[name : name + 1])}))


def _add_place(places: PlaceList, line: int, cells: list[str]) -> None:
    columns = places.columns
    used = sorted({*columns.indices.values(), *columns.positions()})
    failed = [index for index in used if index < len(cells) and is_error(cells[index])]
    for index in failed:
        doubt = _(
            "cell {column}{line} holds the spreadsheet's error {error}. Mend its formula, or type the value.",
            column=column_letter(index),
            line=line,
            error=cells[index].strip(),
        )
        places.doubts.append(LineError(line, doubt))
    texts = columns.by_key(cells)
    for key in ("regency", "address"):
        if columns.indices.get(key) in failed:
            del texts[key]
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
    if unsigned := columns.zero_doubt(cells, texts):
        places.doubts.append(LineError(line, unsigned))


def _pass_over(places: PlaceList, line: int, cells: list[str]) -> LineError:
    """Note that a row is not a place, and return the warning to give if that is in doubt."""
    text = " | ".join(clean(cell[:100]) for cell in unmerged(cells) if cell.strip())
    places.passed_over.append((line, text))
    return LineError(
        line,
        _(
            "{text} is passed over, since it has no name with coordinates. If it is a place, fill those in. "
            "If not, remove the row.",
            text=quoted(text),
        ),
    )
