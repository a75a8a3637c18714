"""A `file:` under `locations:` gives its rows as places, and says how it was understood.

A list's content is worked through once in a process, however often the configuration is loaded.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from hashlib import sha256
from pathlib import Path

from almanak.config.checking.report import Report
from almanak.config.list_reading import BadRow, ListReading
from almanak.config.locations.entries import PlaceEntry, list_context, read_entry
from almanak.falak.prayer.settings import PrayerSettings
from almanak.lists.columns import COLUMN_KEYS, column_label
from almanak.lists.read import MOST_PLACES, PlaceList, read_list
from almanak.lookup.prayer import regency_warning
from almanak.messages import _
from almanak.parsing.files import read_bytes
from almanak.parsing.memo import Memo
from almanak.parsing.tables.cells import FILE_LIMIT_MB
from almanak.parsing.text import clean, quoted
from almanak.places.gazetteer import regencies_named
from almanak.places.place import Place
from almanak.places.regency import neighbours_in_doubt, other_regency_doubt, with_regency
from almanak.places.slips import Region
from almanak.yamlfile.document import Spot

_FIRST_ROWS = 3
_Note = tuple[int, str, str]
"""A note is a row's number, a column's heading and a message. It holds wherever the file is moved to."""


@dataclass(frozen=True, slots=True)
class GoodRow:
    line: int
    entry: PlaceEntry
    place: Place
    """This is the entry's place, with its regency."""
    doubt: str | None
    is_near_border: bool
    """Whether that matters depends on the settings for prayer."""


@dataclass(frozen=True)
class ListedPlaces:
    """This is all that follows from a list's content. Loads share it, so nothing may change it."""

    reading: ListReading
    rows: list[GoodRow]
    mistakes: list[_Note]
    warnings: list[_Note]
    _doubts: Memo[list[str | None]] = field(default_factory=lambda: Memo(4, lambda _doubts: 1))

    def tell(self, path: Path, report: Report) -> None:
        """Note the mistakes, and the warnings about how the list was read."""
        for notes, note in ((self.mistakes, report.mistake), (self.warnings, report.warn)):
            for line, heading, message in notes:
                note(Spot(str(path), line, heading), message)

    def doubts(self, prayer: PrayerSettings) -> list[str | None]:
        """Return each row's warning about its position."""
        return self._doubts.get(
            repr(prayer),
            lambda: [regency_warning(r.place, prayer) if r.is_near_border else r.doubt for r in self.rows],
        )


_READ: Memo[ListedPlaces] = Memo(
    3 * MOST_PLACES // 2, lambda listed: 100 + len(listed.rows) + len(listed.reading.bad_rows)
)


def read_places(
    path: Path, sheet: str | None, chosen: Mapping[str, str], defaults: Mapping[str, str], skip_bad_rows: bool
) -> ListedPlaces:
    """Return a list's places. `chosen` is the owner's `columns:`, and `defaults` fill the empty cells."""
    digest = sha256(read_bytes(path, FILE_LIMIT_MB)).digest()
    key = digest, sheet, frozenset(chosen.items()), frozenset(defaults.items()), skip_bad_rows
    return _READ.get(key, lambda: _listed(read_list(path, sheet, chosen), defaults, skip_bad_rows))


def _listed(places: PlaceList, defaults: Mapping[str, str], skip_bad_rows: bool) -> ListedPlaces:
    warnings: list[_Note] = []
    entries, bad_rows = [], []
    for line, texts in _with_known_regencies(places, warnings):
        if line in places.refused:
            faults = [("", places.refused[line])]
        else:
            trial = Report(Path())
            entry = read_entry({**defaults, **texts}, partial(_cell, line, places), trial, None)
            faults = [(spot.key, message) for spot, message in trial.mistakes]
            if entry and skip_bad_rows and entry.place.latitude_deg == entry.place.longitude_deg == 0:
                faults = [("", entry.doubt() or "")]
            elif entry:
                entries.append((line, entry))
                continue
        bad_rows.append(BadRow(line, tuple(places.cells[line]), tuple(texts.items()), tuple(faults)))
    mistakes = [(each.line, "", str(each)) for each in places.mistakes]
    left_out = {row.line for row in bad_rows} if skip_bad_rows and entries else set()
    if not left_out:
        mistakes += [(row.line, *fault) for row in bad_rows for fault in row.faults]
    warnings += [(each.line, "", str(each)) for each in places.doubts if each.line not in left_out]
    context = list_context([entry.place for _line, entry in entries])
    rows = [_good_row(line, entry, context) for line, entry in entries]
    return ListedPlaces(_described(places, rows, bad_rows), rows, mistakes, warnings)


def _good_row(line: int, entry: PlaceEntry, context: tuple[bool, Region | None]) -> GoodRow:
    place, doubt = with_regency(entry.place), entry.doubt(*context)
    if doubt or place.near_district is None:
        return GoodRow(line, entry, place, doubt or other_regency_doubt(place), False)
    return GoodRow(line, entry, place, None, bool(neighbours_in_doubt(place)))


def _described(places: PlaceList, rows: list[GoodRow], bad_rows: list[BadRow]) -> ListReading:
    header, indices = places.columns.header, places.columns.indices
    return ListReading(
        sheet=places.sheet,
        header=tuple(header),
        headings=tuple(column_label(header, index) for index, cell in enumerate(header) if cell.strip()),
        columns=tuple((each, column_label(header, indices[each])) for each in COLUMN_KEYS if each in indices),
        count=len(rows),
        first_rows=tuple((row.line, row.place) for row in rows[:_FIRST_ROWS]),
        passed_over=tuple(places.passed_over),
        bad_rows=tuple(bad_rows),
    )


def _with_known_regencies(places: PlaceList, warnings: list[_Note]) -> Iterator[tuple[int, dict[str, str]]]:
    """Yield a list's rows, leaving out any regency whose name is unclear.

    The column may be there for the list's own purposes, so such a name is a warning and not a mistake. Under
    a heading such as "Kota", which may as well hold towns, it is not even that.
    """
    known: dict[str, bool] = {}
    for line, texts in places.rows:
        if line not in places.refused and (name := texts.get("regency")):
            if name not in known:
                known[name] = len(regencies_named(name)) == 1
                if not known[name] and "regency" not in places.columns.inferred:
                    doubt = _(
                        "{text} is not exactly one regency, so it is left out of every such row. Write the "
                        'full name, such as "Kota Semarang".',
                        text=quoted(name),
                    )
                    warnings.append((line, _cell(line, places, "regency").key, doubt))
            if not known[name]:
                del texts["regency"]
            elif "," in name:  # It would be read as a district within a regency.
                texts["regency"] = name.replace(",", " ")
        yield line, texts


def _cell(line: int, places: PlaceList, key: str) -> Spot:
    indices = places.columns.indices
    index = indices.get(key, indices.get("coordinates", indices.get("latitude", 0)))
    return Spot("", line, clean(places.columns.header[index]))
