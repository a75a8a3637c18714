"""The corrections for a regency's districts, as the page, poster and workbook of an imsakiyah print them."""

from collections import defaultdict
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from almanak.config.model import Location
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.prayer.times import DHUHR, FAJR, IMSAK, MAGHRIB
from almanak.lookup.districts import district_corrections
from almanak.wording.context import Context
from almanak.wording.notation import NO_EVENT
from almanak.wording.prayer.cells import time_names
from almanak.wording.prayer.timetable import ramadan_dates, schedule_between

_DOUBTFUL = "!"
_FAST_ROWS = (IMSAK, FAJR, MAGHRIB)
"""Paper has room only for these times."""


class DistrictRow(NamedTuple):
    name: str
    minutes: tuple[int | None, ...]
    cells: list[str]
    """The cells are the minutes as text, such as `+2`."""

    @property
    def fast_cells(self) -> list[str]:
        return [self.cells[row] for row in _FAST_ROWS]


@dataclass(frozen=True)
class DistrictTable:
    names: list[str]
    """These name the times, and `rows` has the districts in alphabetical order."""
    rows: list[DistrictRow]
    notes: list[str]

    @property
    def fast_names(self) -> list[str]:
        return [self.names[row] for row in _FAST_ROWS]

    def in_columns(self, most: int) -> list[list[DistrictRow]]:
        length = ceil(len(self.rows) / most)
        return [self.rows[start : start + length] for start in range(0, len(self.rows), length)]

    def by_fast_minutes(self) -> list[tuple[tuple[int | None, ...], list[str]]]:
        """Return each set of minutes for the fast's times with its districts' names, the earliest first."""
        names = defaultdict(list)
        for district in self.rows:
            names[tuple(district.minutes[row] for row in _FAST_ROWS)].append(district.name)
        return sorted(names.items(), key=lambda group: [minutes or 0 for minutes in group[0]])


def district_table(context: Context, location: Location, month: HijriMonth) -> DistrictTable | None:
    """Return a Ramadan's corrections, or None unless the place is a regency that asks for them."""
    if not location.prayer.district_corrections:
        return None
    lang, dates = context.lang, ramadan_dates(context, month)
    found = district_corrections(context.calendar, location.place, location.prayer, *dates)
    if not found:
        return None
    noon_s = schedule_between(context, location, *dates).exact_s[DHUHR, 0]
    clock = location.place.clock
    rows, other_zone = [], False
    for each in found:
        name = each.district.name.removeprefix("Kecamatan ")
        if each.district.clock.offset_s(noon_s) != clock.offset_s(noon_s):
            name, other_zone = f"{name} ({each.district.clock.abbreviation(noon_s)})", True
        if each.doubtful:
            name += f"\N{NO-BREAK SPACE}{_DOUBTFUL}"
        cells = [NO_EVENT if minutes is None else lang.number(minutes, plus=True) for minutes in each.minutes]
        rows.append(DistrictRow(name, each.minutes, cells))
    notes = [lang.t("prayer.districts.how")]
    if other_zone:
        notes.append(lang.t("prayer.districts.other_zone"))
    if any(each.doubtful for each in found):
        notes.append(lang.t("prayer.districts.doubtful", sign=_DOUBTFUL))
    return DistrictTable(time_names(lang), sorted(rows, key=lambda row: row.name.casefold()), notes)
