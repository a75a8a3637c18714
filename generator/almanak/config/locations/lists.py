"""A `file:` under `locations:` gives its rows as places, and says how it was understood."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path

from almanak.config.checking.report import Report
from almanak.config.list_reading import ListReading
from almanak.config.locations.entries import PlaceEntry, read_entry
from almanak.lists.columns import COLUMN_KEYS, column_label
from almanak.lists.read import PlaceList
from almanak.messages import _
from almanak.parsing.text import clean, quoted
from almanak.places.gazetteer import regencies_named
from almanak.places.regency import with_regency
from almanak.yamlfile.document import Spot

_FIRST_ROWS = 3


def read_rows(
    path: Path, places: PlaceList, defaults: Mapping[str, str], report: Report
) -> list[tuple[PlaceEntry, Spot]]:
    """Return a list's places, each with its row. `defaults` fill the cells that are empty."""
    report.add_lines(str(path), places.mistakes, places.doubts)
    entries = []
    for line, texts in _with_known_regencies(places, str(path), report):
        spot = Spot(str(path), line)
        if entry := read_entry({**defaults, **texts}, partial(_cell, spot, places), report, None):
            entries.append((entry, spot))
    return entries


def describe_list(
    key: str, file: str, places: PlaceList, entries: list[tuple[PlaceEntry, Spot]]
) -> ListReading:
    """Return how a list was understood. `key` is its place in the configuration, such as `locations[2]`."""
    header, indices = places.columns.header, places.columns.indices
    return ListReading(
        key=key,
        file=file,
        sheet=places.sheet,
        headings=tuple(column_label(header, index) for index, cell in enumerate(header) if cell.strip()),
        columns=tuple((each, column_label(header, indices[each])) for each in COLUMN_KEYS if each in indices),
        count=len(entries),
        first_rows=tuple((spot.line, with_regency(entry.place)) for entry, spot in entries[:_FIRST_ROWS]),
        passed_over=tuple(places.passed_over),
    )


def _with_known_regencies(
    places: PlaceList, file: str, report: Report
) -> Iterator[tuple[int, dict[str, str]]]:
    """Yield a list's rows, leaving out any regency whose name is unclear.

    The column may be there for the list's own purposes, so such a name is a warning and not a mistake. Under
    a heading such as "Kota", which may as well hold towns, it is not even that.
    """
    known: dict[str, bool] = {}
    for line, texts in places.rows:
        if name := texts.get("regency"):
            if name not in known:
                known[name] = len(regencies_named(name)) == 1
                if not known[name] and "regency" not in places.columns.inferred:
                    doubt = _(
                        "{text} is not exactly one regency, so it is left out of every such row. Write the "
                        'full name, such as "Kota Semarang".',
                        text=quoted(name),
                    )
                    report.warn(_cell(Spot(file, line), places, "regency"), doubt)
            if not known[name]:
                del texts["regency"]
            elif "," in name:  # It would be read as a district within a regency.
                texts["regency"] = name.replace(",", " ")
        yield line, texts


def _cell(row: Spot, places: PlaceList, key: str) -> Spot:
    indices = places.columns.indices
    index = indices.get(key, indices.get("coordinates", indices.get("latitude", 0)))
    return Spot(row.file, row.line, clean(places.columns.header[index]))
