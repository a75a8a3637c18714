"""The crescent's figures as rows of text, for pages and books."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

from almanak.config.model import Location
from almanak.falak.clock import Clock
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.criteria import MABIMS, MABIMS_1992, Criterion
from almanak.falak.hilal.extremes import indonesian_ranges
from almanak.lookup.hilal import HilalEvening, hilal_evenings
from almanak.sky.ephemeris import Sky
from almanak.wording.calendar.comparison import computed
from almanak.wording.calendar.rows import StartRow, start_rows
from almanak.wording.context import Context
from almanak.wording.hilal.text import evening_cells, instant_text, quantity_text

WIB = Clock("Asia/Jakarta")
_evenings = lru_cache(maxsize=8)(hilal_evenings)


@dataclass(frozen=True)
class EveningRow:
    figures: HilalEvening
    day: str
    """The date is short, such as `6 Feb`."""
    zone: str
    cells: dict[str, str]
    """This holds the text of each quantity, by its name in `HilalEvening`."""


@dataclass(frozen=True)
class HilalRow:
    start: StartRow
    conjunction: str
    conjunction_short: str
    evenings: tuple[EveningRow, ...]
    """These are the local evening of conjunction, and the next."""
    deciding: EveningRow
    """This is the one of `evenings` that is nearest the 29th of the month before."""
    watched: tuple[EveningRow, ...]
    """These are the 29th itself, on which the crescent is looked for, and the next evening."""


def hilal_rows(context: Context, location: Location, year: int) -> list[HilalRow]:
    """Return a row of the place's crescent for each month that starts in a Gregorian year."""
    lang, clock, starts = context.lang, location.place.clock, start_rows(context, year)
    born_s = {start.month: conjunction_s(context.sky, start.month) for start in starts}
    usual = {month: _and_the_next(clock.datetime(time_s).date()) for month, time_s in born_s.items()}
    watched = {month: _and_the_next(context.calendar.deciding_evening(month)) for month in born_s}
    occasions = tuple(
        (location.place, month, day) for month in born_s for day in sorted({*usual[month], *watched[month]})
    )
    by_day = {
        each.date: _evening_row(context, clock, each, decimal=False)
        for each in _evenings(context.sky, occasions)
    }
    rows = []
    for start in starts:
        first, second, eve, later = (by_day[day] for day in (*usual[start.month], *watched[start.month]))
        rows.append(
            HilalRow(
                start,
                instant_text(lang, clock, born_s[start.month]),
                instant_text(lang, clock, born_s[start.month], short=True),
                (first, second),
                first if eve.figures.date <= first.figures.date else second,
                (eve, later),
            )
        )
    return rows


def report_evenings(sky: Sky, month: HijriMonth) -> tuple[date, date]:
    """Return the day of conjunction in western Indonesia and the next, for every place in a report."""
    return _and_the_next(Clock(MABIMS.zone).datetime(conjunction_s(sky, month)).date())


def mapped_criterion(context: Context, month: HijriMonth) -> Criterion:
    """Return the criterion that a month's maps show: MABIMS, or that of 1992 if the site follows it."""
    return MABIMS_1992 if context.calendar.rule_at(month) == MABIMS_1992 else MABIMS


def mapped_evening(context: Context, month: HijriMonth) -> date:
    """Return the evening on which `mapped_criterion` judges the crescent."""
    return computed(context.sky, mapped_criterion(context, month)).crescent_evening(month)


def evening_rows(
    context: Context, locations: Sequence[Location], month: HijriMonth, evening: date
) -> list[EveningRow]:
    """Return one evening's row for each place, with angles in decimal degrees."""
    return place_tables(context, locations, [(month, evening)])[0]


def place_tables(
    context: Context, locations: Sequence[Location], evenings: Sequence[tuple[HijriMonth, date]]
) -> list[list[EveningRow]]:
    """Return a row for each place on each of several evenings, computed in one pass."""
    places = [location.place for location in locations]
    found = iter(hilal_evenings(context.sky, [(place, *each) for each in evenings for place in places]))
    return [
        [_evening_row(context, place.clock, next(found), decimal=True) for place in places] for _ in evenings
    ]


def range_cells(context: Context, month: HijriMonth, evening: date) -> dict[str, str]:
    """Write each quantity of `extremes.RANGED` as a range, from its least to its greatest in Indonesia."""
    cells = {}
    for name, extremes in indonesian_ranges(context.sky, month, evening).items():
        least, greatest = (quantity_text(context.lang, name, value, decimal=True) for value in extremes)
        cells[name] = context.lang.t("hilal.from_to", least=least, greatest=greatest)
    return cells


def _and_the_next(day: date) -> tuple[date, date]:
    return day, day + timedelta(1)


def _evening_row(context: Context, clock: Clock, evening: HilalEvening, *, decimal: bool) -> EveningRow:
    return EveningRow(
        evening,
        context.lang.date(evening.date, short=True, year=False),
        clock.abbreviation(evening.sunset.timestamp() if evening.sunset else clock.instant_s(evening.date)),
        evening_cells(context.lang, evening, decimal=decimal),
    )
