"""A perpetual timetable (*jadwal abadi*): one time for a few days of every year, always on the safe side."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from almanak.falak.clock import days_from
from almanak.falak.prayer.rules import Rules
from almanak.falak.prayer.schedule import Schedule, schedule
from almanak.falak.prayer.solar import Station
from almanak.falak.prayer.times import EARLY_IS_SAFE, Minutes
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky

DAYS_IN_A_LINE = 3
LINES_IN_A_MONTH = 10
"""A month's last line runs from the 28th to its end."""
_EARLIEST = np.array(EARLY_IS_SAFE)[:, None]


@dataclass(frozen=True, eq=False)
class Perpetual:
    """Each array has a row for each time, and a column for each line of the twelve months."""

    cycle: Schedule
    """The table stands for these daily timetables, which have no rule for Ramadan."""
    offset_s: float
    """The table's one clock is this far ahead of UTC. Summer time is left out, since its dates move."""
    summer_time: bool
    clock_s: Floats
    """The readings count from 00:00. They are NaN where any of a line's days lacks that time."""
    substituted: NDArray[np.bool_]
    error_s: float
    """This is the largest difference from a daily timetable of the cycle."""
    ramadan_min: list[int]
    """The method adds these minutes to each time in Ramadan."""


def leap_cycle(sky: Sky, year: int) -> range:
    """Return four years that hold `year`, from a leap year unless the ephemeris ends too soon."""
    first = max(min(year - year % 4, sky.years.stop - 4), sky.years.start)
    return range(first, min(first + 4, sky.years.stop))


def perpetual(sky: Sky, station: Station, rules: Rules, year: int) -> Perpetual:
    """Give each line the latest of its days' times over a leap cycle; the earliest, for Imsak and sunrise."""
    years = leap_cycle(sky, year)
    first, last = date(years[0], 1, 1), date(years[-1], 12, 31)
    cycle = schedule(sky, station, rules, first, last, lambda day: False)
    start = (date(year, 1, 1) - first).days
    offsets_s = station.clock.offset_s(cycle.midnight_s[start : start + 365 : 7])
    offset_s = float(offsets_s.min())
    order, starts = _lines(first, last)
    daily_s = (cycle.time_s + (offset_s - cycle.midnight_s)).take(order, axis=1)
    earliest_s, latest_s = (each.reduceat(daily_s, starts, axis=1) for each in (np.minimum, np.maximum))
    clock_s = np.where(_EARLIEST, earliest_s, latest_s)
    return Perpetual(
        cycle,
        offset_s,
        bool(offsets_s.max() > offset_s),
        clock_s,
        np.maximum.reduceat(cycle.marks.take(order, axis=1), starts, axis=1).astype(bool)
        & ~np.isnan(clock_s),
        float(np.nan_to_num(latest_s - earliest_s).max()),
        _ramadan_min(rules),
    )


def _ramadan_min(rules: Rules) -> list[int]:
    method = rules.method
    usual_min, longer_min = method.isha_after_maghrib_min, method.isha_after_maghrib_ramadan_min
    isha_min = longer_min - usual_min if usual_min and longer_min else 0
    return list(Minutes.of(maghrib=method.maghrib_ramadan_min, isha=isha_min))


@lru_cache(maxsize=4)
def _lines(first: date, last: date) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return the order that sorts the days by their line, and where each line starts in that order."""
    lines = np.array(
        [
            (day.month - 1) * LINES_IN_A_MONTH + min((day.day - 1) // DAYS_IN_A_LINE, LINES_IN_A_MONTH - 1)
            for day in days_from(first, last)
        ]
    )
    order = lines.argsort(kind="stable")
    return order, np.searchsorted(lines[order], np.arange(12 * LINES_IN_A_MONTH))
