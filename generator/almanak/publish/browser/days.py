"""A place's year for today's panel and the mosque screen, from the same results as its tables."""

from datetime import date
from functools import lru_cache

import numpy as np

from almanak.config.model import Location
from almanak.falak.clock import Clock, day_number
from almanak.falak.hijri.calendar import HijriCalendar
from almanak.falak.prayer.marks import Mark
from almanak.publish.browser.scripts import given
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.sky.angles import Floats
from almanak.sky.units import DAY_S
from almanak.wording.prayer.timetable import announced_iqamah, year_schedule
from almanak.wording.rashd.rows import best_times_s, year_moments, year_rows

# Clocks change on a quarter of an hour, and no zone is two days from UTC.
_ZONE_STEP_S, _ZONE_SPARE_S = 900, 2 * DAY_S
_SHORT = {None: "x", 0: "", 1: "1", -1: "-1"}


def days_file(press: Press, location: Location, year: int) -> Files:
    schedule = year_schedule(press, location, year)
    iqamah_s = announced_iqamah(press, location, schedule).time_s if location.prayer.iqamah else ()
    days = {
        "firstDay": day_number(schedule.first),
        "method": (schedule.rules.method.name, schedule.rules.changed),
        "zone": _offsets(schedule.clock, year),
        "months": hijri_months(press.calendar, year),
        "times": [_changes((row - schedule.midnight_s) / 60) for row in schedule.time_s],
        "iqamah": [_changes((row - schedule.midnight_s) / 60) for row in iqamah_s],
        "marks": [
            {index: Mark(row[index]).word for index in np.flatnonzero(row).tolist()} for row in schedule.marks
        ],
        "rashd": _best_moments(press, location, year),
    }
    return press.file(urls.days_data(location.slug, year), given(days))


@lru_cache(maxsize=16)
def hijri_months(calendar: HijriCalendar, year: int) -> list[tuple[int, int, int, str]]:
    """List a year's Hijri months, up to the next New Year's Day, whose Hijri date begins on its eve."""
    return [
        (day_number(calendar.start(month)), month.year, month.month, calendar.status(month))
        for month in calendar.months(date(year, 1, 1), date(year + 1, 1, 1))
    ]


@lru_cache(maxsize=64)
def _offsets(clock: Clock, year: int) -> list[tuple[int, int, str]]:
    first, stop = (day_number(date(each, 1, 1)) for each in (year, year + 1))
    time_s = np.arange(first * DAY_S - _ZONE_SPARE_S, stop * DAY_S + _ZONE_SPARE_S, _ZONE_STEP_S, dtype=float)
    offset_s = clock.offset_s(time_s)
    changes = np.flatnonzero(np.diff(offset_s, prepend=np.inf))
    return [(int(time_s[at]), int(offset_s[at]), clock.abbreviation(int(time_s[at]))) for at in changes]


def _best_moments(press: Press, location: Location, year: int) -> dict[str, object] | None:
    moments = year_moments(press.sky, location, year)
    if moments is None:
        return None
    events = [row.best for row in year_rows(press, location, year)]
    return {
        "time": _changes(best_times_s(moments, location.place.clock)),
        "ways": "".join(event.way if event else " " for event in events),
        "poor": [index for index, event in enumerate(events) if event and event.poor],
    }


def _changes(values: Floats) -> str:
    """Write each value as its change from the last known one, in a fifth of the bytes: `1290,,,-1,x,1`."""
    known = ~np.isnan(values)
    changes = np.full(len(values), None)
    changes[known] = np.diff(np.rint(values[known]).astype(int), prepend=0)
    return ",".join([_SHORT[each] if each in _SHORT else str(each) for each in changes.tolist()])
